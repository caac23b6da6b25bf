import type { PackedDictionary } from "../../codec/dictionary.js";
import { DictionaryError } from "../../codec/errors.js";
import { Header } from "../../codec/header.js";
import { MAX_PIECES } from "../../codec/packed/piece.js";
import { stringsOf } from "../build-classic.js";
import { buildPacked } from "../build-packed.js";
import { assignCodes, type WeightedPiece } from "../huffman.js";
import { countUses, type LearningPlan, learnRound, roundsOf } from "./learn.js";
import { Model, REQUIRED_COUNT, Tally } from "./model.js";
import { listedWordsOf, type Sample, samplesOf, unitsOf } from "./sample.js";

export interface TrainOptions {
  /**
   * The most pieces to keep, from 261 to 65,536. Defaults to 8,192, or for a word list to enough
   * for all of its words.
   */
  size?: number;
  /** The second header byte, from 0 to 255. Defaults to a byte of the dictionary's hash. */
  tag?: number;
  description?: string;
  /** Called after each step with the share of the work done, ending on 1. */
  onProgress?: (fraction: number) => void;
}

const DEFAULT_SIZE = 8192;
const GROWING_ROUNDS = 10;

/** The weight of a byte or control that the sample never uses. */
const UNSEEN_WEIGHT = 0.02;
/** Taken off each count, as a sample overstates whatever happens to be in it. */
const DISCOUNT = 0.5;

/** A word list's words together weigh this many times the pieces that spell other text. */
const WORD_LIST_ODDS = 4;
/** The most pieces that a word list spends on spelling other text. */
const WORD_LIST_SPELLING_SIZE = 512;

/** Pieces are found in about this much of a large sample, and then weighed on all of it. */
const LEARNING_BYTES = 2_000_000;

/**
 * Trains a packed dictionary on a sample of your own labels, or on a word list, in any language.
 * The same lines, in any order, give the same dictionary. Text unlike the sample still encodes.
 *
 * @example
 * const dictionary = await trainDictionary(["Iron Sword of Fire", "Iron Shield of Frost"]);
 * const file = JSON.stringify(dictionary); // read it back with parseDictionary
 */
export async function trainDictionary(
  lines: Iterable<string>,
  options: TrainOptions = {},
): Promise<PackedDictionary> {
  const { tag, description = "Trained dictionary", onProgress } = options;
  checkRange("size", options.size ?? DEFAULT_SIZE, REQUIRED_COUNT, MAX_PIECES);
  checkRange("tag", tag ?? 0, 0, 0xff);
  const samples = samplesOf(stringsOf(lines));
  const words = listedWordsOf(samples);

  const pieces = words
    ? await piecesForWordList(samples, words, options)
    : await piecesForLabels(samples, options.size ?? DEFAULT_SIZE, options);
  const dictionary = buildPacked(assignCodes(pieces), { header: Header.Trained, tag, description });
  onProgress?.(1);
  return dictionary;
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new DictionaryError(`The ${name} must be a whole number from ${least} to ${most}.`);
  }
}

async function piecesForLabels(
  samples: readonly Sample[],
  size: number,
  { onProgress }: TrainOptions,
): Promise<WeightedPiece[]> {
  const totalBytes = samples.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const stride = Math.ceil(totalBytes / LEARNING_BYTES);
  const learningSet = samples.filter((_, at) => at % stride === 0);
  const units = unitsOf(learningSet);

  const plan: LearningPlan = { size, discount: 1, growingRounds: GROWING_ROUNDS };
  const seeds = units.filter(({ weight }) => weight > 1).slice(0, 4 * size);
  let model = new Model(seeds, UNSEEN_WEIGHT);
  for (let round = 0; round < roundsOf(plan); round++) {
    model = learnRound(model, learningSet, plan, round);
    onProgress?.((round + 1) / (roundsOf(plan) + 1));
    // Lets a page repaint, and a terminal take Ctrl-C.
    await new Promise((resolve) => setTimeout(resolve));
  }

  const counts = countUses(model, samples);
  const tally = new Tally();
  model.pieces.forEach((piece, index) => {
    if (index < REQUIRED_COUNT) tally.add(piece, counts[index] + UNSEEN_WEIGHT);
    else if (counts[index] > 0) tally.add(piece, counts[index] - DISCOUNT);
  });
  // Words seen once fill the room left. They were kept out of the rounds so that word parts get
  // the weight that new words will need.
  for (const unit of units) {
    if (model.respell(unit).indexes.length > 1) tally.add(unit, 1 - DISCOUNT);
  }
  return tally.pieces.slice(0, size);
}

/** A word list shows each word once, yet its words are what will be written. */
async function piecesForWordList(
  samples: readonly Sample[],
  words: readonly WeightedPiece[],
  options: TrainOptions,
): Promise<WeightedPiece[]> {
  const { size = Math.min(MAX_PIECES, words.length + WORD_LIST_SPELLING_SIZE) } = options;
  // With no room for every word, word parts serve the whole list better than some of its words.
  if (words.length + REQUIRED_COUNT > size) return piecesForLabels(samples, size, options);

  const spellingSize = Math.min(WORD_LIST_SPELLING_SIZE, size - words.length);
  const spelling = await piecesForLabels(samples, spellingSize, options);
  const totalOf = (pieces: readonly WeightedPiece[]): number =>
    pieces.reduce((sum, { weight }) => sum + weight, 0);
  const scale = (WORD_LIST_ODDS * totalOf(spelling)) / totalOf(words);
  const tally = new Tally();
  for (const piece of spelling) tally.add(piece, piece.weight);
  for (const word of words) tally.add(word, scale * word.weight);
  return tally.pieces;
}
