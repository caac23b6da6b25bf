// Pieces are learned in rounds: parse the samples with the real encoder, keep the pieces that
// save the most bits, and propose new ones by merging neighbours.
import { NO_CONTROL, tailOf, takesSpace } from "../../codec/packed/casing.js";
import type { Parse } from "../../codec/packed/parser.js";
import { isControl, REQUIRED_COUNT } from "../../codec/packed/piece.js";
import type { WeightedPiece } from "../huffman.js";
import { Model, Tally } from "./model.js";
import { pieceFor, type Sample } from "./sample.js";

export interface LearningPlan {
  /** The most pieces to end with, the required ones included. */
  size: number;
  /** Taken off each count before its saving is judged, so that chance finds are not kept. */
  discount: number;
  /** How many rounds propose new pieces. */
  growingRounds: number;
}

const SHRINKING_ROUNDS = 4;

/** While growing, the model may hold this many times its final size. */
const GROWTH_ROOM = 1.5;

export function roundsOf(plan: LearningPlan): number {
  return plan.growingRounds + SHRINKING_ROUNDS;
}

/** Runs one round, numbered from 0. */
export function learnRound(
  model: Model,
  samples: readonly Sample[],
  plan: LearningPlan,
  round: number,
): Model {
  const merges = round < plan.growingRounds ? new Tally() : undefined;
  const counts = countUses(model, samples, merges);
  const roundsLeft = Math.min(SHRINKING_ROUNDS, roundsOf(plan) - 1 - round);
  const room = plan.size * (1 + ((GROWTH_ROOM - 1) * roundsLeft) / SHRINKING_ROUNDS);

  const used = model.pieces.map((piece, index) => ({ ...piece, weight: counts[index] }));
  const kept = mostSaving(model, used.slice(REQUIRED_COUNT), plan, room - REQUIRED_COUNT, true);
  const proposed = mostSaving(model, merges?.pieces ?? [], plan, plan.size / 2, false);
  return new Model([...used.slice(0, REQUIRED_COUNT), ...kept, ...proposed], model.floor);
}

/** How often the samples use each piece. Also tallies the pieces that merging would make. */
export function countUses(model: Model, samples: readonly Sample[], merges?: Tally): Float64Array {
  const counts = new Float64Array(model.pieces.length);
  for (const sample of samples) {
    const parse = model.parser.parse(sample.bytes);
    for (const index of parse.indexes) counts[index] += sample.weight;
    if (merges) tallyMerges(model, sample, parse, merges);
  }
  return counts;
}

/** A piece merges with the control before it, and with the piece after it. */
function tallyMerges(model: Model, sample: Sample, { style, indexes }: Parse, merges: Tally): void {
  const propose = (from: number, end: number): void => {
    const piece = pieceFor(sample, from, end, style);
    if (piece) merges.add(piece, sample.weight);
  };
  let previous = 0;
  let from = 0;
  let control = NO_CONTROL;
  for (const index of indexes) {
    const { kind, text } = model.pieces[index];
    if (isControl(kind)) {
      control = kind;
      continue;
    }
    const spaced = takesSpace(kind, control, tailOf(sample.bytes, from));
    const end = from + Number(spaced) + text.length;
    if (control !== NO_CONTROL) propose(from, end);
    if (from > 0) propose(previous, end);
    [previous, from, control] = [from, end, NO_CONTROL];
  }
}

function mostSaving(
  model: Model,
  pieces: readonly WeightedPiece[],
  { discount }: LearningPlan,
  room: number,
  inModel: boolean,
): WeightedPiece[] {
  return pieces
    .flatMap((piece, at) => {
      const expected = piece.weight - discount;
      if (expected <= 0) return [];
      const without = model.respell(piece, inModel ? REQUIRED_COUNT + at : undefined).cost;
      const saving = expected * (without - model.costOf(expected));
      return saving > 0 ? [{ piece, saving }] : [];
    })
    .sort((a, b) => b.saving - a.saving)
    .slice(0, Math.floor(room))
    .map(({ piece }) => piece);
}
