// The tokenizers learned far more Chinese than Japanese, and a letter model cannot tell the two
// apart in a token with no kana.
import { range } from "../builder/marks.js";
import { cached } from "./cached.js";

const KANJI = /[\u4e00-\u9fff]/g;
const KANA = /[\u3041-\u30fc]/;

/** The rows of JIS X 0208 with its first level of kanji, and their cells, as EUC-JP numbers them. */
const FIRST_LEVEL_ROWS = range(0xb0, 0xd0);
const CELLS = range(0xa1, 0xff);

/** Words all in kanji are left to the other sources. */
export function isJapanese(token: string): boolean {
  const kanji = token.match(KANJI) ?? [];
  return (kanji.length < 2 || KANA.test(token)) && kanji.every((each) => everydayKanji().has(each));
}

const everydayKanji = cached((): ReadonlySet<string> => {
  const codes = FIRST_LEVEL_ROWS.flatMap((row) => CELLS.flatMap((cell) => [row, cell]));
  return new Set(new TextDecoder("euc-jp").decode(Uint8Array.from(codes)).match(KANJI));
});
