// What each dictionary is mixed from. docs/languages.md says which shares were set by measuring.
import type { Shares } from "./sources.js";

export interface Recipe {
  readonly description: string;
  /** The most pieces that keep its file within the limits. */
  readonly size: number;
  /** Each language's locale, its share of the dictionary, and the shares of its sources. */
  readonly languages: readonly (readonly [locale: string, share: number, sources: Shares])[];
  /** Its own punctuation, in tiers that are each three times rarer. */
  readonly punctuation: readonly (readonly string[])[];
}

const SUBTITLED: Shares = { subtitles: 62, web: 22, things: 8, places: 1, listed: 7 };
const TOKENS: Shares = { web: 50, qwen: 15, things: 10, places: 1, listed: 24 };
const CHINESE: Shares = { jieba: 55, qwen: 30, things: 5, places: 1, listed: 9 };
const MINOR: Shares = { web: 60, things: 38, places: 2 };

const EUROPEAN = [[".", ", "], ["?"], ["!", "-"]];

const OTHER_LOCALES: Readonly<Record<string, number>> = {
  ...{
    el: 8,
    he: 6,
    hy: 3,
    ka: 3,
    bn: 5,
    as: 0.5,
    pa: 2,
    gu: 2,
    or: 2,
    ta: 3,
    te: 3,
    kn: 2,
    ml: 2,
  },
  ...{
    si: 2,
    am: 3,
    ti: 0.5,
    km: 2,
    lo: 2,
    my: 2,
    bo: 1,
    dz: 0.5,
    mr: 2,
    ne: 1,
    ur: 4,
    ps: 0.5,
    ug: 0.5,
  },
  ...{ ckb: 0.5, sd: 0.5, bg: 2, sr: 2, mk: 0.5, be: 1, kk: 1.5, ky: 0.5, mn: 1, tg: 0.5 },
  ...{
    it: 4,
    pl: 6,
    nl: 3,
    cs: 2,
    sk: 1,
    hu: 2,
    ro: 2,
    sv: 1,
    da: 0.5,
    no: 0.5,
    fi: 1,
    hr: 1,
    sl: 0.5,
  },
  ...{ lt: 1, lv: 1, et: 0.5, ca: 0.5, az: 1, is: 0.5, sq: 0.5, fil: 1, sw: 1, uz: 0.5, mt: 0.3 },
};

export const RECIPES: Readonly<Record<string, Recipe>> = {
  chinese: {
    description: "Chinese, Simplified and Traditional",
    size: 7_000,
    languages: [
      ["zh", 60, CHINESE],
      ["zh-Hant", 40, CHINESE],
    ],
    punctuation: [
      ["。", "，"],
      ["、"],
      ["？", "！"],
      [..."：「」“”《》（）·"],
      [..."；『』【】…—～　"],
    ],
  },
  japanese: {
    description: "Japanese",
    size: 6_000,
    languages: [["ja", 1, TOKENS]],
    punctuation: [
      ["。", "、"],
      ["・"],
      [..."？！「」"],
      [..."（）…～　"],
      [..."『』【】：〜♪☆★０１２３４５６７８９"],
    ],
  },
  korean: {
    description: "Korean",
    size: 6_000,
    languages: [["ko", 1, TOKENS]],
    punctuation: [["."], [", ", "?"], ["!"]],
  },
  russian: {
    description: "Russian and Ukrainian",
    size: 6_000,
    languages: [
      ["ru", 60, TOKENS],
      ["uk", 40, TOKENS],
    ],
    punctuation: [...EUROPEAN, [" «", "»", " —", " –", "'", "’"]],
  },
  arabic: {
    description: "Arabic and Persian",
    size: 7_000,
    languages: [
      ["ar", 55, TOKENS],
      ["fa", 45, TOKENS],
    ],
    punctuation: [["."], ["،", "؟"], ["!", "\u200c"], [..."؛«»", " ؟"]],
  },
  thai: {
    description: "Thai",
    size: 5_000,
    languages: [["th", 1, TOKENS]],
    punctuation: [[" "], ["ๆ", " ๆ"], ["."]],
  },
  hindi: {
    description: "Hindi",
    size: 5_000,
    languages: [["hi", 1, TOKENS]],
    punctuation: [["।"], [", "], ["?", ".", "-", "!"]],
  },
  spanish: {
    description: "Spanish",
    size: 8_000,
    languages: [["es", 1, SUBTITLED]],
    punctuation: [...EUROPEAN, ["¿", "¡"]],
  },
  portuguese: {
    description: "Portuguese",
    size: 8_000,
    languages: [["pt", 1, SUBTITLED]],
    punctuation: EUROPEAN,
  },
  french: {
    description: "French",
    size: 8_000,
    languages: [["fr", 1, SUBTITLED]],
    punctuation: [
      [".", ", "],
      ["-", "’"],
      [" ?", " !", "'"],
      [" «", " »", " :", "?", "!"],
    ],
  },
  german: {
    description: "German",
    size: 8_000,
    languages: [["de", 1, SUBTITLED]],
    punctuation: [...EUROPEAN, [" „", "“"]],
  },
  turkish: {
    description: "Turkish",
    size: 7_000,
    languages: [["tr", 1, TOKENS]],
    punctuation: [["."], [", ", "?", "'"], ["!", "’"]],
  },
  vietnamese: {
    description: "Vietnamese",
    size: 6_000,
    languages: [["vi", 1, TOKENS]],
    punctuation: EUROPEAN,
  },
  indonesian: {
    description: "Indonesian",
    size: 8_000,
    languages: [["id", 1, SUBTITLED]],
    punctuation: EUROPEAN,
  },
  alphabets: {
    description: "Other languages in the common alphabets",
    size: 8_000,
    languages: Object.entries(OTHER_LOCALES).map(([locale, share]) => [locale, share, MINOR]),
    punctuation: [...EUROPEAN, [..."।،؟۔։።፣។။၊།"]],
  },
};
