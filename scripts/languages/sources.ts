// Each source as the weighted terms of one language. A leading space marks a term that starts a word.
import { evenly, flatten, mix, select, type Weights } from "../builder/weights.js";
import { inUsualCase, withCapitals } from "./casing.js";
import { inTraditional, jiebaWords } from "./chinese.js";
import { namesOfCountries, namesOfThings } from "./cldr.js";
import { properNames } from "./faker.js";
import { isNativeTo } from "./foreign.js";
import { qwenTokensOf, webTokensOf } from "./identify.js";
import { isWrittenIn, scriptOf, wordsIn } from "./scripts.js";
import { subtitleWords } from "./subtitles.js";
import { turkishTerms } from "./turkish.js";
import { isWanted } from "./unwanted.js";
import { listedWords } from "./vocabulary.js";

/** The longer names are mostly those of remote islands. */
const LONGEST_COUNTRY = 9;

const SOURCES = {
  web: webTokensOf,
  qwen: qwenTokensOf,
  subtitles: subtitleWords,
  jieba: (locale: string) => select(jiebaWords(), isWrittenIn(scriptOf(locale))),
  spelling: turkishTerms,
  things: thingWords,
  names: nameWords,
  pairs: letterPairs,
  listed: listedWords,
} satisfies Record<string, (locale: string) => Weights>;

type Source = keyof typeof SOURCES;

/** How much of a language's text each source stands for. */
export type Shares = Partial<Record<Source, number>>;

/** These have little Traditional Chinese or none, so their Simplified Chinese is converted. */
const SIMPLIFIED: readonly Source[] = ["web", "qwen", "jieba", "listed"];

export function termsOf(locale: string, shares: Shares): Weights {
  const isNative = isNativeTo(locale, "subtitles" in shares);
  const read = (source: Source): Weights => {
    const isConverted = locale === "zh-Hant" && SIMPLIFIED.includes(source);
    const terms = select(SOURCES[source](isConverted ? "zh" : locale), isWanted);
    if (isConverted) return select(inTraditional(terms), isWanted);
    return source === "web" || source === "qwen" ? select(terms, isNative) : terms;
  };
  const terms = mix(
    Object.entries(shares).map(([source, share]) => [read(source as Source), share]),
  );
  return withCapitals(inUsualCase(terms, locale), locale);
}

function thingWords(locale: string): Weights {
  const script = scriptOf(locale);
  const words = flatten(evenly(wordsIn(namesOfThings(locale), script)));
  if (script.isSpaced) return words;
  // With no spaces to cut at, a phrase is known by the shorter name that it starts or ends with.
  const isPhrase = (name: string): boolean =>
    [...name].some(
      (_, cut) => cut > 1 && (words.has(name.slice(0, cut)) || words.has(name.slice(-cut))),
    );
  return select(words, (name) => !isPhrase(name));
}

function nameWords(locale: string): Weights {
  const countries = namesOfCountries(locale).filter(({ length }) => length <= LONGEST_COUNTRY);
  const lists = [...properNames(locale), countries];
  return mix(lists.map((names) => [evenly(wordsIn(names, scriptOf(locale))), 1]));
}

/** Where words are few, the learner would keep them whole and have nothing to spell others with. */
function letterPairs(locale: string): Weights {
  const words = wordsIn([...namesOfThings(locale), ...namesOfCountries(locale)], scriptOf(locale));
  return evenly(words.flatMap((word) => word.match(/ ?..?/g) ?? []));
}
