// The chain helpers take one dictionary, or a list to choose from.
import { encodeBest, encodeBestRecord } from "../codec/best.js";
import type { Dictionary } from "../codec/dictionary.js";
import type { BytesLike } from "../codec/payload.js";
import { dictionaryOf } from "../dictionary/headers.js";

/** Of a list, the one that makes the text shortest is used, or the one that a given payload names. */
export type Dictionaries = Dictionary | readonly Dictionary[];

/** One text, or the texts of a record. */
export type Texts = string | readonly string[];

export function chosenFor(given: Dictionaries, text: Texts, payload?: BytesLike): Dictionary {
  if (!isList(given)) return given;
  payload ??= isList(text) ? encodeBestRecord(given, text) : encodeBest(given, text);
  return dictionaryOf(given, payload);
}

export function namedBy(given: Dictionaries, payload: BytesLike): Dictionary {
  return isList(given) ? dictionaryOf(given, payload) : given;
}

export function isList<Item>(value: Item | readonly Item[]): value is readonly Item[] {
  return Array.isArray(value);
}
