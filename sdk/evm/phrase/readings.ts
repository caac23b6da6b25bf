// The ways in which people and programs write a list of words down, each undone to the list.

/** `\n`, `\x2c`, `\u002c`, `%2C` however often encoded, `=2C`, `&#44;`, `&nbsp;` and tags. */
const ESCAPE =
  /(?:\\x|\\u00|%(?:25)*|=(?=[0-3][\dA-F])|&#x0*)([\da-fA-F]{2})|&#(\d{2,3});|\\u[\da-fA-F]{4}|[\\`][nrtfv]|&\w{2,6};|<\/?\w{1,10}(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'))*\s*\/?>/g;
/** `1st`, which may run into its word, and `twenty-first`, which is two words where `first` is one. */
const ORDINAL = /(?<=\d)(?:st|nd|rd|th)|(?<=twenty)[- ]?(?:first|second|third|fourth)/gi;
const NUMBER_THEN_WORD = /(?<!\d)(\d{1,2})(?!\d)(?:(?:st|nd|rd|th)(?![a-z]))?[^a-z\d]*([a-z]+)/g;
const WORD_THEN_NUMBER = /(?<![a-z])([a-z]+)[^a-z\d]*(\d{1,2})(?!\d)/g;

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]+/g) ?? [];
}

/** Each order of words that the text may stand for. `isWord` tells the words from their labels. */
export function* readingsOf(text: string, isWord: (word: string) => boolean): Generator<string[]> {
  const once = unescaped(text);
  // An escape may itself have been escaped, as `\n` is in a URL.
  const plain = unescaped(once);
  for (const spelling of new Set([text, once, plain, plain.replace(ORDINAL, " ")])) {
    const lower = spelling.toLowerCase();
    yield wordsOf(lower);
    const numbered = [
      [...lower.matchAll(NUMBER_THEN_WORD)].map(([, number, word]) => ({ number, word })),
      [...lower.matchAll(WORD_THEN_NUMBER)].map(([, word, number]) => ({ number, word })),
    ];
    for (const all of numbered) {
      const pairs = all.filter(({ word }) => isWord(word));
      // A stray number, as in "12 word phrase", may come before the list or after it.
      yield byNumber(pairs);
      yield byNumber(pairs.reverse());
    }
    yield* downTheColumns(lower, isWord);
  }
}

/** Also parts `camelCase`, and drops the invisible characters that can sit inside a word. */
function unescaped(text: string): string {
  return text
    .replace(ESCAPE, (_, hex?: string, decimal?: string) =>
      (hex ?? decimal) ? String.fromCharCode(hex ? parseInt(hex, 16) : Number(decimal)) : "\n",
    )
    .replace(/\p{Cf}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2");
}

function byNumber(pairs: readonly { number: string; word: string }[]): string[] {
  const words: string[] = [];
  for (const { number, word } of pairs) words[Number(number)] = word;
  return Array.from(words, (word: string | undefined) => word ?? "");
}

/** Each table of words, that is, each run of lines that hold as many, read column by column. */
function* downTheColumns(text: string, isWord: (word: string) => boolean): Generator<string[]> {
  let rows: string[][] = [];
  for (const line of [
    ...text
      .split("\n")
      .map(wordsOf)
      .filter(({ length }) => length > 0),
    [],
  ]) {
    const isRow = line.length > 1 && line.every(isWord);
    if (rows.length > 0 && (!isRow || line.length !== rows[0].length)) {
      if (rows.length > 1) yield rows[0].flatMap((_, column) => rows.map((row) => row[column]));
      rows = [];
    }
    if (isRow) rows.push(line);
  }
}
