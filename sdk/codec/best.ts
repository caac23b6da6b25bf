import { checkList, type Dictionary, isPacked } from "./dictionary.js";
import { MAX_TEXT_BYTES } from "./limits.js";
import {
  type BoundTable,
  boundTableOf,
  leastBytes,
  type Outline,
  outlineOf,
} from "./packed/bound.js";
import { codebookOf } from "./packed/codebook.js";
import { encode, textToBytes } from "./payload.js";
import { checkTexts, encodeRecord, mapFields } from "./record/record.js";

/** This much of a text is enough to guess the dictionary that wins it. */
const GUESS_BYTES = 16;

/**
 * The shortest of a text's payloads with these dictionaries; the first wins a tie.
 *
 * @example
 * encodeBest([english, ...languages], "金の竜");
 */
export function encodeBest(
  dictionaries: readonly Dictionary[],
  text: string | Uint8Array,
): Uint8Array {
  const tables = tablesOf(dictionaries);
  return shortest(tables, [outlineOf(textToBytes(text))], 1, (at) =>
    encode(dictionaries[at], text),
  );
}

/**
 * The shortest of a list's records with these dictionaries; the first wins a tie.
 *
 * @example
 * encodeBestRecord([english, ...languages], ["金の竜", "", "銀の剣"]);
 */
export function encodeBestRecord(
  dictionaries: readonly Dictionary[],
  texts: readonly string[],
): Uint8Array {
  const tables = tablesOf(dictionaries);
  const fields = mapFields(checkTexts(texts), (text) => outlineOf(textToBytes(text)));
  // A header, then at least a nibble for each field and one for the end.
  const overhead = 2 + (fields.length >> 1);
  return shortest(tables, fields, overhead, (at) => encodeRecord(dictionaries[at], texts));
}

/** A classic dictionary has none, and is always tried. */
function tablesOf(dictionaries: readonly Dictionary[]): (BoundTable | undefined)[] {
  return [...checkList(dictionaries)].map((each) =>
    isPacked(each) ? boundTableOf(codebookOf(each)) : undefined,
  );
}

/** Starts with a guess, and then tries only the dictionaries whose bounds leave them a chance. */
function shortest(
  tables: readonly (BoundTable | undefined)[],
  texts: readonly Outline[],
  overhead: number,
  encodeWith: (at: number) => Uint8Array,
): Uint8Array {
  let lowest = Infinity;
  let guess = 0;
  const bounds = tables.map((table, at) => {
    const bound = boundOf(table, texts, lowest, GUESS_BYTES);
    if (table && bound < lowest) [lowest, guess] = [bound, at];
    return bound;
  });

  let best = encodeWith(guess);
  let winner = guess;
  const roomFor = (at: number): number => best.length - overhead - (at < winner ? 0 : 1);
  const rivals: number[] = [];
  tables.forEach((table, at) => {
    if (at === guess || bounds[at] > roomFor(at)) return;
    bounds[at] = boundOf(table, texts, roomFor(at), MAX_TEXT_BYTES);
    if (bounds[at] <= roomFor(at)) rivals.push(at);
  });
  for (const at of rivals.sort((a, b) => bounds[a] - bounds[b])) {
    if (bounds[at] > roomFor(at)) continue;
    const encoded = encodeWith(at);
    if (encoded.length - overhead <= roomFor(at)) [best, winner] = [encoded, at];
  }
  return best;
}

/** At most the bytes that the texts take with no headers. It may stop short once over `enough`. */
function boundOf(
  table: BoundTable | undefined,
  texts: readonly Outline[],
  enough: number,
  limit: number,
): number {
  let bound = 0;
  for (let at = 0; table && at < texts.length && bound <= enough; at++) {
    bound += leastBytes(table, texts[at], enough - bound, limit);
  }
  return bound;
}
