import { fromUtf8, SPACE, toByteString, toUtf8 } from "../../codec/bytes.js";
import { DictionaryError } from "../../codec/errors.js";
import { MAX_TEXT_BYTES } from "../../codec/limits.js";
import {
  defaultCase,
  impliesSpace,
  isCapital,
  isSmallLetter,
  isWordByte,
  Style,
  tailOf,
} from "../../codec/packed/casing.js";
import { Kind, MAX_PIECE_BYTES, type Piece } from "../../codec/packed/piece.js";
import type { WeightedPiece } from "../huffman.js";
import { Tally } from "./model.js";

/** The share of a word list's lines that may be something other than a word. */
const MOST_OTHER_LINES = 0.05;

/** A line, and how often it occurs. */
export type Counted = readonly [line: string, count: number];

/** A line to learn from. */
export interface Sample {
  readonly bytes: Uint8Array;
  /** The same bytes as a byte string, from which pieces are cut. */
  readonly text: string;
  readonly weight: number;
}

function sampleOf(line: string, weight: number): Sample {
  const bytes = toUtf8(line);
  return { bytes, text: toByteString(bytes), weight };
}

/** The distinct lines that are not blank, sorted, each weighted by how often it occurs. */
export function samplesOf(lines: readonly Counted[]): Sample[] {
  const counts = new Map<string, number>();
  for (const [at, [given, count]] of lines.entries()) {
    // Splitting a file at line feeds leaves these behind, and no label has them.
    const line = given.replace(/^\ufeff|\r$/g, "");
    if (line.length > MAX_TEXT_BYTES / 3 && toUtf8(line).length > MAX_TEXT_BYTES) {
      throw new DictionaryError(`Entry ${at + 1} of the sample is over ${MAX_TEXT_BYTES} bytes.`);
    }
    if (line.trim()) counts.set(line, (counts.get(line) ?? 0) + count);
  }
  if (counts.size === 0) throw new DictionaryError("The sample is empty.");
  return [...counts.keys()].sort().map((line) => sampleOf(line, counts.get(line) ?? 0));
}

/** The one piece that would spell a stretch of a sample in `style` with no control, if it fits. */
export function pieceFor(
  { bytes, text }: Sample,
  from: number,
  end: number,
  style: Style,
): Piece | undefined {
  const afterWord = impliesSpace(tailOf(bytes, from));
  const start = afterWord && bytes[from] === SPACE ? from + 1 : from;
  const isWord = (!afterWord || start > from) && start < end && isWordByte(bytes[start]);
  const spelling = text.slice(isWord ? start : from, end);
  if (spelling.length > MAX_PIECE_BYTES) return undefined;
  if (!isWord) return { kind: Kind.Part, text: spelling };
  if (defaultCase(style, Kind.Word, start === 0, 0) !== Kind.Capital) {
    return { kind: Kind.Word, text: spelling };
  }
  if (isSmallLetter(bytes[start])) return { kind: Kind.MinorWord, text: spelling };
  // Kept in lower case, the word also serves the other styles. An acronym stays as it is.
  const lower = isCapital(bytes[start]) && !isCapital(spelling.charCodeAt(1));
  return {
    kind: Kind.Word,
    text: lower ? spelling[0].toLowerCase() + spelling.slice(1) : spelling,
  };
}

/** The samples' whole words and multi-byte characters, commonest first. */
export function unitsOf(samples: readonly Sample[]): WeightedPiece[] {
  const tally = new Tally();
  for (const sample of samples) {
    for (const { 0: found, index } of sample.text.matchAll(/[0-9A-Za-z\x80-\xff]+/g)) {
      const word = wordAt(sample, index, index + found.length);
      if (word) tally.add(word, sample.weight);
    }
    for (const text of sample.text.match(/[\xc0-\xff][\x80-\xbf]+/g) ?? []) {
      tally.add({ kind: Kind.Part, text }, sample.weight);
    }
  }
  return tally.pieces.sort((a, b) => b.weight - a.weight);
}

/** If the samples are a word list, with nearly every line one word, its words. */
export function listedWordsOf(samples: readonly Sample[]): WeightedPiece[] | undefined {
  const tally = new Tally();
  let others = 0;
  for (const sample of samples) {
    const isWord = /^[\p{L}\p{M}'’.-]+$/u.test(fromUtf8(sample.bytes) ?? "");
    const word = isWord ? wordAt(sample, 0, sample.bytes.length) : undefined;
    if (word) tally.add(word, sample.weight);
    else if (++others > MOST_OTHER_LINES * samples.length) return undefined;
  }
  return tally.pieces;
}

function wordAt(sample: Sample, from: number, end: number): Piece | undefined {
  return pieceFor(sample, from, end, isCapital(sample.bytes[from]) ? Style.Title : Style.AsIs);
}
