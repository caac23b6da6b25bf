import { readFileSync } from "node:fs";

const UNWANTED = new RegExp(
  readFileSync(new URL("unwanted.txt", import.meta.url), "utf8")
    .replace(/^#.*/gm, "")
    .trim()
    .replace(/\s+/g, "|")
    .replaceAll("_", "(?:^| )"),
);

/** One letter three times over, or capitals inside a word, are page furniture and code. */
const NO_WORD = /([^\u0e00-\u0eff])\1\1|[a-z][A-Z]/;

/** The dictionaries are published on chains for good, so slurs, spam and junk get no piece. */
export function isWanted(term: string): boolean {
  return !NO_WORD.test(term) && !UNWANTED.test(term.toLowerCase());
}
