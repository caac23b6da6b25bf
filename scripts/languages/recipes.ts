// What each dictionary is mixed from. docs/languages.md says what was set by measuring.
import type { Shares } from "./sources.js";

export interface Recipe {
  readonly description: string;
  /** About the most pieces that keep its file within the limits. */
  readonly size: number;
  /** Each language's locale, its share of the dictionary, and the shares of its sources. */
  readonly languages: readonly (readonly [locale: string, share: number, sources: Shares])[];
  /** Its own punctuation and digits, in tiers that are each three times rarer. */
  readonly punctuation: readonly (readonly string[])[];
  /** The words that its titles leave in lower case. */
  readonly minorWords?: string;
  /** The words in a hundred that need a control for their capital; 1 unless given. */
  readonly capitals?: number;
}

const SUBTITLED: Shares = { subtitles: 52, web: 22, things: 7, names: 3, listed: 16 };
const TOKENS: Shares = { web: 38, qwen: 20, things: 9, names: 3, listed: 30 };
const CHINESE: Shares = { jieba: 65, qwen: 18, things: 4, names: 2, listed: 11 };
const TURKISH: Shares = { spelling: 48, web: 10, qwen: 12, things: 6, names: 2, listed: 22 };
const OTHER: Shares = { web: 62, things: 33, names: 4, listed: 30 };

const SPARSE: Shares = { web: 25, things: 15, names: 3, pairs: 35, listed: 40 };

/** The tokenizers have few words of these languages, or none. */
const SPARSE_LOCALES = [
  "am",
  "ti",
  "or",
  "pa",
  "si",
  "km",
  "lo",
  "my",
  "dz",
  "yi",
  "syr",
  "nqo",
  "zgh",
];

const EUROPEAN = [[".", ", "], ["?"], ["!", "-"]];

/** The catch-all's languages. A script of its own, or many speakers, earns a larger share. */
const OTHER_LOCALES: Readonly<Record<string, number>> = {
  ...{ el: 9, he: 6, hy: 3, ka: 3, am: 4, ti: 0.5, yi: 0.5 },
  ...{
    dv: 1.5,
    syr: 1.5,
    nqo: 1.5,
    zgh: 2,
    sat: 1.5,
    dz: 0.3,
    tt: 0.5,
    ba: 0.5,
    cy: 0.5,
    eu: 0.5,
    eo: 0.5,
  },
  ...{ bn: 5, as: 0.5, pa: 2, gu: 2, or: 2.5, ta: 3, te: 3, kn: 2, ml: 2, si: 2.5, mr: 2, ne: 1 },
  ...{ km: 2.5, lo: 3, my: 2.5, bo: 2, ur: 4, ps: 0.5, ug: 0.5, ckb: 0.5, sd: 0.5 },
  ...{ bg: 2, sr: 2, mk: 0.5, be: 1, kk: 1.5, ky: 0.5, mn: 1, tg: 0.5 },
  ...{ it: 4, pl: 5, nl: 3, cs: 2, sk: 1, hu: 2, ro: 2, sv: 1, da: 0.5, no: 0.5, fi: 1, hr: 1 },
  ...{ sl: 0.5, lt: 1, lv: 1, et: 0.5, ca: 0.5, az: 1, is: 0.5, sq: 0.5, fil: 1, sw: 1, uz: 0.5 },
  ...{ mt: 0.3, yo: 0.5, ha: 0.3 },
};

export const RECIPES: Readonly<Record<string, Recipe>> = {
  chinese: {
    description: "Chinese, Simplified and Traditional",
    size: 9_500,
    languages: [
      ["zh", 58, CHINESE],
      ["zh-Hant", 42, CHINESE],
    ],
    punctuation: [
      ["。", "，"],
      [],
      ["、", "？", "！"],
      [..."：「」“”《》（）·"],
      [..."；『』【】…—～\u3000"],
    ],
  },
  japanese: {
    description: "Japanese",
    size: 8_000,
    languages: [["ja", 1, TOKENS]],
    punctuation: [
      ["。", "、"],
      [],
      [..."・？！「」"],
      [..."（）…～\u3000"],
      [..."『』【】：〜♪☆★０１２３４５６７８９"],
    ],
  },
  korean: {
    description: "Korean",
    size: 8_500,
    languages: [["ko", 1, TOKENS]],
    punctuation: [["."], [", ", "?"], ["!"], [], [..."~·…"]],
  },
  russian: {
    description: "Russian and Ukrainian",
    size: 8_700,
    languages: [
      ["ru", 58, TOKENS],
      ["uk", 42, TOKENS],
    ],
    punctuation: [...EUROPEAN, [" «", "»", " —", " –", "'", "’"], [" №", "…", "ʼ"]],
  },
  arabic: {
    description: "Arabic and Persian",
    size: 9_600,
    languages: [
      ["ar", 55, TOKENS],
      ["fa", 45, TOKENS],
    ],
    punctuation: [
      ["."],
      ["،", "؟"],
      ["!", "\u200c"],
      [..."؛«»", " ؟", " ،"],
      [..."ـ٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹"],
    ],
  },
  thai: {
    description: "Thai",
    size: 6_500,
    languages: [["th", 1, TOKENS]],
    punctuation: [[" "], [], ["ๆ", " ๆ", "."], [], [], [..."ฯ฿๐๑๒๓๔๕๖๗๘๙"]],
  },
  hindi: {
    description: "Hindi",
    size: 6_800,
    languages: [["hi", 1, TOKENS]],
    punctuation: [["।"], [", "], ["?", ".", "-", "!", " ।"], [], [], [..."॥०१२३४५६७८९"]],
  },
  spanish: {
    description: "Spanish",
    size: 9_500,
    languages: [["es", 1, SUBTITLED]],
    punctuation: [...EUROPEAN, ["¿", "¡"], [" ¿", " ¡", " «", "»", "º", "€"]],
    minorWords: "de del la las el los y en con para por al",
    capitals: 2,
  },
  portuguese: {
    description: "Portuguese",
    size: 9_500,
    languages: [["pt", 1, SUBTITLED]],
    punctuation: [...EUROPEAN, [], [..."ºª"]],
    minorWords: "de do da dos das em no na com para ao",
    capitals: 2,
  },
  french: {
    description: "French",
    size: 9_500,
    languages: [["fr", 1, SUBTITLED]],
    punctuation: [
      [".", ", "],
      ["-", "’"],
      [" ?", " !", "'"],
      [" «", " »", " :", "?", "!"],
      [..."\u00a0\u202f…€"],
    ],
    minorWords: "de du des la le les et en au aux d' l'",
    capitals: 2,
  },
  german: {
    description: "German",
    size: 9_100,
    languages: [["de", 1, SUBTITLED]],
    punctuation: [...EUROPEAN, [" „", "“"], [" –", "€"]],
    minorWords: "der die das des dem den von und im mit für",
    capitals: 4,
  },
  turkish: {
    description: "Turkish",
    size: 9_800,
    languages: [["tr", 1, TURKISH]],
    punctuation: [["."], [", ", "?", "'"], ["!", "’"]],
    minorWords: "ve ile",
    capitals: 2,
  },
  vietnamese: {
    description: "Vietnamese",
    size: 9_000,
    languages: [["vi", 1, TOKENS]],
    punctuation: EUROPEAN,
    capitals: 3,
  },
  indonesian: {
    description: "Indonesian",
    size: 9_700,
    languages: [["id", 1, SUBTITLED]],
    punctuation: EUROPEAN,
    minorWords: "dan yang dari untuk",
    capitals: 3,
  },
  alphabets: {
    description: "Other languages in the common alphabets",
    size: 10_400,
    languages: Object.entries(OTHER_LOCALES).map(([locale, share]) => [
      locale,
      share,
      SPARSE_LOCALES.includes(locale) ? SPARSE : OTHER,
    ]),
    punctuation: [
      [".", ", ", " "],
      ["?"],
      [..."!-।،"],
      [..."؟۔։՝።፣፡។။၊།’«»"],
      [..."\u200b\u200c\u200d„”׳״՞᱾"],
    ],
  },
};
