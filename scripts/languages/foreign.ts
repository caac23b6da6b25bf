// Hundreds of languages are written in Latin letters, and the letter models know a few dozen, so
// tokens from the rest fall to whichever is nearest. These tests keep them out.
import { subtitleWords } from "./subtitles.js";

/** Shorter tokens are of use in any language. */
const SHORTEST_TESTED = 4;
/** Further down, a list of subtitles' words has many foreign ones itself. */
const TRUSTED_WORDS = 40_000;

const VIETNAMESE_SYLLABLE =
  /^ ?(ngh?|[cgknpt]h|tr|qu|[bcdđghklmnprstvx])?[aeiouyà-ãè-êìíò-õùúýăĩũơưạ-ỹ]{1,3}(ch|n[gh]|[cmnpt])?$/;

/** Turkish has no q, w or x, no vowel after a vowel, and few words that start with two consonants. */
const TURKISH = /^(?!.*[aeıioöuü]{2})(?! [^aeıioöuü]{2})[\u0307 a-pr-vyzçğıöşüâ]+$/;

const PATTERNS: Partial<Record<string, RegExp>> = { vi: VIETNAMESE_SYLLABLE, tr: TURKISH };

/** Tells whether a token can be of this language. */
export function isNativeTo(locale: string, hasSubtitles: boolean): (token: string) => boolean {
  const pattern = PATTERNS[locale];
  if (!pattern && !hasSubtitles) return () => true;
  const isNative = pattern ? (text: string) => pattern.test(text) : startsOrEndsWord(locale);
  return (token) => token.trim().length < SHORTEST_TESTED || isNative(token.toLowerCase());
}

function startsOrEndsWord(locale: string): (text: string) => boolean {
  const ends = new Set<string>();
  for (const word of [...subtitleWords(locale).keys()].slice(0, TRUSTED_WORDS)) {
    for (let cut = 1; cut < word.length; cut++)
      ends.add(word.slice(0, cut + 1)).add(word.slice(cut));
  }
  return (text) => ends.has(text);
}
