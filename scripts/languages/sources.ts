// Each source as the weighted terms of one language. A leading space marks a term that starts a word.
import { evenly, flatten, mix, ranked, select, spaced, type Weights } from "../builder/weights.js";
import { inUsualCase } from "./casing.js";
import { inTraditional, jiebaWords } from "./chinese.js";
import { namesOfPlaces, namesOfThings } from "./cldr.js";
import { qwenTokensOf, webTokensOf } from "./identify.js";
import { readJson } from "./packages.js";
import { isWrittenIn, scriptOf, wordsIn } from "./scripts.js";
import { listedWords } from "./vocabulary.js";

const SUBTITLE_PACKAGES: Readonly<Record<string, string>> = { es: "es-es", pt: "pt-br" };

const SOURCES = {
  web: webTokensOf,
  qwen: qwenTokensOf,
  things: (locale: string) => flatten(evenly(wordsIn(namesOfThings(locale), scriptOf(locale)))),
  places: (locale: string) => evenly(wordsIn(namesOfPlaces(locale), scriptOf(locale))),
  subtitles: subtitleWords,
  jieba: (locale: string) => select(jiebaWords(), isWrittenIn(scriptOf(locale))),
  listed: listedWords,
} satisfies Record<string, (locale: string) => Weights>;

/** How much of a language's text each source stands for. */
export type Shares = Partial<Record<keyof typeof SOURCES, number>>;

export function termsOf(locale: string, shares: Shares): Weights {
  // Most sources have far more Simplified Chinese, so that is converted.
  const source = (name: keyof Shares): Weights =>
    locale === "zh-Hant" && (name === "jieba" || name === "qwen")
      ? inTraditional(SOURCES[name]("zh"))
      : SOURCES[name](locale);
  const terms = mix(
    Object.entries(shares).map(([name, share]) => [source(name as keyof Shares), share]),
  );
  return inUsualCase(terms, locale);
}

function subtitleWords(locale: string): Weights {
  const name = SUBTITLE_PACKAGES[locale] ?? locale;
  const words = readJson<string[]>(`@zxcvbn-ts/language-${name}/src/commonWords.json`);
  const isWord = isWrittenIn(scriptOf(locale));
  return spaced(ranked(words.filter((word) => isWord(word.replace(/['-]/g, "")))));
}
