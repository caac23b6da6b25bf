import { wordlist } from "@scure/bip39/wordlists/english.js";
import { memoize } from "../../sdk/codec/memoize.js";

const FRAGMENTS = [
  ...[
    "the",
    "of",
    "Dragon",
    "golden",
    "USDC",
    "ETH",
    "camelCase",
    "SNAKE_CASE",
    "iPhone",
    "I",
    "a",
  ],
  ...["lab", "acid", "because", "canyon", "math", "zebra", "XKQ", "NFTs", "of the", "Of", "don't"],
  ...[
    "#1234",
    "42",
    "0x1f",
    "3.14",
    "-",
    "_",
    "/",
    ", ",
    ". ",
    ": ",
    '"',
    "(",
    ")",
    "<b>",
    "&",
    "%20",
  ],
  ...["é", "e\u0301", "€", "Ç、.", "世界", "Привет", "🚀", "👩‍👩‍👧", "’", "\ufeff", "\uffff"],
  ...[" ", "  ", "\t", "\n", "\r\n", "\0", "\x1b[31m", "\x7f", "\x80"],
];

/** The texts of a dictionary's pieces by code length, less those that are not whole characters. */
const rowsOf = memoize((dictionary) =>
  Object.values(dictionary.pieces)
    .map((row) => row.match(/(?<=^[+_~]| [+_~])[^% ]+(?= |$)/g))
    .filter(Boolean),
);

/** A seeded source of test data (mulberry32). */
export class Random {
  constructor(private state) {}

  below(limit) {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  bytes(length) {
    return Uint8Array.from({ length }, () => this.below(256));
  }

  phrase(wordCount) {
    return Array.from({ length: wordCount }, () => this.pick(wordlist)).join(" ");
  }

  /** Words, marks, scripts and controls, in mixed case and spacing. */
  text(mostFragments = 10) {
    const recase = this.pick([
      (text) => text,
      (text) => text,
      (text) => text.toUpperCase(),
      titleCase,
    ]);
    const fragments = Array.from({ length: this.below(mostFragments + 1) }, () => {
      const fragment = this.below(2) ? this.pick(FRAGMENTS) : this.pick(wordlist);
      return (this.below(8) ? recase(fragment) : fragment) + (this.below(4) ? " " : "");
    });
    return this.below(8) ? fragments.join("").trimEnd() : fragments.join("");
  }

  /** A packed dictionary's own pieces, in any case and spacing, among other text. */
  textIn(dictionary, mostPieces = 8) {
    const rows = rowsOf(dictionary);
    return Array.from({ length: this.below(mostPieces + 1) }, () => {
      const piece = this.below(8) ? this.pick(this.pick(rows)) : this.text(1);
      return (this.below(8) ? piece : piece.toUpperCase()) + (this.below(2) ? " " : "");
    }).join("");
  }

  /** The fields of a record, many of them short or empty. */
  texts(next = (most) => this.text(most)) {
    return Array.from({ length: this.below(9) }, () => next(this.pick([0, 2, 2, 10])));
  }

  /** A copy with one bit flipped, or some bytes cut, inserted or repeated. */
  mutate(bytes) {
    const copy = [...bytes];
    const at = this.below(copy.length);
    this.pick([
      () => (copy[at] ^= 1 << this.below(8)),
      () => (copy[at] ^= 1 << this.below(8)),
      () => copy.splice(at),
      () => copy.splice(at, 1),
      () => copy.splice(at + 1, 0, this.pick([0, 0xff, this.below(256)])),
      () => copy.push(...copy.slice(at)),
    ])();
    return Uint8Array.from(copy);
  }
}

function titleCase(text) {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
