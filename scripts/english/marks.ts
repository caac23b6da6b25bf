// The pieces that are set rather than learned: punctuation, numbers and accents. The
// lists are model-written.
import { type Entry, mix, tiered, type Weights, weightsOf } from "./weights.js";

/** A word's space is implied only after a letter or digit, so marks carry their own spaces. */
export const PUNCTUATION: Weights = tiered([
  [", ", ".", "-", ": "],
  [" ", "'s", " (", ")", "_", "?", " #", ". ", " - ", "/", '"'],
  ["!", "'", ":", ",", " & ", ' "', '" ', ") ", "(", "#"],
  ["’s", "+", " +", "%", "% ", " $", "$", "&", "@", " @", "; ", "? ", "! ", '."', ',"', ', "'],
  [
    ...[" / ", " | ", " + ", " [", "[", "]", "] ", " '", "' ", "...", "=", "*", ";", '?"', '!"'],
    ...[".com", ".eth", ".io", ".org", ".js", "https://", "'t", "'d", "'ll", "’t", " – ", " — "],
  ],
  [
    ...["<", ">", "{", "}", "|", "~", "`", " `", "` ", "\\", "^", "\n", "\t", " = ", " -> ", "), "],
    ...[").", "): ", "!!", "--", "__", "::", "()", '":"', '","', '{"', '"}', '":', " “", ".”"],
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

function range(from: number, end: number): number[] {
  return Array.from({ length: end - from }, (_, at) => from + at);
}

/** Small and round numbers are the commonest. */
function numberWeight(value: number): number {
  return (value >= 10 && value % 10 === 0 ? 3 : 1) / (Math.abs(value - 1.5) + 1.5);
}

const HEX_DIGITS = [..."0123456789abcdef"];

/** A long number is a word of one or two digits, then parts of two. */
export const NUMBERS: Weights = mix([
  [weightsOf(range(0, 101).map((value): Entry => [` ${value}`, numberWeight(value)])), 40],
  [weightsOf(range(0, 10).map((value): Entry => [`${value}`, numberWeight(value)])), 25],
  [weightsOf(range(0, 100).map((value): Entry => [`${value}`.padStart(2, "0"), 1])), 25],
  [weightsOf(range(2015, 2036).map((year): Entry => [` ${year}`, 1])), 3],
  [
    tiered([
      [" 0x", "000", "00"],
      [",000", "0000", ".0", ".5", "st", "nd", "rd", "th"],
      ["00000000"],
    ]),
    4,
  ],
  [weightsOf(HEX_DIGITS.flatMap((a) => HEX_DIGITS.map((b): Entry => [a + b, 1]))), 5],
]);
