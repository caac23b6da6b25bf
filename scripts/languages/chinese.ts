import { type Entry, rewrite, type Weights, weightsOf } from "../builder/weights.js";
import { cached } from "./cached.js";
import { loadModule, readText } from "./packages.js";

interface OpenCC {
  Converter(options: { from: string; to: string }): (text: string) => string;
}

/** Rarer entries of jieba's list have made-up counts. */
const LEAST_COUNT = 20;

/** Its longer entries are mostly the names of offices, and of people in the novels it was made from. */
const LONGEST_WORD = 4;
const LONGEST_PERSON = 2;

/** The word counts of the jieba segmenter, in Simplified Chinese. */
export const jiebaWords: () => Weights = cached(() =>
  weightsOf(
    readText("@node-rs/jieba/dict.txt")
      .split("\n")
      .flatMap((line): Entry[] => {
        const [word, count, tag = ""] = line.split(" ");
        const longest = tag.startsWith("nr") ? LONGEST_PERSON : LONGEST_WORD;
        return Number(count) >= LEAST_COUNT && word.length <= longest
          ? [[word, Number(count)]]
          : [];
      }),
  ),
);

/** As they are written in Taiwan. */
export function inTraditional(words: Weights): Weights {
  return rewrite(words, converter());
}

const converter = cached(() => loadModule<OpenCC>("opencc-js").Converter({ from: "cn", to: "tw" }));
