import { SaxesParser } from "saxes";

/** Parses strictly, and returns each element with its attributes and its own text. */
export function parseXml(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) =>
    elements.push({ name, attributes: { ...attributes }, text: "" }),
  );
  parser.on("text", (text) => (elements.at(-1).text += text));
  parser.write(xml).close();
  return elements;
}

export function strictUtf8(bytes) {
  return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
}
