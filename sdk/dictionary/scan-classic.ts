import { dictionaryOf } from "../codec/classic/table.js";
import type { ClassicDictionary } from "../codec/dictionary.js";
import { isClassicVersion } from "../codec/header.js";

const OPENING =
  /^\{[ \r\n]*"version": ?([1-9]\d*),[ \r\n]*"description": ?"([^"\\\0-\x1f]*)",[ \r\n]*"words": ?\{/;
const ENTRY =
  /[ \r\n]*"((?:[0-9a-f]{2}){2,4})": ?\[[ \r\n]*"([^"\\\0-\x1f]+)"[ \r\n]*\][ \r\n]*([,}])/y;
const CLOSING = /^[ \r\n]*\}[ \r\n]*$/;

/**
 * Reads a classic file as `JSON.stringify` writes it, in a third of the time that `JSON.parse`
 * takes over v2's 466,550 keys. Anything unusual gives `undefined`, and is left to that.
 */
export function scanClassic(text: string): ClassicDictionary | undefined {
  const [opening, version, description] = OPENING.exec(text) ?? [];
  if (!opening || !isClassicVersion(Number(version))) return undefined;

  const wordsById = new Map<string, string>();
  let lastNumber = -1;
  ENTRY.lastIndex = opening.length;
  for (let entry; (entry = ENTRY.exec(text));) {
    const [, id, word, after] = entry;
    // An object lists its whole-number keys first and rising, and encoding depends on that order.
    const number = /^[1-9]\d*$/.test(id) ? Number(id) : Infinity;
    if (number < lastNumber) return undefined;
    lastNumber = number;

    wordsById.set(id, word);
    if (after === ",") continue;
    const isWhole = CLOSING.test(text.slice(ENTRY.lastIndex));
    return isWhole ? dictionaryOf(Number(version), description, wordsById) : undefined;
  }
  return undefined;
}
