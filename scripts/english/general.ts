// General English, drawn from the packages. A leading space marks a term that starts a word.
import { subtitleWords, webTokens, wikipediaWords } from "./packages.js";
import {
  blend,
  evenly,
  flatten,
  ranked,
  rewrite,
  select,
  spaced,
  type Weights,
} from "../builder/weights.js";

export interface GeneralEnglish {
  /** Words at their frequency in speech and writing. */
  readonly common: Weights;
  /** Spoken words, with the rare ones raised. */
  readonly broad: Weights;
  /** Words of both Wikipedia and the web, which are more technical. */
  readonly technical: Weights;
  /** The words of the vocabulary lists that are also common English. */
  readonly commonListed: Weights;
  /** These three are too rare to be kept whole: they teach the word parts. */
  readonly names: Weights;
  readonly abbreviations: Weights;
  readonly fragments: Weights;
}

/** Both word lists split contractions at the apostrophe, which leaves these. */
const SCRAPS =
  /^([b-hj-z]|ll|re|ve|(do|did|does|is|was|are|were|could|would|should|have|has|had|ai)n)$/;

/** These still encode, but get no piece in a list that is published on chains for good. */
const SLURS =
  /^(nigg(er|a)|negro(es)?|fag(got)?|dyke|tranny|kike|spic|chink|gook|jap|wop|coon|retard(ed)?)s?$/;

/** The ranks in Wikipedia past which most words are names, and most short ones abbreviations. */
const NAMES_FROM = 40_000;
const ABBREVIATIONS_FROM = 5_000;
const LONGEST_ABBREVIATION = 4;
/** Only every third name is used, to keep the build short. */
const NAME_STRIDE = 3;

/** A word keeps its capital if web text has it this many times as often as not. */
const CAPITAL_ODDS = 3;

/** `listed` holds the terms of the vocabulary lists, whose case is kept. */
export function generalEnglish(listed: Weights): GeneralEnglish {
  const subtitles = subtitleWords();
  const wikipedia = wikipediaWords().filter((word) => !SLURS.test(word));
  const tokens = ranked(webTokens());

  // A stored capital saves a control in a sentence, but rules the piece out in a lower-case tag.
  function usualCase(word: string): string {
    const capitalised = word[0].toUpperCase() + word.slice(1);
    const isName =
      subtitles.has(capitalised) &&
      (tokens.get(` ${capitalised}`) ?? 0) > CAPITAL_ODDS * (tokens.get(` ${word}`) ?? 0);
    return word === "i" || (isName && !listed.has(word)) ? capitalised : word;
  }
  const asWords = (words: Weights): Weights => rewrite(words, (word) => ` ${usualCase(word)}`);
  const isShort = (word: string): boolean => word.length <= LONGEST_ABBREVIATION;

  const spoken = select(
    rewrite(subtitles, (word) => word.toLowerCase()),
    (word) => /^[a-z]+$/.test(word) && !SCRAPS.test(word) && !SLURS.test(word),
  );
  const written = ranked(wikipedia.slice(0, NAMES_FROM));
  const web = rewrite(
    select(tokens, (token) => /^ [a-z]{5,}$/.test(token)),
    (token) => token.trim(),
  );
  const common = blend(spoken, written);
  const names = wikipedia
    .slice(NAMES_FROM)
    .filter((word, at) => at % NAME_STRIDE === 0 && !isShort(word));
  return {
    common: asWords(common),
    broad: asWords(flatten(spoken)),
    technical: asWords(blend(written, web)),
    commonListed: asWords(blend(listed, common)),
    names: spaced(evenly(names)),
    abbreviations: spaced(evenly(wikipedia.slice(ABBREVIATIONS_FROM).filter(isShort))),
    fragments: select(tokens, (token) => /^[a-z]+$/.test(token) && isShort(token)),
  };
}
