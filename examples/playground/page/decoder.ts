import type { DecodeResult } from "wordbin";
import type { Dictionaries } from "./dictionaries.js";
import { byId, element } from "./dom.js";
import { visible } from "./visible.js";

const FORMAT_NAMES = {
  hex: "hex",
  base58: "Base58",
  base64: "Base64",
  bin21: "Bin21",
  bytes: "plain text",
} as const;

export function setUpDecoder(dictionaries: Dictionaries): void {
  const input = byId<HTMLTextAreaElement>("payload");
  let pasted = "";

  const update = async (): Promise<void> => {
    const { value } = input;
    // A text area turns CR into LF, which would change a Bin21 payload.
    const exact = pasted.replace(/\r\n?/g, "\n") === value ? pasted : value;
    const result = await dictionaries.wordbin.decode(exact);
    if (input.value === value) byId("decoded").replaceChildren(...(value ? partsOf(result) : []));
  };

  input.addEventListener("paste", (event) => (pasted = event.clipboardData?.getData("text") ?? ""));
  input.addEventListener("input", () => void update());
  dictionaries.onChange(() => void update());
  void update();
}

function partsOf(result: DecodeResult): HTMLElement[] {
  const { text, isWordBin, detectedFormat, notice, alternatives = [] } = result;
  const badge = isWordBin
    ? element("span", "badge good", "WordBin")
    : element("span", "badge", "Not WordBin");
  return [
    element("p", "hint", badge, ` read as ${FORMAT_NAMES[detectedFormat]}`),
    element("p", "reading", visible(text)),
    ...(notice ? [element("p", "notice", visible(forThisPage(notice)))] : []),
    ...alternatives.map((other) => element("p", "alternative", "Or: ", visible(other))),
  ];
}

/** The SDK's advice on a missing dictionary is for programs and the command line. */
function forThisPage(notice: string): string {
  return notice.replace(/pass it to new WordBin\(\).*/, "drop it on this page.");
}
