import { memoize } from "../memoize.js";
import { STYLE_BITS } from "./casing.js";
import type { Codebook } from "./codebook.js";
import { Parser } from "./parser.js";

const parserOf = memoize((codebook: Codebook) => new Parser(codebook, codebook.bits));

/** The shortest packed payload for valid UTF-8 within the text limit. */
export function encodePacked(codebook: Codebook, text: Uint8Array): Uint8Array {
  const { header, codes, bits } = codebook;
  const { style, cost, indexes } = parserOf(codebook).parse(text);
  const payload = new Uint8Array(header.length + Math.ceil((STYLE_BITS + cost) / 8));
  let length = 0;
  while (length < header.length) payload[length] = header[length++];

  let pending: number = style;
  let pendingBits = STYLE_BITS;
  for (const index of indexes) {
    pending = (pending << bits[index]) | codes[index];
    pendingBits += bits[index];
    while (pendingBits >= 8) payload[length++] = pending >> (pendingBits -= 8);
  }
  if (pendingBits > 0) payload[length] = (pending << (8 - pendingBits)) | (0xff >> pendingBits);
  return payload;
}
