// Lines up values by their keys. A key may first appear in the last row, so the keys are gathered
// in a pass of their own where the source can be read twice.
import { checkWidth, chooseColumns, listed } from "../columns.js";
import { peek } from "../peek.js";
import { type Row, type Table, TableError, type TableOptions, whereIs } from "../table.js";
import { fieldsOf } from "./fields.js";
import type { Item } from "./values.js";

/** In a source that can be read only once, the keys are those of this many rows. */
const HEAD_ROWS = 10_000;

export async function readItems(
  name: string,
  items: AsyncIterable<Item[]>,
  reopen: (() => AsyncIterable<Item[]>) | undefined,
  options: TableOptions,
): Promise<Table> {
  const peeked = await peek(items, reopen ? 1 : HEAD_ROWS, ({ length }) => length);
  const [traitSet, otherSet, labelSet] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for await (const batch of reopen && !peeked.isWhole ? reopen() : peeked.head) {
    for (const item of batch) {
      const { traits, others } = fieldsOf(item);
      for (const key of traits.keys()) traitSet.add(key);
      for (const key of others.keys()) otherSet.add(key);
      if (item.label) labelSet.add(item.label[0]);
      checkWidth(name, traitSet.size + otherSet.size);
    }
  }
  const [traitNames, otherNames] = [[...traitSet], [...otherSet]];
  const labelStart = traitNames.length + otherNames.length;
  if (labelStart === 0) throw new TableError(`${name} has no rows.`);

  // A trait keeps its name, and a key of the same name is told apart by a dot before it.
  const names = [...traitNames];
  for (const key of [...otherNames, ...labelSet]) names.push(names.includes(key) ? `.${key}` : key);
  const defaults = [...(traitNames.length > 0 ? traitNames : otherNames).keys()];
  const chosen = chooseColumns(name, names, options, defaults);
  const unread = names.filter((_, at) => at >= defaults.length && !chosen.includes(at));
  if (!options.columns && unread.length > 0) {
    options.onNote?.(`${name} also has ${listed(unread)}, which --columns or --keep can name.`);
  }

  function toRow(item: Item): Row {
    const { traits, others } = fieldsOf(item);
    const [keys, known] = traits.size + traitSet.size > 0 ? [traits, traitSet] : [others, otherSet];
    const late = options.columns ? undefined : [...keys.keys()].find((key) => !known.has(key));
    if (late !== undefined) {
      throw new TableError(
        `${whereIs(name, item.place)}: "${late}" is in none of the first ${HEAD_ROWS} rows. Give ` +
          "the input as a file, which is read twice.",
      );
    }
    const cellAt = (at: number): string | undefined => {
      if (at < traitNames.length) return traits.get(traitNames[at]);
      return at < labelStart ? others.get(otherNames[at - traitNames.length]) : item.label?.[1];
    };
    return { cells: chosen.map((at) => cellAt(at) ?? ""), place: item.place };
  }

  async function* batches(): AsyncGenerator<Row[]> {
    for await (const batch of peeked.all) yield batch.map(toRow);
  }
  return { name, columns: chosen.map((at) => names[at]), batches: batches() };
}
