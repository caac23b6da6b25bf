// The pieces that are set rather than learned. The lists are model-written, commonest tier first.
import { readVocabulary } from "./vocabulary.js";
import { evenly, mix, tiered, type Weights, weightsOf } from "./weights.js";

/** A word's space is implied only after a letter or digit, so marks carry their own spaces. */
export const PUNCTUATION: Weights = tiered([
  [", ", ".", "-", ": "],
  [" ", "'s", " (", ")", "_", "?", " #", ". ", " - ", "/", '"'],
  ["!", "'", ":", ",", " & ", ' "', '" ', ") ", "(", "#"],
  ["’s", "+", " +", "%", "% ", " $", "$", "&", "@", " @", "; ", "? ", "! ", '."', ',"', ', "'],
  [
    ...[" / ", " | ", " + ", " [", "[", "]", "] ", " '", "' ", "...", "=", "*", ";", '?"', '!"'],
    ...[".com", ".eth", ".io", ".org", ".js", "https://", "'t", "'d", "'ll", "’t", " – ", " — "],
    ...["“", "”", "’", ".”"],
  ],
  [
    ...["<", ">", "{", "}", "|", "~", "`", " `", "` ", "\\", "^", "\n", "\t", " = ", " -> ", "), "],
    ...[").", "): ", "!!", "--", "__", "::", "()", '":"', '","', '{"', '"}', '":', " “", ",”"],
    ...[".xyz", ".net", ".app", ".fi", ".json", ".png", ".sol", "www.", "http://", "ipfs://"],
    ...["'re", "'ve", "'m", "’re", "’ve", "’m", "’ll", "’d", "\r\n", " <", "> ", " %", " *"],
  ],
]);

export const ACCENTS: Weights = tiered([
  [..."é"],
  [..."áíóñüöäèãç"],
  [..."àâêëîïôúûåøßõÉ"],
  [..."ìòùýæœąćčęěğıłńőřśşšūźżžāōÀÁÄÅÇÍÑÓÖØÜİŁŠ"],
]);

export const EMOJI: Weights = readVocabulary(new URL("emoji.txt", import.meta.url));

const DIGITS = [..."0123456789"];
const HEX_DIGITS = [..."0123456789abcdef"];

/** A long number is a word of one or two digits, then parts of two. */
export const NUMBERS: Weights = mix([
  [weightsOf(range(0, 101).map((value) => [` ${value}`, numberWeight(value)])), 34],
  [weightsOf(range(0, 10).map((value) => [`${value}`, numberWeight(value)])), 20],
  [evenly(pairsOf(DIGITS)), 24],
  [evenly(pairsOf(HEX_DIGITS)), 15],
  [evenly(range(2015, 2036).map((year) => ` ${year}`)), 3],
  [
    tiered([
      [" 0x", "000", "00"],
      [",000", "0000", ".0", ".5", "st", "nd", "rd", "th"],
      ["00000000"],
    ]),
    4,
  ],
]);

/**
 * As byte strings: the first three bytes of the emoji from U+1F300 to U+1FAFF, and the bytes that
 * end any character. An emoji with no piece of its own then takes two pieces rather than four.
 */
export const CHARACTER_BYTES: Weights = mix([
  [evenly(range(0x8c, 0xac).map((byte) => `\xf0\x9f${String.fromCharCode(byte)}`)), 1],
  [evenly(range(0x80, 0xc0).map((byte) => String.fromCharCode(byte))), 3],
]);

export function range(from: number, end: number): number[] {
  return Array.from({ length: end - from }, (_, at) => from + at);
}

function pairsOf(digits: readonly string[]): string[] {
  return digits.flatMap((first) => digits.map((second) => first + second));
}

/** Peaks at 1 and 2, and favours round numbers. */
function numberWeight(value: number): number {
  return (value >= 10 && value % 10 === 0 ? 3 : 1) / (Math.abs(value - 1.5) + 1.5);
}
