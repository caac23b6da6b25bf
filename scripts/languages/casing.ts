// The styles and controls change only a to z. So a word that starts with one of those is kept in
// lower case unless it is a name, and any other word needs a twin with a capital.
// Unicode never changes a pair of cases, so changing case gives the same on every engine.
import { type Entry, rewrite, type Weights, weightsOf } from "../builder/weights.js";
import { o200kTokens } from "./tokens.js";

/** A word keeps its capital if web text has it this many times as often as not. */
const CAPITAL_ODDS = 3;
/** The shares of words with a capital and in capitals, in sentences and names together. */
const CAPITALISED = 0.17;
const IN_CAPITALS = 0.01;
/** Greek names and signs are often in capitals, which drop their accents. */
const GREEK_IN_CAPITALS = 0.14;

/** German nouns end so, or in a shorter noun of at least this length. */
const NOUN_ENDING = /..((ung|[hk]eit|schaft|ion|tät)(en)?|nis(se)?|mus|erin(nen)?)$/;
const SHORTEST_NOUN = 4;

export function inUsualCase(terms: Weights, locale: string): Weights {
  return rewrite(terms, (term) => {
    // A token with a capital and no space before it began a line.
    const word = term[0] === term[0].toLowerCase() ? term : ` ${term}`;
    if (!/^ [A-Za-z][^A-Z]*$/.test(word)) return word;
    const small = word.slice(0, 2).toLowerCase() + word.slice(2);
    const hasCapital =
      isName(small) ?? (word !== small || (locale === "de" && isGermanNoun(small)));
    return hasCapital ? capitalise(small, "en") : small;
  });
}

export function withCapitals(terms: Weights, locale: string): Weights {
  const beyondStyles = locale === "tr" ? /[^\0-\x7f]|i/g : /[^\0-\x7fß]/g;
  const inCapitals = locale === "el" ? GREEK_IN_CAPITALS : IN_CAPITALS;
  return weightsOf(
    [...terms].flatMap(([term, weight]): Entry[] => {
      const plain =
        locale === "el"
          ? term
              .normalize("NFD")
              .replace(/\u0301/g, "")
              .normalize()
          : term;
      const needsTwin = term[0] === " " && term.search(beyondStyles) === 1;
      return [
        [term, weight * (1 - CAPITALISED - inCapitals)],
        [needsTwin ? capitalise(term, locale) : term, weight * CAPITALISED],
        [plain.replace(beyondStyles, (letter) => upper(letter, locale)), weight * inCapitals],
      ];
    }),
  );
}

/** By web text, or `undefined` if that has the word in neither case. */
function isName(word: string): boolean | undefined {
  const [capital, small] = [capitalise(word, "en"), word].map(
    (each) => o200kTokens().get(each) ?? 0,
  );
  return capital + small === 0 ? undefined : capital > CAPITAL_ODDS * small;
}

function isGermanNoun(word: string): boolean {
  if (NOUN_ENDING.test(word)) return true;
  for (let from = SHORTEST_NOUN; from <= word.length - SHORTEST_NOUN; from++) {
    const known = isName(` ${word.slice(from)}`);
    if (known !== undefined) return known;
  }
  return false;
}

function capitalise(word: string, locale: string): string {
  return ` ${upper(word[1], locale)}${word.slice(2)}`;
}

/** Georgian has capitals in Unicode, but hardly in use. */
function upper(letter: string, locale: string): string {
  if (locale === "ka") return letter;
  return locale === "tr" && letter === "i" ? "İ" : letter.toUpperCase();
}
