import { InvalidPayloadError } from "../../codec/errors.js";
import type { Hex } from "../hex.js";
import type { Arguments } from "./arguments.js";
import { numberOf } from "./fast-hex.js";
import { type EventCursor, isAfter, type LogLike } from "./log.js";
import { type EventQuery, recordKey, type ResolvedQuery, resolveQuery } from "./query.js";
import { type Reading, readingOf } from "./reading.js";

export type TextEvent = EventCursor &
  Reading & {
    /** The event's name, such as `TextVerified`. */
    name: string;
    /** Whether the contract proved the payload before it emitted it. */
    verified: boolean;
    root?: Hex;
    sender?: Hex;
    /** All of the event's parameters by name, or by position where they have none. */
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
 * decodeEvents(receipt.logs, { dictionaries: [english] })[0].text;
 */
export function decodeEvents(logs: readonly LogLike[], query: EventQuery): TextEvent[] {
  const resolved = resolveQuery(query);
  const events: TextEvent[] = [];
  for (const log of logs) {
    const event = decodeEvent(log, resolved);
    if (event) events.push(event);
  }
  return events;
}

/** The events after a cursor, in the logs of whole blocks in chain order. */
export function* eventsIn(
  logs: readonly LogLike[],
  query: ResolvedQuery,
  after?: EventCursor,
): Generator<TextEvent> {
  let previous: TextEvent | undefined;
  for (const log of logs) {
    const event = decodeEvent(log, query);
    if (!event) continue;
    // Where a node counts within each transaction, this keeps block and index a unique place.
    if (event.blockNumber === previous?.blockNumber) {
      event.logIndex = Math.max(event.logIndex, previous.logIndex + 1);
    }
    previous = event;
    if (!after || isAfter(event, after)) yield event;
  }
}

function decodeEvent(log: LogLike, query: ResolvedQuery): TextEvent | undefined {
  const shape = query.shapes.find(({ fragment }) => fragment.topic === log.topics[0]);
  const address =
    shape && (query.addresses.get(log.address) ?? query.addresses.get(log.address.toLowerCase()));
  if (!address) return undefined;

  const args = shape.readArguments(log.topics, log.data);
  const root = field(args, shape.root);
  const sender = field(args, shape.sender);
  const candidates = root ? query.byRoot.get(root) : query.dictionaries;
  if (!candidates?.length || (query.senders && !query.senders.has(sender ?? ""))) return undefined;

  const { name } = shape.fragment;
  const reading: Reading = args
    ? readingOf(
        {
          payload: field(args, shape.payload),
          label: field(args, shape.label),
          textHash: field(args, shape.textHash),
        },
        candidates,
      )
    : { error: new InvalidPayloadError(`The log does not fit the signature of ${name}.`) };
  if (!isWanted(reading, query)) return undefined;

  // Spreading the reading into this would take as long as all the rest.
  const event = {
    name,
    verified: shape.verified ?? false,
    text: reading.text,
    payload: reading.payload,
    root,
    sender,
    args: args ?? {},
    address,
    blockNumber: numberOf(log.blockNumber),
    blockHash: log.blockHash,
    transactionHash: log.transactionHash,
    transactionIndex: log.transactionIndex == null ? undefined : numberOf(log.transactionIndex),
    logIndex: numberOf(log.logIndex ?? log.index),
    removed: log.removed ?? false,
  } as TextEvent;
  if (reading.fields) event.fields = reading.fields;
  if (reading.error) {
    event.error = reading.error;
    delete event.text;
  }
  return event;
}

function field(args: Arguments | undefined, name: string | undefined): Hex | undefined {
  return name ? (args?.[name] as Hex | undefined) : undefined;
}

function isWanted({ text, fields, error }: Reading, { wanted }: ResolvedQuery): boolean {
  if (!wanted) return true;
  return !error && (fields ? wanted.records.has(recordKey(fields)) : wanted.texts.has(text));
}
