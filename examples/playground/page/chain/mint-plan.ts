// Turns a name and traits into the cheapest mint that a collection allows. It asks no node.
import { type Dictionary, encodeBest, encodeBestRecord } from "wordbin";
import { containsSeedPhrase, SeedPhraseError } from "wordbin/chain";
import { findByHeader } from "../../../../sdk/dictionary/headers.js";
import { clipped } from "../format.js";
import type { Trait } from "../traits.js";
import { type Collection, LIMITS } from "./nft.js";

export interface MintPlan {
  method: "mint" | "mintRecord";
  args: unknown[];
  /** Those that the collection's store must hold, to show the token. */
  dictionaries: Dictionary[];
  /** What the collection must state first. */
  stating?: { types: string[]; names: Uint8Array; displayTypes: Uint8Array };
}

/** A short word is often a byte smaller in some other language, which is not worth publishing. */
const LEAST_BYTES_SAVED = 3;

/** A token takes only a few traits that its collection has not stated. */
export function takesTraits(
  { mayStateTypes, traitTypes }: Collection,
  traits: readonly Trait[],
): boolean {
  const given = traits.filter(({ value }) => value !== "");
  return (
    mayStateTypes ||
    given.length <= LIMITS.ownTraits ||
    given.every(({ type }) => traitTypes.includes(type))
  );
}

/** Takes a collection that `takesTraits`. */
export function planMint(
  collection: Collection,
  candidates: Dictionary[],
  name: string,
  typed: readonly Trait[],
): MintPlan {
  const traits = typed.filter(({ type, value }) => type !== "" || value !== "");
  const given = traits.filter(({ value }) => value !== "");
  checkTexts(name, traits);
  const encoder = new Encoder(collection, candidates);
  const payload = encoder.payload(name);

  const mayState = collection.mayStateTypes && given.length > 0;
  const types = mayState ? traits.map(({ type }) => type) : collection.traitTypes;
  if (given.length > 0 && given.every(({ type }) => types.includes(type))) {
    if (types.length > LIMITS.traitTypes) {
      throw new Error(
        `A collection takes ${LIMITS.traitTypes} trait types, and these are ${types.length}.`,
      );
    }
    const values = types.map((type) => given.find((each) => each.type === type)?.value ?? "");
    const args = [payload, encoder.record(values)];
    const stating = mayState
      ? { types, names: encoder.record(types), displayTypes: displayTypesOf(values, encoder) }
      : undefined;
    if (collection.typesDictionary) encoder.used.add(collection.typesDictionary);
    return { method: "mintRecord", args, stating, dictionaries: [...encoder.used] };
  }

  const pairs = given.map(({ type, value }) => [encoder.payload(type), encoder.payload(value)]);
  return { method: "mint", args: [payload, pairs], dictionaries: [...encoder.used] };
}

function checkTexts(name: string, traits: readonly Trait[]): void {
  const [types, values] = [traits.map(({ type }) => type), traits.map(({ value }) => value)];
  const pairs = traits.flatMap(({ type, value }) => [type, value]);
  if (
    [[name, ...values], types, [name, ...pairs]].some((texts) =>
      containsSeedPhrase(texts.join(" ")),
    )
  ) {
    throw new SeedPhraseError();
  }
  for (const text of [name, ...pairs]) {
    const { length } = new TextEncoder().encode(text);
    if (length <= LIMITS.textBytes) continue;
    throw new Error(
      `Too long to mint: the NFT shows ${LIMITS.textBytes} bytes of a text, and ${quoted(text)} has ${length}.`,
    );
  }
  const untyped = traits.find(({ type }) => type === "");
  if (untyped) throw new Error(`The trait ${quoted(untyped.value)} needs a type.`);
  const twice = types.find((type, at) => types.indexOf(type) !== at);
  if (twice) throw new Error(`Two traits have the type ${quoted(twice)}.`);
}

/** Marks as numeric each trait whose first value is a number. */
function displayTypesOf(values: readonly string[], encoder: Encoder): Uint8Array {
  const marks = values.map((value) =>
    /^-?(0|[1-9]\d{0,8})(\.\d{1,5})?$/.test(value) ? "number" : "",
  );
  return marks.some(Boolean) ? encoder.record(marks) : new Uint8Array();
}

function quoted(text: string): string {
  return `“${clipped(text, 24)}”`;
}

/** Encodes for one collection, within its limits, and notes the dictionaries that it has used. */
class Encoder {
  readonly used: Set<Dictionary> = new Set();
  private readonly candidates: Dictionary[];

  constructor(
    private readonly collection: Collection,
    candidates: Dictionary[],
  ) {
    this.candidates = collection.isFirstRelease ? [collection.dictionary] : candidates;
  }

  payload(text: string): Uint8Array {
    const payload = this.chosen((dictionaries) => encodeBest(dictionaries, text));
    const { mostPayloadBytes, isFirstRelease } = this.collection;
    if (payload.length <= mostPayloadBytes) return payload;
    throw new Error(
      `Too long to mint: this NFT takes ${mostPayloadBytes} bytes of payload, and ${quoted(text)} ` +
        `needs ${payload.length}.${isFirstRelease ? " Start a new collection, under Contracts: it takes more." : ""}`,
    );
  }

  record(texts: readonly string[]): Uint8Array {
    const record = this.chosen((dictionaries) => encodeBestRecord(dictionaries, texts));
    if (record.length <= LIMITS.recordBytes) return record;
    throw new Error(
      `Too long to mint: the NFT takes ${LIMITS.recordBytes} bytes of traits, and these are ${record.length}.`,
    );
  }

  /** Keeps to the first dictionary, and to those that the token needs anyway, where it can. */
  private chosen(bestOf: (dictionaries: Dictionary[]) => Uint8Array): Uint8Array {
    const [usual, best] = [bestOf([this.candidates[0], ...this.used]), bestOf(this.candidates)];
    const bytes = usual.length - best.length >= LEAST_BYTES_SAVED ? best : usual;
    const dictionary = findByHeader(this.candidates, bytes);
    if (dictionary) this.used.add(dictionary);
    return bytes;
  }
}
