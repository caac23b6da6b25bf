// The styles and controls change only a to z. So a word that starts with another letter needs a
// twin with a capital, and one that starts with a to z is kept in lower case unless it is a name.
// Unicode never changes the case pairs of the letters met here, so these calls are reproducible.
import { type Entry, mix, rewrite, select, type Weights, weightsOf } from "../builder/weights.js";
import { cached } from "./cached.js";
import { o200kTokens } from "./tokens.js";

/** A word keeps its capital if web text has it this many times as often as not. */
const CAPITAL_ODDS = 3;
/** Of the words that start with a capital, in sentences and names together. */
const CAPITALISED = 0.17;
const ALL_CAPITALS = 0.008;

/** German nouns end so, or in a shorter noun of at least this length. */
const NOUN_ENDING =
  /..(ung(en)?|[hk]eit(en)?|schaft(en)?|ion(en)?|tät(en)?|nis(se)?|mus|erin(nen)?)$/;
const SHORTEST_NOUN = 4;

export function inUsualCase(terms: Weights, locale: string): Weights {
  const usual = rewrite(terms, (term) => {
    // A token that starts with a capital and no space began a line.
    const word = term[0] === term[0].toLowerCase() ? term : ` ${term}`;
    if (!/^ [A-Za-z][^A-Z]*$/.test(word)) return word;
    const lower = word.slice(0, 2).toLowerCase() + word.slice(2);
    return (isName(lower) ?? (locale === "de" && looksLikeNoun(lower)))
      ? capitalise(lower, locale)
      : lower;
  });
  const twinned = select(
    usual,
    (term) => /^ [^\0-\x7f]/.test(term) || (locale === "tr" && term.startsWith(" i")),
  );
  const share = [...twinned.keys()].reduce((sum, term) => sum + (usual.get(term) ?? 0), 0);
  return mix([
    [
      weightsOf(
        [...usual].map(([term, weight]): Entry => [
          term,
          twinned.has(term) ? weight * (1 - CAPITALISED) : weight,
        ]),
      ),
      1 - share * CAPITALISED,
    ],
    [rewrite(twinned, (term) => capitalise(term, locale)), share * CAPITALISED],
    [
      rewrite(usual, (term) => term.replace(/[^\0-\x7fß]/g, (letter) => upper(letter, locale))),
      ALL_CAPITALS,
    ],
  ]);
}

/** By web text, or `undefined` if that has the word in neither case. */
function isName(word: string): boolean | undefined {
  const [capital, small] = [capitalise(word, ""), word].map((each) => caseWeights().get(each) ?? 0);
  return capital + small === 0 ? undefined : capital > CAPITAL_ODDS * small;
}

const caseWeights = cached(() => o200kTokens());

function looksLikeNoun(word: string): boolean {
  if (NOUN_ENDING.test(word)) return true;
  for (let from = 4; from <= word.length - SHORTEST_NOUN; from++) {
    const known = isName(` ${word.slice(from)}`);
    if (known !== undefined) return known;
  }
  return false;
}

function capitalise(word: string, locale: string): string {
  return ` ${upper(word[1], locale)}${word.slice(2)}`;
}

/** Georgian has capitals in Unicode, but not in use. */
function upper(letter: string, locale: string): string {
  if (locale === "ka") return letter;
  return locale === "tr" && letter === "i" ? "İ" : letter.toUpperCase();
}
