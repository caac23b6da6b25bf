// The writing systems. Ranges are spelled out, as `\p{…}` changes with the engine's Unicode version.
import { range } from "../builder/marks.js";

export interface Script {
  /** The inside of a character class: all that words are made of. */
  readonly letters: string;
  /** Whether words have spaces between them. */
  readonly isSpaced: boolean;
  /** Its commonest languages, by CLDR locale, with their rough shares of its text on the web. */
  readonly locales: Readonly<Record<string, number>>;
}

function script(letters: string, locales: Script["locales"], isSpaced: boolean = true): Script {
  return { letters, locales, isSpaced };
}

export const SCRIPTS: readonly Script[] = [
  script("A-Za-zÀ-ÖØ-öø-ſƏƠơƯưȘ-țɓɗəʻ\u0300\u0301ƙṣṢẠ-ỹ", {
    ...{ en: 20, es: 8, pt: 8, fr: 8, de: 8, nl: 6, tr: 3, id: 3, vi: 2, it: 3, pl: 2 },
    ...{ cs: 1, sk: 1, hu: 1, ro: 1, sv: 1, da: 1, no: 1, fi: 1, hr: 1, sl: 1, lt: 1, lv: 1 },
    ...{ et: 1, ca: 1, az: 1, is: 1, sq: 1, fil: 1, sw: 1, uz: 1, mt: 1, yo: 1, ha: 1 },
    ...{ cy: 0.5, eu: 0.5, eo: 0.5 },
  }),
  script("\u0400-\u045f\u0490-\u04e9", {
    ru: 30,
    uk: 4,
    bg: 2,
    sr: 1,
    mk: 1,
    be: 1,
    kk: 2,
    ky: 1,
    mn: 1,
    tg: 1,
    tt: 1,
    ba: 0.5,
  }),
  script("\u0621-\u0652\u0670-\u06d3\u06d5\u200c", {
    ar: 10,
    fa: 5,
    ur: 3,
    ps: 1,
    ug: 1,
    ckb: 0.3,
    sd: 1,
  }),
  script("\u0900-\u0963\u0971-\u097f", { hi: 6, mr: 2, ne: 1 }),
  script(
    "\u3005\u3041-\u3096\u30a1-\u30fa\u30fc\u4e00-\u9fff",
    { zh: 8, "zh-Hant": 2, ja: 3 },
    false,
  ),
  script("\uac00-\ud7a3\u3131-\u3163", { ko: 1 }),
  script("\u0e01-\u0e3a\u0e40-\u0e4e", { th: 1 }, false),
  script("\u0386\u0388-\u03ce", { el: 1 }),
  script("\u05b0-\u05bc\u05bf\u05c1\u05c2\u05d0-\u05ea\u05f0-\u05f2", { he: 8, yi: 1 }),
  script("\u0531-\u0556\u0561-\u0587", { hy: 1 }),
  script("\u10d0-\u10f0", { ka: 1 }),
  script("\u0981-\u09e3\u09f0\u09f1", { bn: 3, as: 1 }),
  script("\u0a01-\u0a5e\u0a70-\u0a75", { pa: 1 }),
  script("\u0a81-\u0ae3", { gu: 1 }),
  script("\u0b01-\u0b63\u0b71", { or: 1 }),
  script("\u0b82-\u0bd7", { ta: 1 }),
  script("\u0c00-\u0c63", { te: 1 }),
  script("\u0c81-\u0ce3", { kn: 1 }),
  script("\u0d01-\u0d63\u0d7a-\u0d7f", { ml: 1 }),
  script("\u0d82-\u0ddf\u0df2\u200d", { si: 1 }),
  script("\u1200-\u135a", { am: 3, ti: 1 }),
  script("\u0780-\u07b0", { dv: 1 }),
  script("\u0710-\u073f", { syr: 1 }),
  script("\u07ca-\u07f5", { nqo: 1 }),
  script("\u2d30-\u2d6f", { zgh: 1 }),
  script("\u1c5a-\u1c7d", { sat: 1 }),
  script("\u1780-\u17d3", { km: 1 }, false),
  script("\u0e81-\u0ecd\u0edc\u0edd", { lo: 1 }, false),
  script("\u1000-\u103f", { my: 1 }, false),
  script("\u0f0b\u0f40-\u0fbc", { bo: 1, dz: 1 }, false),
];

export function scriptOf(locale: string): Script {
  const found = SCRIPTS.find(({ locales }) => locale in locales);
  if (!found) throw new Error(`No script lists the locale ${locale}.`);
  return found;
}

/** The runs of a script's letters in some texts, as terms: a space marks one that starts a word. */
export function wordsIn(texts: readonly string[], { letters, isSpaced }: Script): string[] {
  const words = texts.join("\n").match(new RegExp(`[${letters}]+`, "g")) ?? [];
  return isSpaced ? words.map((word) => ` ${word}`) : words;
}

/** Tells whether a term is all of a script's letters, after a space or none. */
export function isWrittenIn({ letters }: Script): (term: string) => boolean {
  const pattern = new RegExp(`^ ?[${letters}]+$`);
  return (term) => pattern.test(term);
}

export function lettersOf(script: Script): string[] {
  const characters = range(0x41, 0xd800).map((code) => String.fromCharCode(code));
  return characters.filter(isWrittenIn(script));
}
