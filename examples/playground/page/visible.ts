import { element } from "./dom.js";

/** A joiner is part of an emoji, and of the spelling of Persian and the Indic scripts. */
const IN_EMOJI =
  /(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)\u200d\p{Extended_Pictographic}/u;
const IN_WORD = /(?<=[\u0620-\u0dff])[\u200c\u200d][\u0620-\u0dff]/u;
/** Characters that show nothing or reorder their neighbours. */
const UNSEEN = new RegExp(
  `((?!${IN_EMOJI.source}|${IN_WORD.source})[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\u00a0])`,
  "u",
);

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Anyone's text, isolated from the text around it, with its unseen characters spelled out. */
export function visible(text: string): HTMLElement {
  const shown = element("bdi", "");
  // `split` puts what the pattern captured at the odd indexes.
  for (const [at, part] of text.split(UNSEEN).entries()) {
    shown.append(at % 2 === 0 ? part : markFor(part));
  }
  return shown;
}

/** A record's texts, each set apart from the next. */
export function visibleFields(fields: readonly string[]): HTMLElement {
  return element("ol", "fields", ...fields.map((text) => element("li", "reading", visible(text))));
}

/** With a direction of its own, its letters do not decide that of the text. */
function markFor(character: string): HTMLElement {
  return Object.assign(element("span", "unseen", nameOf(character)), { dir: "ltr" });
}

function nameOf(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).padStart(2, "0");
  if (hex.length > 2) return `U+${hex.toUpperCase().padStart(4, "0")}`;
  return ESCAPES[character] ?? `\\x${hex}`;
}
