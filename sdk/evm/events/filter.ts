import { padLeft, padRight } from "ox/Hex";
import { encode } from "../../codec/payload.js";
import { encodeRecord } from "../../codec/record/record.js";
import type { AddressLike } from "../address.js";
import { type Hex, toHex } from "../hex.js";
import { fitsNarrowLabel, labelOf, toNarrowLabel } from "../label.js";
import { refuseSeedPhrase, type SeedPhraseOptions } from "../seed-phrase.js";
import { textHash } from "../topics.js";
import type { Parameter } from "./fragment.js";
import type { LogLike } from "./log.js";
import { type EventQuery, type ResolvedQuery, resolveQuery } from "./query.js";
import type { ResolvedShape } from "./shape.js";

/** The `address` and `topics` of an `eth_getLogs` filter. */
export interface LogFilter {
  address: Hex;
  topics: (Hex[] | null)[];
}

/** The same, for one contract or several. */
export interface Filter extends Omit<LogFilter, "address"> {
  address: Hex | Hex[];
}

/** geth's limit on the alternatives at one position. */
export const MAX_ALTERNATIVES: number = 1000;

/**
 * A plain filter for any library's `getLogs`. It can let through a few logs that only look alike,
 * so pass the logs to `decodeEvents`. For hundreds of texts or a long range, use `readEvents`.
 * Its `address` is a list if the query has several contracts, as it has by default.
 *
 * @example
 * const query = { dictionaries: [english], texts: ["Golden Dragon"] };
 * const logs = await provider.getLogs({ ...eventFilter(query), fromBlock: 0 });
 * @throws {SeedPhraseError} if one of the texts is a seed phrase.
 */
export function eventFilter(query: EventQuery & { address?: readonly AddressLike[] }): Filter;
export function eventFilter(query: EventQuery): LogFilter;
export function eventFilter(query: EventQuery): Filter {
  const resolved = resolveQuery(query);
  // To a node an empty list means anything, so ask for a signature that no event has.
  return filterOf(resolved, query) ?? { address: addressIn(resolved), topics: [[padLeft("0x")]] };
}

/** One filter that covers all of the query's events, or `undefined` if nothing can match. */
export function filterOf(query: ResolvedQuery, options: SeedPhraseOptions): Filter | undefined {
  const { addresses, shapes, dictionaries, byRoot, wanted, senders } = query;
  const wantedCount = wanted && wanted.texts.size + wanted.records.size;
  if ([addresses.size, dictionaries.length, wantedCount, senders?.size].includes(0))
    return undefined;

  const payloads = payloadsOf(query, options);
  const alternativesFor = (shape: ResolvedShape, { name, type }: Parameter): Hex[] | undefined => {
    if (!name) return undefined;
    if (name === shape.root) return [...byRoot.keys()] as Hex[];
    if (name === shape.sender)
      return senders && [...senders].map((sender) => padLeft(sender.toLowerCase() as Hex));
    if (name === shape.textHash) return wanted && [...wanted.texts].map(textHash);
    if (name !== shape.label) return undefined;
    if (type === "bytes32") return payloads?.map(labelOf);
    return payloads?.filter(fitsNarrowLabel).map((payload) => padRight(toNarrowLabel(payload)));
  };
  const perShape = shapes
    .map((shape) => [
      [shape.fragment.topic as Hex],
      ...shape.fragment.inputs
        .filter(({ indexed }) => indexed)
        .map((input) => alternativesFor(shape, input)),
    ])
    .filter((positions) => positions.every((list) => list?.length !== 0));
  if (perShape.length === 0) return undefined;

  // A position is left open if any event leaves it open, and left out if any event lacks it.
  const length = Math.min(...perShape.map((positions) => positions.length));
  const topics = Array.from({ length }, (_, position) => {
    const lists = perShape.map((positions) => positions[position]);
    return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : null;
  });
  while (topics.at(-1) === null) topics.pop();
  return { address: addressIn(query), topics };
}

/** Filters that share no log and together match the same, each within a node's limit. */
export function splitFilter(filter: Filter, most: number): Filter[] {
  const position = filter.topics.findIndex((list) => list !== null && list.length > most);
  const list = filter.topics[position];
  if (!list) return [filter];
  return Array.from({ length: Math.ceil(list.length / most) }, (_, part) => {
    const topics = [...filter.topics];
    topics[position] = list.slice(part * most, (part + 1) * most);
    return splitFilter({ ...filter, topics }, most);
  }).flat();
}

/** Whether a node should give this log for the filter. */
export function matches(filter: Filter, { address, topics }: LogLike): boolean {
  return (
    [filter.address].flat().some((each) => each.toLowerCase() === address.toLowerCase()) &&
    filter.topics.every((list, at) => !list || list.includes(topics[at] as Hex))
  );
}

/** What each dictionary writes for each text and record. Any of them may go with any root. */
function payloadsOf(query: ResolvedQuery, options: SeedPhraseOptions): Hex[] | undefined {
  if (!query.wanted) return undefined;
  const { texts, records } = query.wanted;
  const payloads = query.dictionaries.flatMap((dictionary) => [
    ...[...texts].map((text) => encode(dictionary, text)),
    ...[...records.values()].map((fields) => encodeRecord(dictionary, fields)),
  ]);
  for (const each of [...texts, ...records.values()]) refuseSeedPhrase(each, options);
  return [...new Set(payloads.map((payload) => toHex(payload)))];
}

function addressIn({ addresses }: ResolvedQuery): Hex | Hex[] {
  const list = [...addresses.values()];
  return list.length === 1 ? list[0] : list;
}
