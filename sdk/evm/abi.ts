// ox encodes. Its decoder needs a TextDecoder and drops a leading BOM, so answers are read here.
import { keccak_256 } from "@noble/hashes/sha3.js";
import { encode } from "ox/AbiParameters";
import { parseHex, toUtf8 } from "../codec/bytes.js";
import { textOf } from "../codec/payload.js";
import { type Hex, toHex } from "./hex.js";

interface Parameter {
  name: string;
  type: string;
}

export interface AbiEntry {
  name: string;
  inputs: readonly Parameter[];
}

const WORD = 64;

export function selectorOf({ name, inputs }: AbiEntry): Hex {
  const signature = `${name}(${inputs.map(({ type }) => type).join()})`;
  return toHex(keccak_256(toUtf8(signature)).subarray(0, 4));
}

export function calldataOf<Abi extends readonly AbiEntry[]>(
  abi: Abi,
  name: Extract<Abi[number], { type: "function" }>["name"],
  args: readonly unknown[],
): Hex {
  const entry = abi.find((each) => each.name === name) as AbiEntry;
  return `${selectorOf(entry)}${encode(entry.inputs, args).slice(2)}`;
}

/** Numbers and fixed bytes by name, from hex digits, or `undefined` if there are too few. */
export function staticValuesOf(
  inputs: readonly Parameter[],
  digits: string,
): Record<string, unknown> | undefined {
  if (digits.length < WORD * inputs.length || !parseHex(digits)) return undefined;
  const entries = inputs.map(({ name, type }, at) => {
    const word = `0x${digits.slice(WORD * at, WORD * (at + 1)).toLowerCase()}`;
    const size = /^bytes(\d+)$/.exec(type)?.[1];
    return [name, size ? word.slice(0, 2 + 2 * Number(size)) : BigInt(word)] as const;
  });
  return Object.fromEntries(entries);
}

// Each of these reads a function's whole answer, and gives `undefined` for one of another type.
// A string that is not UTF-8 throws, as it does in `decode`.

export function booleanOf(answer: string): boolean | undefined {
  return /^0x0{63}[01]$/.test(answer) ? answer.endsWith("1") : undefined;
}

export function stringOf(answer: string): string | undefined {
  const digits = answer.slice(2);
  return stringAt(digits, 2 * numberAt(digits, 0));
}

export function stringsOf(answer: string): string[] | undefined {
  const digits = answer.slice(2);
  const start = 2 * numberAt(digits, 0) + WORD;
  const length = numberAt(digits, start - WORD);
  if (!(start + WORD * length <= digits.length)) return undefined;
  const texts = Array.from({ length }, (_, at) =>
    stringAt(digits, start + 2 * numberAt(digits, start + WORD * at)),
  );
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

function stringAt(digits: string, at: number): string | undefined {
  const end = at + WORD + 2 * numberAt(digits, at);
  const bytes = end <= digits.length ? parseHex(digits.slice(at + WORD, end)) : undefined;
  return bytes && textOf(bytes);
}

function numberAt(digits: string, at: number): number {
  return at + WORD <= digits.length ? Number(`0x${digits.slice(at, at + WORD)}`) : NaN;
}
