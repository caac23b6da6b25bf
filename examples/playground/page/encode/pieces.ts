import type { Segment } from "wordbin";
import { byId, element } from "../dom.js";
import { clipped, counted } from "../format.js";
import { visible } from "../visible.js";

// The longest text has thousands of pieces, which would slow each keystroke and help no one.
const MOST_SEGMENTS = 200;
const MOST_BITS = 256;
const MOST_CHARACTERS = 80;

/** `direction` is the text's, so that its pieces stand in the order in which it is read. */
export function showPieces(segments: readonly Segment[], direction: string): void {
  const items = segments.slice(0, MOST_SEGMENTS).map(itemOf);
  const rest = segments.length - items.length;
  if (rest > 0) items.push(element("li", "rest", `and ${counted(rest, "more piece")}`));
  byId("pieces").dir = direction;
  byId("pieces").replaceChildren(...items);
}

function itemOf(segment: Segment): HTMLLIElement {
  const { role, bits } = segment;
  return element(
    "li",
    role,
    element("span", "says", captionOf(segment)),
    element("code", "bits", clipped(bits, MOST_BITS)),
    element("span", "length", counted(bits.length, "bit")),
  );
}

function captionOf({ role, text }: Segment): Node | string {
  if (role === "header") return `header ${text}`;
  if (role === "control" && text.startsWith("join ")) return text.replace("join", "no space,");
  if (role === "style" || role === "control") return `case: ${text}`;
  if (role !== "piece" && role !== "literal") return text;
  // A character of several bytes is shown on the piece that ends it.
  if (text === "") return "…";
  // A vowel sign that starts a piece needs something to sit on.
  return visible(
    clipped(text, MOST_CHARACTERS)
      .replaceAll(" ", "·")
      .replace(/^\p{M}/u, "◌$&"),
  );
}
