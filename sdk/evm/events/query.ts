import type { Dictionary } from "../../codec/dictionary.js";
import { checkTexts } from "../../codec/record/record.js";
import { checkDistinctHeaders } from "../../dictionary/headers.js";
import { type AddressLike, addressOf } from "../address.js";
import { dictionaryRoot } from "../commitment/commitment.js";
import { ChainError } from "../errors.js";
import { STORE_ADDRESS, VERIFIER_ADDRESS } from "../generated/addresses.js";
import type { Hex } from "../hex.js";
import type { SeedPhraseOptions } from "../seed-phrase.js";
import { defaultShapes, type EventShape, type ResolvedShape, resolveShape } from "./shape.js";

/** Which events to find. Leave a list out to match anything; an empty list matches nothing. */
export interface EventQuery extends SeedPhraseOptions {
  /** The contract or contracts that emit them. Defaults to the verifier and the store. */
  address?: AddressLike | readonly AddressLike[];
  /** The dictionaries to read them with. Events that name another root are left out. */
  dictionaries: readonly Dictionary[];
  /** Single texts. With `records` too, an event may match either list. */
  texts?: readonly string[];
  /** Whole records, each as its list of fields. */
  records?: readonly (readonly string[])[];
  senders?: readonly AddressLike[];
  /** Only verified events, or only unverified ones. */
  verified?: boolean;
  /** The events of your own contract. Defaults to the verifier's three. */
  events?: readonly EventShape[];
}

/** A query that has been checked, in the forms in which logs are compared with it. */
export interface ResolvedQuery {
  /** Each checksummed address, under its lower-case form. */
  addresses: ReadonlyMap<string, Hex>;
  shapes: ResolvedShape[];
  dictionaries: readonly Dictionary[];
  /** Empty unless some event names its root. */
  byRoot: ReadonlyMap<string, Dictionary[]>;
  /** What to search for. Each record is under its `recordKey`. */
  wanted?: { texts: ReadonlySet<string>; records: ReadonlyMap<string, readonly string[]> };
  senders?: ReadonlySet<string>;
}

export const SHARED_ADDRESSES: readonly Hex[] = [VERIFIER_ADDRESS, STORE_ADDRESS];

export function resolveQuery(query: EventQuery): ResolvedQuery {
  const { dictionaries, texts, records, senders, verified, events } = query;
  const lists = { dictionaries: dictionaries ?? null, texts, records, senders, events };
  for (const [name, list] of Object.entries(lists)) {
    if (list !== undefined && !Array.isArray(list))
      throw new ChainError(`\`${name}\` must be an array.`);
  }
  const shapes = (events?.map(resolveShape) ?? defaultShapes()).filter(
    (shape) => verified === undefined || verified === (shape.verified ?? false),
  );
  if (shapes.some((shape) => !shape.root)) checkDistinctHeaders(dictionaries);
  if (senders && shapes.some((shape) => !shape.sender)) {
    throw new ChainError("To filter by sender, each event must name its `sender` parameter.");
  }
  const rooted = shapes.some((shape) => shape.root) ? dictionaries : [];
  return {
    addresses: new Map(addressesOf(query).map((address) => [address.toLowerCase(), address])),
    shapes,
    dictionaries,
    byRoot: new Map(rooted.map((dictionary) => [dictionaryRoot(dictionary), [dictionary]])),
    wanted: (texts ?? records) && {
      texts: new Set(texts),
      records: new Map(records?.map((fields) => [recordKey(checkTexts(fields)), fields])),
    },
    senders: senders && new Set(senders.map(addressOf)),
  };
}

export function recordKey(fields: readonly string[]): string {
  return JSON.stringify(fields);
}

function addressesOf({ address, events }: EventQuery): readonly Hex[] {
  if (address !== undefined) return [address].flat().map(addressOf);
  if (events?.length) throw new ChainError("With `events`, give your contract's `address` too.");
  return SHARED_ADDRESSES;
}
