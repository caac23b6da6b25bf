// The words of film subtitles, ranked by their use.
import { ranked, spaced, type Weights } from "../builder/weights.js";
import { cached } from "./cached.js";
import { readJson } from "./packages.js";
import { isWrittenIn, scriptOf } from "./scripts.js";

/** Where the package's name for a language is not CLDR's. */
const PACKAGES: Readonly<Record<string, string>> = { es: "es-es", pt: "pt-br" };

/** UTF-8 that was read as Latin-1. */
const MISREAD = /[ãâ][œ¼¤¶©]/;

export const subtitleWords: (locale: string) => Weights = cached((locale: string) => {
  const name = PACKAGES[locale] ?? locale;
  const words = readJson<string[]>(`@zxcvbn-ts/language-${name}/src/commonWords.json`);
  const isWord = isWrittenIn(scriptOf(locale));
  return spaced(
    ranked(words.filter((word) => isWord(word.replace(/['-]/g, "")) && !MISREAD.test(word))),
  );
});
