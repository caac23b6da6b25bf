import { checkList, type Dictionary } from "../../codec/dictionary.js";
import { DictionaryError, InvalidPayloadError, WordBinError } from "../../codec/errors.js";
import { Header, isRecordHeader, recordHeader } from "../../codec/header.js";
import { LABEL_BYTES, NARROW_LABEL_BYTES } from "../../codec/label.js";
import { readPayload, textOf } from "../../codec/payload.js";
import { decodeRecord } from "../../codec/record/record.js";
import { checkDistinctHeaders, findByHeader } from "../../dictionary/headers.js";
import { dictionaryRoot } from "../commitment/commitment.js";
import { ChainError } from "../errors.js";
import { type Hex, toHex } from "../hex.js";
import { fromLabel, fromNarrowLabel } from "../label.js";
import { byteAt, bytesOf, numberAt } from "./fast-hex.js";
import { isHashOf } from "./hash-check.js";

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
  checkList(dictionaries);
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
    payload ??= payloadIn(args.label as string);
    // Reading a slice of a string is slower than reading the whole.
    const bytes = bytesOf(args.payload ?? (args.label as string), (payload.length - 2) / 2);
    // With no match, any dictionary reads a stored payload and names the fault in another.
    const dictionary = (candidates.length > 1 && findByHeader(candidates, bytes)) || candidates[0];
    if (isRecordHeader(bytes[0]) && !args.textHash) {
      const fields = decodeRecord(dictionary, bytes);
      return { text: fields.join(", "), fields, payload };
    }
    const decoded = readPayload(dictionary, bytes);
    const text = textOf(decoded);
    if (args.textHash && !isHashOf(decoded, args.textHash)) {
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

function payloadIn(label: string): Hex {
  const width = (label.length - 2) / 2;
  const length = byteAt(label, width - 1);
  const end = 2 + 2 * length;
  const isLabel = width === LABEL_BYTES || width === NARROW_LABEL_BYTES;
  if (isLabel && length > 0 && length < width && numberAt(label, end, label.length - 2) === 0) {
    return label.slice(0, end) as Hex;
  }
  // These name the fault.
  return toHex(width === NARROW_LABEL_BYTES ? fromNarrowLabel(label) : fromLabel(label));
}

function isStored(payload: Hex): boolean {
  return [Header.Stored, ...recordHeader(Uint8Array.of(Header.Stored))].includes(
    byteAt(payload, 0),
  );
}
