import type { ClassicDictionary } from "../dictionary.js";

/** A classic dictionary's words and their IDs in hex, both ways. */
class Table {
  private reverse?: Map<string, string>;

  constructor(readonly wordsById: ReadonlyMap<string, string>) {}

  /** A word that is listed twice is written with its last ID, as the original writes it. */
  idOf(word: string): string | undefined {
    if (!this.reverse) {
      const reverse = (this.reverse = new Map<string, string>());
      this.wordsById.forEach((each, id) => reverse.set(each, id));
    }
    return this.reverse.get(word);
  }
}

const tables = new WeakMap<ClassicDictionary, Table>();

export function tableOf(dictionary: ClassicDictionary): Table {
  let table = tables.get(dictionary);
  if (!table) {
    const { words } = dictionary;
    const wordsById = new Map<string, string>();
    for (const id in words) if (words[id][0]) wordsById.set(id, words[id][0]);
    tables.set(dictionary, (table = new Table(wordsById)));
  }
  return table;
}

/** A dictionary whose `words` object, which is slow to make at v2's size, is made only if read. */
export function dictionaryOf(
  version: number,
  description: string,
  wordsById: Map<string, string>,
): ClassicDictionary {
  let words: ClassicDictionary["words"] | undefined;
  const dictionary = {
    version,
    description,
    get words(): ClassicDictionary["words"] {
      return (words ??= Object.fromEntries(Array.from(wordsById, ([id, word]) => [id, [word]])));
    },
  };
  tables.set(dictionary, new Table(wordsById));
  return dictionary;
}
