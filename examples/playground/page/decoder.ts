import type { DecodeResult, PayloadFormat } from "wordbin";
import type { Dictionaries } from "./dictionaries.js";
import { byId, element } from "./dom.js";
import { counted } from "./format.js";
import { titleOf } from "./titles.js";
import { visible, visibleFields } from "./visible.js";

const FORMAT_NAMES: Record<PayloadFormat, string> = {
  hex: "hex",
  base58: "Base58",
  base64: "Base64",
  qr: "QR text",
  decimal: "a decimal number",
  bin21: "Bin21 (one character a byte)",
  bytes: "plain text",
};

export function setUpDecoder(dictionaries: Dictionaries): void {
  const input = byId<HTMLTextAreaElement>("payload");
  const [format, label] = ["decode-format", "decode-label"].map(byId<HTMLSelectElement>);
  let pasted = "";
  let latest = 0;

  const update = async (): Promise<void> => {
    const [turn, { value }] = [++latest, input];
    if (value === "") return byId("decoded").replaceChildren();
    // A text area turns CR into LF, which would change a Bin21 payload.
    const exact = pasted.replace(/\r\n?/g, "\n") === value ? pasted : value;
    const result = await dictionaries.reader.decode(exact, {
      format: (format.value || undefined) as PayloadFormat | undefined,
      label: label.value ? label.value === "yes" : undefined,
    });
    if (turn === latest) byId("decoded").replaceChildren(...partsOf(result, dictionaries));
  };

  input.addEventListener("paste", (event) => (pasted = event.clipboardData?.getData("text") ?? ""));
  for (const each of [input, format, label]) each.addEventListener("input", () => void update());
  dictionaries.onChange(() => void update());
  void update();
}

function partsOf(result: DecodeResult, dictionaries: Dictionaries): HTMLElement[] {
  const { text, fields, encoded, isWordBin, detectedFormat, notice, alternatives = [] } = result;
  const badge = isWordBin
    ? element("span", "badge good", "WordBin")
    : element("span", "badge", "Not WordBin");
  const name = encoded && dictionaries.nameFor(encoded);
  const facts = [
    `read as ${FORMAT_NAMES[detectedFormat]}`,
    fields && `a record of ${counted(fields.length, "field")}`,
    name && `dictionary: ${titleOf(name)}`,
  ];
  return [
    element("p", "hint", badge, ` ${facts.filter(Boolean).join(" · ")}`),
    fields ? visibleFields(fields) : element("p", "reading", visible(text)),
    ...(notice ? [element("p", "notice", visible(forThisPage(notice)))] : []),
    ...alternatives.map((other) => element("p", "alternative", "Or: ", visible(other))),
  ];
}

/** The SDK's advice on a missing dictionary is for programs and the command line. */
function forThisPage(notice: string): string {
  return notice
    .replace(/pass it to new WordBin\(\).*/, "drop it on this page.")
    .replace(/Build it with: .*/, "$&, and drop its file on this page.");
}
