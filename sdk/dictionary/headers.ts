import { bytesToHex, startsWith } from "../codec/bytes.js";
import { type Dictionary, headerOf, isPacked } from "../codec/dictionary.js";
import { DictionaryError } from "../codec/errors.js";
import { payloadHeader } from "../codec/header.js";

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
