import type { Dictionary } from "../../codec/dictionary.js";
import { DictionaryError, InvalidPayloadError, WordBinError } from "../../codec/errors.js";
import { Header, isRecordHeader, payloadHeader } from "../../codec/header.js";
import { NARROW_LABEL_BYTES } from "../../codec/label.js";
import { decode, toPayload } from "../../codec/payload.js";
import { decodeRecord } from "../../codec/record/record.js";
import { checkDistinctHeaders, findByHeader } from "../../dictionary/headers.js";
import { dictionaryRoot } from "../commitment/commitment.js";
import { ChainError } from "../errors.js";
import { type Hex, toHex } from "../hex.js";
import { fromLabel, fromNarrowLabel } from "../label.js";
import { textHash } from "../topics.js";

/** What an event says: its text, or why it has none. */
export type Reading = { payload?: Hex } & (
  | {
      /** For a record, its fields joined by commas, to show. */
      text: string;
      /** The texts of a record; `undefined` for a single text. */
      fields?: string[];
      error?: undefined;
    }
  | { text?: undefined; fields?: undefined; error: WordBinError }
);

/** An event's arguments, under the names that the verifier gives them. */
export interface EventArgs {
  payload?: string;
  /** A label or a narrow label. It is read only where there is no `payload`. */
  label?: string;
  /** Without one, the header picks the dictionary. */
  root?: string;
  textHash?: string;
}

/**
 * Reads arguments that an indexer or a library has already taken from a log. Nothing that a sender
 * can put in an event makes it throw: a payload with no reading gives an `error`.
 *
 * @example
 * const { text, payload, error } = decodeEventArgs(event.args, [english]);
 * decodeEventArgs({ payload: event.args.name }, [english]); // your own event's parameter
 */
export function decodeEventArgs(args: EventArgs, dictionaries: readonly Dictionary[]): Reading {
  if (!Array.isArray(dictionaries) || dictionaries.length === 0) {
    throw new DictionaryError("Expected an array of one or more dictionaries.");
  }
  if (typeof (args?.payload ?? args?.label) !== "string") {
    throw new ChainError("Expected an event's arguments, with a `payload` or a `label` in hex.");
  }
  const root = args.root?.toLowerCase();
  if (!root) checkDistinctHeaders(dictionaries);
  const named = dictionaries.filter((dictionary) => !root || dictionaryRoot(dictionary) === root);
  if (named.length > 0) return readingOf(args, named);

  // A stored payload says the same under every root.
  const { payload, ...reading } = readingOf(args, dictionaries);
  if (reading.error && !payload) return reading;
  if (payload && isStored(payload)) return { ...reading, payload };
  return { payload, error: new DictionaryError(`No dictionary with the root ${root} was given.`) };
}

/** Takes the dictionaries that the event's root allows: one or more. */
export function readingOf(args: EventArgs, candidates: readonly Dictionary[]): Reading {
  let payload = args.payload as Hex | undefined;
  try {
    const bytes = payload === undefined ? inLabel(args.label as string) : toPayload(payload);
    payload ??= toHex(bytes);
    // With no match, any dictionary reads a stored payload and names the fault in another.
    const dictionary = (candidates.length > 1 && findByHeader(candidates, bytes)) || candidates[0];
    if (isRecordHeader(bytes[0]) && !args.textHash) {
      const fields = decodeRecord(dictionary, bytes);
      return { text: fields.join(", "), fields, payload };
    }
    const text = decode(dictionary, bytes);
    if (args.textHash && textHash(text) !== args.textHash.toLowerCase()) {
      throw new InvalidPayloadError(
        "The payload does not say the text whose hash the event holds.",
      );
    }
    return { text, payload };
  } catch (error) {
    if (!(error instanceof WordBinError)) throw error;
    return { error, payload };
  }
}

function inLabel(label: string): Uint8Array {
  const word = toPayload(label);
  return word.length === NARROW_LABEL_BYTES ? fromNarrowLabel(word) : fromLabel(word);
}

function isStored(payload: Hex): boolean {
  return payloadHeader(toPayload(payload))[0] === Header.Stored;
}
