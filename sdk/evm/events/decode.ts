import { decode as decodeLog } from "ox/AbiEvent";
import type { Dictionary } from "../../codec/dictionary.js";
import { InvalidPayloadError, WordBinError } from "../../codec/errors.js";
import { decode, toPayload } from "../../codec/payload.js";
import { findByHeader } from "../../dictionary/headers.js";
import { dictionaryRoot } from "../commitment/commitment.js";
import { type Hex, toHex } from "../hex.js";
import { fromLabel } from "../label.js";
import { textHash } from "../topics.js";
import { type EventQuery, type ResolvedQuery, type ResolvedShape, resolveQuery } from "./query.js";

type Quantity = number | bigint | string | null;

/** A log as a node, ethers or viem gives it. */
export interface LogLike {
  address: string;
  topics: readonly string[];
  data: string;
  blockNumber: Quantity;
  blockHash: string | null;
  transactionHash: string | null;
  logIndex?: Quantity;
  /** ethers' name for `logIndex`. */
  index?: number;
  removed?: boolean;
}

/** A place in the chain's logs. Every event is one. */
export interface EventCursor {
  blockNumber: number;
  logIndex: number;
}

/** What an event says: its text, or why it has none. */
export type Reading =
  { text: string; error?: undefined } | { text?: undefined; error: WordBinError };

export type TextEvent = EventCursor &
  Reading & {
    /** The event's name, such as `TextVerified`. */
    name: string;
    /** Whether the contract proved the payload before it emitted it. */
    verified: boolean;
    payload?: Hex;
    root?: Hex;
    sender?: Hex;
    /** All of the event's parameters by name. */
    args: Readonly<Record<string, unknown>>;
    address: Hex;
    blockHash: Hex;
    transactionHash: Hex;
    /** True when a reorganisation has taken back an event that was reported earlier. */
    removed: boolean;
  };

/**
 * Reads the logs that match a query, and passes over the rest. A payload with no reading gives an
 * event with an `error` in place of its `text`.
 *
 * @example
 * decodeEvents(receipt.logs, { address: verifier, dictionaries: [english] })[0].text;
 */
export function decodeEvents(logs: readonly LogLike[], query: EventQuery): TextEvent[] {
  const resolved = resolveQuery(query);
  return logs.flatMap((log) => decodeEvent(log, resolved) ?? []);
}

export function decodeEvent(log: LogLike, query: ResolvedQuery): TextEvent | undefined {
  const shape = query.shapes.find(({ topic }) => topic === log.topics[0]);
  if (!shape || log.address.toLowerCase() !== query.address.toLowerCase()) return undefined;

  const args = argumentsOf(log, shape);
  const field = (name?: string): Hex | undefined =>
    name ? (args?.[name] as Hex | undefined) : undefined;
  const [root, sender] = [field(shape.root), field(shape.sender)];
  const candidates = query.dictionaries.filter(
    (dictionary) => !root || dictionaryRoot(dictionary) === root,
  );
  if (candidates.length === 0 || (query.senders && !query.senders.has(sender ?? "")))
    return undefined;

  let payload = field(shape.payload);
  let reading: Reading;
  try {
    if (!args)
      throw new InvalidPayloadError(
        `The log does not fit the signature of ${shape.fragment.name}.`,
      );
    payload ??= toHex(fromLabel(field(shape.label) ?? ""));
    reading = { text: textOf(toPayload(payload), candidates, field(shape.textHash)) };
  } catch (error) {
    if (!(error instanceof WordBinError)) throw error;
    reading = { error };
  }
  if (query.texts && (reading.error || !query.texts.has(reading.text))) return undefined;

  return {
    name: shape.fragment.name,
    verified: shape.verified ?? false,
    ...reading,
    payload,
    root,
    sender,
    args: args ?? {},
    address: query.address,
    blockNumber: Number(log.blockNumber),
    blockHash: log.blockHash as Hex,
    transactionHash: log.transactionHash as Hex,
    logIndex: Number(log.logIndex ?? log.index),
    removed: log.removed ?? false,
  };
}

function argumentsOf(log: LogLike, shape: ResolvedShape): Record<string, unknown> | undefined {
  try {
    return decodeLog(shape.fragment, log as { data: Hex; topics: readonly Hex[] }) as Record<
      string,
      unknown
    >;
  } catch {
    return undefined;
  }
}

function textOf(payload: Uint8Array, candidates: readonly Dictionary[], claimedHash?: Hex): string {
  // With no match, any dictionary reads a stored payload and names the fault in another.
  const text = decode(findByHeader(candidates, payload) ?? candidates[0], payload);
  if (claimedHash && textHash(text) !== claimedHash) {
    throw new InvalidPayloadError("The payload does not say the text whose hash the event holds.");
  }
  return text;
}
