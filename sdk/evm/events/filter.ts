import { padLeft } from "ox/Hex";
import { dictionaryRoot } from "../commitment/commitment.js";
import type { Hex } from "../hex.js";
import type { SeedPhraseOptions } from "../seed-phrase.js";
import { labelTopic, textHash } from "../topics.js";
import { type EventQuery, type ResolvedQuery, type ResolvedShape, resolveQuery } from "./query.js";

/** The `address` and `topics` of an `eth_getLogs` filter. */
export interface LogFilter {
  address: Hex;
  topics: (Hex[] | null)[];
}

/** geth's limit on the alternatives at one position. */
const MAX_ALTERNATIVES = 1000;

/**
 * A plain filter for any library's `getLogs`. It can let through a few logs that only look alike,
 * so pass the logs to `decodeEvents`. For hundreds of texts or a long range, use `readEvents`.
 *
 * @example
 * const query = { address: verifier, dictionaries: [english], texts: ["Golden Dragon"] };
 * const logs = await provider.getLogs({ ...eventFilter(query), fromBlock: 0 });
 * @throws {SeedPhraseError} if one of the texts is a seed phrase.
 */
export function eventFilter(query: EventQuery): LogFilter {
  const resolved = resolveQuery(query);
  // To a node an empty list means anything, so ask for a signature that no event has.
  return filterOf(resolved, query) ?? { address: resolved.address, topics: [[padLeft("0x")]] };
}

/** One filter that covers all of the query's events, or `undefined` if nothing can match. */
export function filterOf(query: ResolvedQuery, options: SeedPhraseOptions): LogFilter | undefined {
  const { address, shapes, dictionaries, senders } = query;
  const texts = query.texts && [...query.texts];
  if ([shapes.length, dictionaries.length, texts?.length, senders?.size].includes(0))
    return undefined;

  const hashes = texts?.map(textHash);
  const labels = texts?.flatMap((text) =>
    dictionaries.map((dictionary) => labelTopic(dictionary, text, options)),
  );
  const senderTopics =
    senders && [...senders].map((sender) => padLeft(sender.toLowerCase() as Hex));
  const alternativesFor = (shape: ResolvedShape, name: string): Hex[] | undefined => {
    if (name === shape.root) return dictionaries.map(dictionaryRoot);
    if (name === shape.sender) return senderTopics;
    if (name === shape.textHash) return hashes;
    return name === shape.label ? labels : undefined;
  };
  const perShape = shapes.map((shape) => [
    [shape.topic],
    ...shape.fragment.inputs
      .filter(({ indexed }) => indexed)
      .map(({ name = "" }) => alternativesFor(shape, name)),
  ]);

  // A position is left open if any event leaves it open, and left out if any event lacks it.
  const length = Math.min(...perShape.map((positions) => positions.length));
  const topics = Array.from({ length }, (_, position) => {
    const lists = perShape.map((positions) => positions[position]);
    return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : null;
  });
  while (topics.at(-1) === null) topics.pop();
  return { address, topics };
}

/** Filters that share no log and together match the same, each within a node's limit. */
export function splitFilter(filter: LogFilter, most: number = MAX_ALTERNATIVES): LogFilter[] {
  const position = filter.topics.findIndex((list) => list !== null && list.length > most);
  const list = filter.topics[position];
  if (!list) return [filter];
  return Array.from({ length: Math.ceil(list.length / most) }, (_, part) => {
    const topics = [...filter.topics];
    topics[position] = list.slice(part * most, (part + 1) * most);
    return splitFilter({ ...filter, topics }, most);
  }).flat();
}
