// Reads a log's arguments as ethers gives them. Words and `bytes`, which are nearly all that events
// hold, are cut straight from the hex; that is several times faster than a general ABI decoder.
import { decode as decodeParameters } from "ox/AbiParameters";
import { checksum } from "ox/Address";
import { fromUtf8 } from "../../codec/bytes.js";
import { toPayload } from "../../codec/payload.js";
import { numberAt } from "./fast-hex.js";
import type { Parameter } from "./fragment.js";

export type Arguments = Record<string, unknown>;
/** Gives `undefined` for a log that does not fit the signature. */
export type ArgumentsReader = (topics: readonly string[], data: string) => Arguments | undefined;

type ValueReader = (topics: readonly string[], data: string) => unknown;

/** In hex digits. */
const WORD = 64;
const ADDRESS_PADDING = `0x${"0".repeat(24)}`;
const ARRAY_SUFFIX = /\[\d*\]$/;

/** Senders recur, and a checksum takes a hash. */
const addresses = new Map<string, string>();
const MOST_ADDRESSES = 16_384;

export function argumentsReader(inputs: readonly Parameter[]): ArgumentsReader {
  const indexed = inputs.filter((input) => input.indexed);
  const inData = inputs.filter((input) => !input.indexed);
  const isFlat = inData.every(({ type }) => wordReader(type) || /^(bytes|string)$/.test(type));
  const rawTypes = inData.map(rawTypeOf);
  const keys = inputs.map(({ name }, at) => name || at);
  const blank = Object.fromEntries(keys.map((key) => [key, undefined]));
  const readers = inputs.map((input): ValueReader => {
    if (input.indexed) return topicReader(input.type, 1 + indexed.indexOf(input));
    const at = inData.indexOf(input);
    if (isFlat) return dataReader(input.type, at);
    return (_, data) => revive(input, decodeParameters(rawTypes, data as `0x${string}`)[at]);
  });

  return (topics, data) => {
    const args: Arguments = { ...blank };
    try {
      for (let at = 0; at < keys.length; at++) args[keys[at]] = readers[at](topics, data);
      return args;
    } catch {
      return undefined;
    }
  };
}

function topicReader(type: string, position: number): ValueReader {
  // Of any other type, a topic holds only the hash.
  const read = wordReader(type) ?? ((hash) => ({ hash, _isIndexed: true }));
  return (topics) => read(wordOf(topics[position]));
}

function dataReader(type: string, slot: number): ValueReader {
  const read = wordReader(type);
  if (read) return (_, data) => read(hexAt(data, slot * WORD, WORD));
  return (_, data) => {
    const start = digitsAt(data, slot * WORD);
    const bytes = hexAt(data, start + WORD, digitsAt(data, start));
    return type === "string" ? textOf(bytes) : bytes;
  };
}

/** How to read a type that takes exactly one word. */
function wordReader(type: string): ((word: string) => unknown) | undefined {
  const [, kind, digits] = /^(address|bool|u?int|bytes(?=\d))(\d*)$/.exec(type) ?? [];
  const size = Number(digits);
  if (kind === "address") return addressIn;
  if (kind === "bool") return (word) => BigInt(word) !== 0n;
  if (kind === "uint") return (word) => BigInt.asUintN(size, BigInt(word));
  if (kind === "int") return (word) => BigInt.asIntN(size, BigInt(word));
  if (kind === "bytes" && size === 32) return (word) => word;
  return kind === "bytes" ? (word) => word.slice(0, 2 + 2 * size) : undefined;
}

function addressIn(word: string): string {
  let address = addresses.get(word);
  if (address) return address;
  if (!word.startsWith(ADDRESS_PADDING)) throw new RangeError("Not an address.");
  if (addresses.size === MOST_ADDRESSES) addresses.clear();
  addresses.set(word, (address = checksum(`0x${word.slice(ADDRESS_PADDING.length)}`)));
  return address;
}

/** An offset or a length in bytes, as a count of hex digits. */
function digitsAt(data: string, start: number): number {
  return 2 * numberAt(data, 2 + start, 2 + start + WORD);
}

function hexAt(data: string, start: number, length: number): string {
  if (!(2 + start + length <= data.length)) throw new RangeError("The data is cut short.");
  return `0x${data.slice(2 + start, 2 + start + length)}`;
}

function wordOf(topic: string): string {
  if (topic.length !== 2 + WORD) throw new RangeError("Not a topic.");
  return topic;
}

function textOf(hex: string): string {
  const text = fromUtf8(toPayload(hex));
  if (text === undefined) throw new RangeError("Not UTF-8.");
  return text;
}

/** The same layout, with no names and with every value left as hex for `revive`. */
function rawTypeOf({ type, components }: Parameter): Parameter {
  if (components) return { type, components: components.map(rawTypeOf) };
  return { type: type.replace(/^\w+/, (base) => (wordReader(base) ? "bytes32" : "bytes")) };
}

function revive({ type, components }: Parameter, raw: unknown): unknown {
  if (ARRAY_SUFFIX.test(type)) {
    const item = { type: type.replace(ARRAY_SUFFIX, ""), components };
    return (raw as unknown[]).map((each) => revive(item, each));
  }
  if (type === "string") return textOf(raw as string);
  if (!components) return wordReader(type)?.(raw as string) ?? raw;

  // A tuple is an array whose items also go by their names.
  const tuple = components.map((component, at) => revive(component, (raw as unknown[])[at]));
  components.forEach(({ name }, at) => {
    if (name && !(name in tuple)) Object.defineProperty(tuple, name, { value: tuple[at] });
  });
  return tuple;
}
