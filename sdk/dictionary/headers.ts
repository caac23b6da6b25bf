import { bytesToHex, startsWith } from "../codec/bytes.js";
import { checkList, type Dictionary, headerOf, isPacked } from "../codec/dictionary.js";
import { DictionaryError } from "../codec/errors.js";
import { Header, payloadHeader } from "../codec/header.js";
import { type BytesLike, toPayload } from "../codec/payload.js";

/**
 * The one of these dictionaries that reads a payload or a record, such as one from `encodeBest`.
 *
 * @example
 * decode(dictionaryOf([english, japanese], payload), payload);
 * @throws {DictionaryError} if none has its header, or two different ones have the same.
 */
export function dictionaryOf(dictionaries: readonly Dictionary[], payload: BytesLike): Dictionary {
  checkDistinctHeaders(checkList(dictionaries));
  const header = payloadHeader(toPayload(payload));
  // Any dictionary reads stored text, and the first packed one is what `encodeBest` wrote it with.
  const found =
    header[0] === Header.Stored
      ? (dictionaries.find(isPacked) ?? dictionaries[0])
      : findByHeader(dictionaries, header);
  if (found) return found;
  throw new DictionaryError(`No dictionary given has the header "${bytesToHex(header)}".`);
}

/** The dictionary that a payload or a record names, if it is among these. */
export function findByHeader(
  dictionaries: readonly Dictionary[],
  payload: Uint8Array,
): Dictionary | undefined {
  const header = payloadHeader(payload);
  return dictionaries.find((dictionary) => startsWith(header, headerOf(dictionary)));
}

/** Refuses different dictionaries with one header: either could give the other's payloads a wrong text. */
export function checkDistinctHeaders(dictionaries: readonly Dictionary[]): void {
  const byHeader = new Map<string, Dictionary>();
  for (const dictionary of dictionaries) {
    const header = bytesToHex(headerOf(dictionary));
    const other = byHeader.get(header) ?? dictionary;
    if (other !== dictionary && contentOf(other) !== contentOf(dictionary)) {
      throw new DictionaryError(
        `Two different dictionaries have the header ${header}. ` +
          `Give one of them another ${isPacked(dictionary) ? "tag" : "version"}.`,
      );
    }
    byHeader.set(header, dictionary);
  }
}

function contentOf(dictionary: Dictionary): string {
  return JSON.stringify(
    isPacked(dictionary) ? dictionary.pieces : Object.entries(dictionary.words).sort(),
  );
}
