// The versions of a contract that each lack one check.
import { readFileSync } from "node:fs";
import { basename } from "node:path";

export interface Mutant {
  /** Where the check is, and its text. */
  name: string;
  source: string;
}

/** The condition of a `require` with a custom error, or of an `if` that only reverts. */
const CHECK =
  /(?<=require\(\s*)\S[^;]*?(?=,\s*WordBin\w+\()|(?<=if \()[^;{}]*?(?=\)\s*(\{[^{}]*?)?revert )/g;

/** Checks that do not revert on the spot, so no pattern finds them, and what switches each off. */
const QUIET_CHECKS: Record<string, Record<string, string> | undefined> = {
  // Not `word < end`: it spares a read past the end, but the next check refuses the same payloads.
  "Classic.sol": {
    "count < MAX_LENGTH_BYTES": "true",
    "end - token < MIN_ID_BYTES": "false",
    "idLength <= remaining": "true",
  },
  "Codes.sol": {
    "shr(sub(to, from), not(0))": "0",
    "gt(add(position, 8), end)": "1",
    "gt(add(stopAt, 8), end)": "0",
  },
  "Fields.sol": {
    "cursor != end": "false",
    "allStored == 0": "false",
    "start > end": "false",
    "start >= end": "false",
    "first <= 0x80": "false",
    "first >= Headers.CLASSIC_RECORD": "false",
    "if field {": "if 0 {",
    "eq(and(byte(0, mload(shr(1, place))), 0xf), END)": "1",
    "eq(field, 1)": "0",
    "gt(length, 0)": "1",
  },
  // Not `first != 0`: without it a zero byte gives the header zero, which every caller refuses.
  "Headers.sol": {
    "first <= LAST_RECORD": "true",
    "isClassic(start & 0xff)": "true",
  },
  "Json.sol": {
    "point == first": "false",
    'text[first] == "0"': "false",
    "point - first <= MAX_DIGITS": "true",
    'text[point] == "."': "true",
    "end > point + 1": "true",
    "end == text.length": "true",
    "end - first - 1 <= MAX_DIGITS": "true",
    "SafeText.escapeJSON(text)": "text",
  },
  "Labels.sol": {
    "length != 0": "true",
    "length <= MAX_SHORT_BYTES": "true",
    "(word ^ length) << (8 * length) == 0": "true",
  },
  "Metadata.sol": {
    "bytes(traits[i].value).length == 0": "false",
    "Json.isNumber(bytes(trait.value))": "true",
    "i < traitTypes.length": "true",
    "i < displayTypes.length": "true",
  },
  "Multiproof.sol": { "not(shr(sub(count, first), not(0)))": "not(0)" },
  "NarrowLabels.sol": {
    "uint8(toUint96(label)) <= MAX_BYTES": "true",
    "Labels.isShort(_widen(label))": "true",
  },
  "Records.sol": {
    "own == 0": "false",
    "header != NO_DICTIONARY) break": "false) break",
    "header != NO_DICTIONARY) Payload.checkHeader(own": "false) Payload.checkHeader(own",
    "Descriptor.header(dictionary.descriptor)": "header",
    "keccak256(abi.encode(a)) == keccak256(abi.encode(b))": "a.length == b.length",
  },
  "SafeDecode.sol": {
    "payload.length > 2 * MAX_TEXT_BYTES + 4": "false",
    "Headers.isRecord(uint8(payload[0]))": "false",
    "{gas: MAX_DECODE_GAS}": "",
    "bytes(decoded).length <= MAX_TEXT_BYTES": "true",
    "Records.isWellFormed(record)": "true",
    "Headers.isClassic(uint8(payload[0]))": "false",
  },
  "SafeText.sol": {
    "cursor + 32 <= end": "true",
    " | controls": "",
    " | quotes": "",
    " | backslashes": "",
    "lead < 0xc2": "lead < 0x80",
    "lead > 0xf4": "false",
    "cursor == end": "false",
    "next < low": "false",
    "next > high": "false",
  },
  "TextSlots.sol": {
    "count < oldCount": "false",
    "headEnd < end ? headEnd : end": "headEnd",
    "~(type(uint256).max >> (8 * (end - start)))": "type(uint256).max",
  },
  "Witness.sol": { "!Pieces.isWellFormed(cursor, length)": "false" },
};

export function mutantsOf(path: string): Mutant[] {
  const source = readFileSync(path, "utf8");
  const replacing = (index: number, check: string, replacement: string): Mutant => {
    const before = source.slice(0, index);
    return {
      name: `${path}:${before.split("\n").length} ${check.trim().replace(/\s+/g, " ")}`,
      source: before + replacement + source.slice(index + check.length),
    };
  };

  const reverting = [...source.matchAll(CHECK)].flatMap(({ 0: condition, index }) => {
    if (source.endsWith("if (", index)) return [replacing(index, condition, "false")];
    // Each side of an `&&` in a `require` is a check of its own.
    return condition
      .split("&&")
      .map((clause) => replacing(source.indexOf(clause, index), clause, "true"));
  });
  const quiet = Object.entries(QUIET_CHECKS[basename(path)] ?? {}).map(([check, replacement]) => {
    if (!source.includes(check)) throw new Error(`${path} no longer has \`${check}\`.`);
    return replacing(source.indexOf(check), check, replacement);
  });
  return [...reverting, ...quiet];
}
