// Reads a log's arguments as ethers gives them, straight from the hex. ox's decoder takes several
// times as long, gives numbers for small integers, and cannot load without a TextDecoder.
import { checksum } from "ox/Address";
import { fromUtf8 } from "../../codec/bytes.js";
import { bytesOf, numberAt } from "./fast-hex.js";
import type { Parameter } from "./fragment.js";

export type Arguments = Record<string, unknown>;
/** Gives `undefined` for a log that does not fit the signature. */
export type ArgumentsReader = (topics: readonly string[], data: string) => Arguments | undefined;

/** Positions and sizes count hex digits. A position includes the `0x`. */
interface Coder {
  /** Left out for a dynamic type, which its holder points to. */
  size?: number;
  read(data: string, at: number): unknown;
}

const WORD = 64;
const ADDRESS_PADDING = "0x000000000000000000000000";
const MOST_ADDRESSES = 16_384;

/** Senders recur, and a checksum takes a hash. */
const addresses = /* @__PURE__ */ new Map<string, string>();

export function argumentsReader(inputs: readonly Parameter[]): ArgumentsReader {
  const keys = inputs.map(({ name }, at) => name || at);
  const blank = Object.fromEntries(keys.map((key) => [key, undefined]));
  let [topicCount, dataSize] = [1, 0];
  const readers = inputs.map((input): ((topics: readonly string[], data: string) => unknown) => {
    if (input.indexed) {
      // Of any other type, a topic holds only the hash.
      const read = wordReader(input.type) ?? ((hash) => ({ hash, _isIndexed: true }));
      const position = topicCount++;
      return (topics) => read(checkedTopic(topics[position]));
    }
    const [coder, offset] = [coderOf(input), dataSize];
    dataSize += coder.size ?? WORD;
    return (_, data) => member(coder, data, 2, offset);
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

function coderOf({ type, components }: Parameter): Coder {
  const [, itemType, length] = /^(.+)\[(\d*)\]$/.exec(type) ?? [];
  if (itemType) return arrayCoder(coderOf({ type: itemType, components }), length);
  if (components) return tupleCoder(components);
  const readWord = wordReader(type);
  if (readWord) return { size: WORD, read: (data, at) => readWord(hexAt(data, at, WORD)) };
  const readBytes = (data: string, at: number): string =>
    hexAt(data, at + WORD, 2 * wordAt(data, at));
  return { read: type === "bytes" ? readBytes : (data, at) => textOf(readBytes(data, at)) };
}

function arrayCoder(item: Coder, fixedLength: string): Coder {
  const step = item.size ?? WORD;
  return {
    size: fixedLength && item.size ? Number(fixedLength) * item.size : undefined,
    read(data, at) {
      const length = fixedLength ? Number(fixedLength) : wordAt(data, at);
      const start = fixedLength ? at : at + WORD;
      checkRoom(data, start + length * Math.max(1, step));
      return Array.from({ length }, (_, index) => member(item, data, start, index * step));
    },
  };
}

/** A tuple is an array whose items also go by their names. */
function tupleCoder(components: readonly Parameter[]): Coder {
  const coders = components.map(coderOf);
  let size = 0;
  const offsets = coders.map((coder) => (size += coder.size ?? WORD) - (coder.size ?? WORD));
  return {
    size: coders.every((coder) => coder.size) ? size : undefined,
    read(data, start) {
      const tuple = coders.map((coder, index) => member(coder, data, start, offsets[index]));
      components.forEach(({ name }, index) => {
        if (name && !(name in tuple)) Object.defineProperty(tuple, name, { value: tuple[index] });
      });
      return tuple;
    },
  };
}

function member(coder: Coder, data: string, start: number, offset: number): unknown {
  return coder.read(data, start + (coder.size ? offset : 2 * wordAt(data, start + offset)));
}

/** How to read a type that takes exactly one word. */
function wordReader(type: string): ((word: string) => unknown) | undefined {
  const [, kind, digits] = /^(address|bool|u?int|bytes(?=\d))(\d*)$/.exec(type) ?? [];
  const size = Number(digits);
  if (kind === "address") return addressIn;
  if (kind === "bool") return (word) => BigInt(word) !== 0n;
  if (kind === "uint") return (word) => BigInt.asUintN(size, BigInt(word));
  if (kind === "int") return (word) => BigInt.asIntN(size, BigInt(word));
  if (kind !== "bytes") return undefined;
  return size === 32 ? (word) => word : (word) => word.slice(0, 2 + 2 * size);
}

function addressIn(word: string): string {
  let address = addresses.get(word);
  if (address) return address;
  if (!word.startsWith(ADDRESS_PADDING)) throw new RangeError("Not an address.");
  if (addresses.size === MOST_ADDRESSES) addresses.clear();
  addresses.set(word, (address = checksum(`0x${word.slice(ADDRESS_PADDING.length)}`)));
  return address;
}

function textOf(hex: string): string {
  const text = fromUtf8(bytesOf(hex));
  if (text === undefined) throw new RangeError("Not UTF-8.");
  return text;
}

function wordAt(data: string, at: number): number {
  checkRoom(data, at + WORD);
  return numberAt(data, at, at + WORD);
}

function hexAt(data: string, at: number, length: number): string {
  checkRoom(data, at + length);
  return `0x${data.slice(at, at + length)}`;
}

function checkRoom(data: string, end: number): void {
  if (!(end <= data.length)) throw new RangeError("The data is cut short.");
}

function checkedTopic(topic: string): string {
  if (topic.length !== 2 + WORD) throw new RangeError("Not a topic.");
  return topic;
}
