import { existsSync } from "node:fs";
import { readVocabulary } from "../builder/vocabulary.js";
import { rewrite, type Weights } from "../builder/weights.js";
import { scriptOf } from "./scripts.js";

/**
 * A locale's model-written terms, if it has any. White space separates them, `_` stands for a space
 * in a phrase, and `-` starts an ending.
 */
export function listedWords(locale: string): Weights {
  const file = new URL(`vocabulary/${locale}.txt`, import.meta.url);
  if (!existsSync(file)) return new Map();
  const start = scriptOf(locale).isSpaced ? " " : "";
  return rewrite(readVocabulary(file, /\s+/), (term) =>
    (term.startsWith("-") ? term.slice(1) : start + term).replaceAll("_", " "),
  );
}
