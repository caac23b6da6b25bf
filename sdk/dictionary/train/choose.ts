import type { PackedDictionary } from "../../codec/dictionary.js";
import { Header } from "../../codec/header.js";
import { MAX_PIECES, REQUIRED_COUNT } from "../../codec/packed/piece.js";
import { buildPacked } from "../build-packed.js";
import { assignCodes, type WeightedPiece } from "../huffman.js";
import { countUses, type LearningPlan, learnRound, roundsOf } from "./learn.js";
import { Model, Tally } from "./model.js";
import type { TrainOptions } from "./options.js";
import { type Counted, listedWordsOf, type Sample, samplesOf, unitsOf } from "./sample.js";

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

export async function learnDictionary(
  lines: readonly Counted[],
  options: TrainOptions,
): Promise<PackedDictionary> {
  const { size = DEFAULT_SIZE, tag, description = "Trained dictionary", onProgress } = options;
  const samples = samplesOf(lines);
  const words = listedWordsOf(samples);
  const pieces = await (words
    ? piecesForWordList(samples, words, options)
    : piecesForLabels(samples, size, options));
  const dictionary = buildPacked(assignCodes(pieces), { header: Header.Trained, tag, description });
  onProgress?.(1);
  return dictionary;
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
