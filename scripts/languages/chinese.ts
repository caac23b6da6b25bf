import { createRequire } from "node:module";
import { type Entry, rewrite, type Weights, weightsOf } from "../builder/weights.js";
import { cached } from "./cached.js";
import { readText } from "./packages.js";

interface OpenCC {
  Converter(options: { from: string; to: string }): (text: string) => string;
}

/** Rarer entries of jieba's list have made-up counts. */
const LEAST_COUNT = 20;

/** The word counts of the jieba segmenter, in Simplified Chinese. */
export function jiebaWords(): Weights {
  return weightsOf(
    readText("@node-rs/jieba/dict.txt")
      .split("\n")
      .flatMap((line): Entry[] => {
        const [word, count] = line.split(" ");
        return Number(count) >= LEAST_COUNT ? [[word, Number(count)]] : [];
      }),
  );
}

/** As they are written in Taiwan. */
export function inTraditional(words: Weights): Weights {
  return rewrite(words, converter());
}

const converter = cached(() =>
  (createRequire(import.meta.url)("opencc-js") as OpenCC).Converter({ from: "cn", to: "tw" }),
);
