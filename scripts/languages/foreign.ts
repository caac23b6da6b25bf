// Hundreds of languages are written in Latin letters, and the letter models know a few dozen, so
// tokens from the rest fall to whichever is nearest. These tests keep them out.
import { subtitleWords } from "./subtitles.js";
import { turkishWords } from "./turkish.js";

/** Shorter tokens are of use in any language. */
const SHORTEST_TESTED = 4;
/** Further down, a list of subtitles' words has many foreign ones itself. */
const TRUSTED_WORDS = 40_000;

const VIETNAMESE_SYLLABLE =
  /^ ?(ngh?|[cgknpt]h|tr|qu|[bcdđghklmnprstvx])?[aeiouyà-ãè-êìíò-õùúýăĩũơưạ-ỹ]{1,3}(ch|n[gh]|[cmnpt])?$/;

type Test = (token: string) => boolean;

/** Tells whether a token can be of this language. */
export function isNativeTo(locale: string, hasSubtitles: boolean): Test {
  const isNative = testFor(locale, hasSubtitles);
  // Turkish İ in lower case is an i and a dot.
  const small = (token: string): string => token.replaceAll("İ", "i").toLowerCase();
  return (token) => token.trim().length < SHORTEST_TESTED || isNative(small(token));
}

function testFor(locale: string, hasSubtitles: boolean): Test {
  if (locale === "vi") return (text) => VIETNAMESE_SYLLABLE.test(text);
  if (locale === "tr") return startsOrEndsOneOf(turkishWords());
  if (!hasSubtitles) return () => true;
  return startsOrEndsOneOf([...subtitleWords(locale).keys()].slice(0, TRUSTED_WORDS));
}

function startsOrEndsOneOf(words: readonly string[]): Test {
  const ends = new Set<string>();
  for (const word of words) {
    for (let cut = 1; cut < word.length; cut++)
      ends.add(word.slice(0, cut + 1)).add(word.slice(cut));
  }
  return (text) => ends.has(text);
}
