import { expect } from "chai";
import { parseXml, strictUtf8 } from "./xml.js";

export function contentOf(uri, type) {
  const [prefix, base64] = uri.split(",");
  expect(prefix).to.equal(`data:${type};base64`);
  const bytes = Buffer.from(base64, "base64");
  expect(bytes.toString("base64")).to.equal(base64);
  return strictUtf8(bytes);
}

export const jsonOf = (uri) => JSON.parse(contentOf(uri, "application/json"));

/** The example NFT's metadata, with the `<text>` elements of its image, which has no others. */
export function cardOf(uri) {
  const { image, ...metadata } = jsonOf(uri);
  const elements = parseXml(contentOf(image, "image/svg+xml"));
  expect(elements.map(({ name }) => name).join(" ")).to.match(
    /^svg path path g( text)* path( text)*$/,
  );
  const lines = elements.filter(({ name }) => name === "text");
  const title = lines.filter(({ attributes }) => attributes.x === "250");
  return { metadata, title, table: lines.slice(title.length) };
}
