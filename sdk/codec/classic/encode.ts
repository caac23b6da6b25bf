import { fromUtf8, hexToBytes, SPACE } from "../bytes.js";
import type { ClassicDictionary } from "../dictionary.js";
import { tableOf } from "./table.js";
import { LITERAL_MARK, literalPrefix, MAX_ID_BYTES, strictTokenAt } from "./token.js";

/**
 * Encodes valid UTF-8. It works from the last word backwards, because whether an ID reads back
 * under the strict rule depends on the bytes after it. One that would not becomes a literal.
 */
export function encodeClassic(dictionary: ClassicDictionary, text: Uint8Array): Uint8Array {
  const table = tableOf(dictionary);
  const words = splitWords(text);
  const buffer = new Uint8Array(1 + text.length + MAX_ID_BYTES * words.length);
  let start = buffer.length;
  const prepend = (bytes: ArrayLike<number>): void => buffer.set(bytes, (start -= bytes.length));

  for (const word of words.reverse()) {
    const end = start;
    const id = table.idOf(fromUtf8(word) ?? "");
    if (id !== undefined) {
      prepend(hexToBytes(id));
      if (buffer[start] !== LITERAL_MARK && strictTokenAt(dictionary, buffer, start)?.end === end) {
        continue;
      }
      start = end;
    }
    prepend(word);
    prepend(literalPrefix(word.length));
  }
  prepend([dictionary.version]);
  return buffer.slice(start);
}

/** Splits at the last space of each inner run. Other spaces stay in words, so none is empty. */
function splitWords(text: Uint8Array): Uint8Array[] {
  const words: Uint8Array[] = [];
  let start = 0;
  for (let at = 1; at < text.length - 1; at++) {
    if (text[at] === SPACE && text[at + 1] !== SPACE) {
      words.push(text.subarray(start, at));
      start = at + 1;
    }
  }
  if (text.length > 0) words.push(text.subarray(start));
  return words;
}
