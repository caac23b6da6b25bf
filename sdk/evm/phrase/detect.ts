import { validateMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { memoize } from "../../codec/memoize.js";
import { readingsOf, wordsOf } from "./readings.js";

/** Whether these words make a phrase with a valid checksum. */
type Judge = (spellings: readonly string[]) => boolean;

const PHRASE_LENGTHS = [12, 15, 18, 21, 24];
const [SHORTEST_PHRASE, LONGEST_PHRASE] = [12, 24];
const [SHORTEST_WORD, LONGEST_WORD] = [3, 8];
/** BIP-39 chose its words so that this many letters name one. */
const TELLING_LETTERS = 4;
/** As many other words as may stand between two of a phrase, as in `the next word is legal`. */
const MAX_LABEL_WORDS = 4;
/** A word that is not of the list, such as `and`, may follow each so many of a phrase. */
const WORDS_A_STRAY = 6;
/** Bounds the search through letters that can be parted into words in very many ways. */
const MAX_PARTINGS = 20_000;

/** Each word by its own spelling, and by every start of it that names it. */
const spellingsOf = /* @__PURE__ */ memoize((words: string[]) => {
  const spellings = new Map<string, string>();
  for (const word of words) {
    for (let end = Math.min(TELLING_LETTERS, word.length); end <= word.length; end++) {
      spellings.set(word.slice(0, end), word);
    }
  }
  return spellings;
});

/**
 * Whether a text holds an English BIP-39 phrase with a valid checksum, alone or among other words:
 * in any case, with any separators, escapes or labels, in columns, or cut to four letters a word.
 */
export function containsSeedPhrase(text: string): boolean {
  const plain = text.normalize("NFKD");
  if (plain.length < SHORTEST_PHRASE * SHORTEST_WORD) return false;
  const words = wordsOf(plain);
  const isPhrase = newJudge();

  // One run of 12 in 16 passes by chance, so most longer phrases hide one. A bare line of a
  // phrase's length is therefore judged whole, or as two phrases, unless it says what it is.
  const isBare = /^[a-z ]*$/i.test(text.trim()) && !/\b(seed|phrase|secret)\b/i.test(text);
  if (
    isBare &&
    PHRASE_LENGTHS.includes(words.length) &&
    words.every(isWhole) &&
    !isLabelled(words, 2)
  ) {
    return isPhrase(words) || (isPhrase(words.slice(0, 12)) && isPhrase(words.slice(12)));
  }
  for (const reading of readingsOf(plain, isWord)) {
    if (holdsPhrase(reading, isPhrase) || holdsBrokenPhrase(reading, isPhrase)) return true;
  }
  return words.some((letters) => holdsJoinedPhrase(letters, isPhrase));
}

function isWord(spelling: string): boolean {
  return spellingsOf(wordlist).has(spelling);
}

function isWhole(spelling: string): boolean {
  return spellingsOf(wordlist).get(spelling) === spelling;
}

/** Remembers its refusals: a text long enough to need many checks, and to fail all, repeats itself. */
function newJudge(): Judge {
  const refused = new Set<string>();
  return (spellings) => {
    const phrase = spellings.map((spelling) => spellingsOf(wordlist).get(spelling)).join(" ");
    if (!refused.has(phrase) && validateMnemonic(phrase, wordlist)) return true;
    refused.add(phrase);
    return false;
  };
}

/** Looks at words in a row, and at every second, third or fourth, for those that follow labels. */
function holdsPhrase(words: readonly string[], isPhrase: Judge): boolean {
  for (let stride = 1; stride <= 1 + MAX_LABEL_WORDS; stride++) {
    for (let start = 0; start < words.length; start++) {
      const run: string[] = [];
      for (let at = start; run.length < LONGEST_PHRASE && isWord(words[at]); at += stride) {
        if (!PHRASE_LENGTHS.includes(run.push(words[at]))) continue;
        const isApart = stride === 1 || standsApart(words.slice(start, at + 1), stride);
        if (isApart && isPhrase(run)) return true;
      }
    }
  }
  return false;
}

/** Looks at whole words in a row, past a stray one now and then. */
function holdsBrokenPhrase(words: readonly string[], isPhrase: Judge): boolean {
  return words.some((_, start) => {
    const run: string[] = [];
    for (let at = start; at < words.length && run.length < LONGEST_PHRASE; at++) {
      const strays = at - start - run.length;
      if (!isWhole(words[at])) {
        if (run.length < WORDS_A_STRAY * (strays + 1)) break;
      } else if (PHRASE_LENGTHS.includes(run.push(words[at])) && strays > 0 && isPhrase(run)) {
        return true;
      }
    }
    return false;
  });
}

/** Whether labels stand between the words, and not just more words of one long list. */
function standsApart(span: readonly string[], stride: number): boolean {
  const between = span.filter((_, at) => at % stride !== 0);
  return !between.every(isWord) || isLabelled(span, stride);
}

/** Whether one label recurs before or after each of the varied words, as `word` might. */
function isLabelled(span: readonly string[], stride: number): boolean {
  const kinds = Array.from(
    { length: stride },
    (_, place) => new Set(span.filter((_, at) => at % stride === place)).size,
  );
  return kinds.includes(1) && kinds.some((count) => count > 1);
}

/** For words that are written with nothing between them, whole or at four letters each. */
function holdsJoinedPhrase(letters: string, isPhrase: Judge): boolean {
  let partings = 0;
  const goesOn = (
    at: number,
    run: readonly string[],
    isPart: (part: string) => boolean,
  ): boolean => {
    if (PHRASE_LENGTHS.includes(run.length) && isPhrase(run)) return true;
    if (run.length === LONGEST_PHRASE) return false;
    const last = Math.min(letters.length, at + LONGEST_WORD);
    for (let end = at + SHORTEST_WORD; end <= last && partings < MAX_PARTINGS; end++) {
      const part = letters.slice(at, end);
      if (isPart(part) && ++partings && goesOn(end, [...run, part], isPart)) return true;
    }
    return false;
  };
  const isCut = (part: string): boolean => part.length <= TELLING_LETTERS && isWord(part);
  for (let start = 0; start <= letters.length - SHORTEST_PHRASE * SHORTEST_WORD; start++) {
    if (goesOn(start, [], isWhole) || goesOn(start, [], isCut)) return true;
  }
  return false;
}
