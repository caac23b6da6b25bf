// Tokens do not say which language they are from. A letter model of each language that shares their
// script divides each token's weight among those languages.
import { type Entry, select, type Weights, weightsOf } from "../builder/weights.js";
import { cached } from "./cached.js";
import { namesOfCountries, namesOfThings } from "./cldr.js";
import { isJapanese } from "./japanese.js";
import { isWrittenIn, type Script, scriptOf, wordsIn } from "./scripts.js";
import { o200kTokens, qwenTokens } from "./tokens.js";
import { listedWords } from "./vocabulary.js";

/** A letter is predicted from this many before it. */
const CONTEXT = 2;
/** The count at which a context is trusted as much as the next shorter one. */
const SMOOTHING = 8;
const UNSEEN_LETTER = 1 / 5_000;
/** A language that would get less of a token than this gets none. */
const LEAST_PART = 0.02;

/** How often a run of letters was seen, and the runs that continue it. */
interface Run {
  count: number;
  readonly next: Map<string, Run>;
}

/** The o200k tokens of one language. */
export function webTokensOf(locale: string): Weights {
  return partOf(locale, o200kOf(scriptOf(locale)));
}

/** The Qwen3 tokens of one language. */
export function qwenTokensOf(locale: string): Weights {
  return partOf(locale, qwenOf(scriptOf(locale)));
}

const o200kOf = cached((script: Script) => select(o200kTokens(), isWrittenIn(script)));
const qwenOf = cached((script: Script) => qwenTokens(isWrittenIn(script)));

function partOf(locale: string, tokens: Weights): Weights {
  const script = scriptOf(locale);
  const totals = totalsOf(script)(tokens);
  const least = LEAST_PART / script.locales[locale];
  return weightsOf(
    [...tokens].flatMap(([token, weight], at): Entry[] => {
      if (locale === "ja" && !isJapanese(token)) return [];
      const part = likelihood(modelOf(locale), token.toLowerCase()) / totals[at];
      return part > least ? [[token, weight * part]] : [];
    }),
  );
}

/** For each token, its likelihood summed over the languages. */
const totalsOf = cached(({ locales }: Script) =>
  cached((tokens: Weights): Float64Array => {
    const texts = [...tokens.keys()].map((token) => token.toLowerCase());
    const totals = new Float64Array(texts.length);
    for (const [locale, share] of Object.entries(locales)) {
      const model = modelOf(locale);
      texts.forEach((text, at) => (totals[at] += share * likelihood(model, text)));
    }
    return totals;
  }),
);

const modelOf = cached((locale: string): Run => {
  const texts = [
    ...namesOfThings(locale),
    ...namesOfCountries(locale),
    ...listedWords(locale).keys(),
  ];
  const root: Run = { count: 0, next: new Map() };
  for (const word of new Set(wordsIn(texts, scriptOf(locale)))) {
    const text = word.toLowerCase();
    for (let from = 0; from < text.length; from++) {
      let run = root;
      run.count++;
      for (const letter of text.slice(from, from + CONTEXT + 1)) {
        if (!run.next.has(letter)) run.next.set(letter, { count: 0, next: new Map() });
        run = run.next.get(letter) as Run;
        run.count++;
      }
    }
  }
  return root;
});

function likelihood(root: Run, text: string): number {
  // The runs that end before the next letter, by their length.
  const contexts: (Run | undefined)[] = [root];
  let product = 1;
  for (const letter of text) {
    let chance = UNSEEN_LETTER;
    let context: Run | undefined = root;
    for (let length = 0; length <= CONTEXT; length++) {
      const run: Run | undefined = context?.next.get(letter);
      chance = ((run?.count ?? 0) + SMOOTHING * chance) / ((context?.count ?? 0) + SMOOTHING);
      context = contexts[length + 1];
      contexts[length + 1] = run;
    }
    product *= chance;
  }
  return product;
}
