// Lines up values by their keys. A key may first appear in the last row, so the keys are gathered
// in a pass of their own where the source can be read twice.
import { checkWidth, chooseColumns, listed, lookAlikes } from "../columns.js";
import { peek } from "../peek.js";
import { type Row, type Table, TableError, type TableOptions, whereIs } from "../table.js";
import { FailureCheck } from "./failures.js";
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
  const failures = new FailureCheck();
  let rowCount = 0;
  for await (const batch of reopen && !peeked.isWhole ? reopen() : peeked.head) {
    for (const item of batch) {
      const { traits, others, tokenList } = fieldsOf(item);
      if (tokenList) {
        throw new TableError(
          `${whereIs(name, item.place)}: one row holds several tokens, under "${tokenList}". Save ` +
            "that list by itself.",
        );
      }
      failures.see(item);
      rowCount++;
      for (const key of traits.keys()) traitSet.add(key);
      for (const key of others.keys()) otherSet.add(key);
      if (item.label) labelSet.add(item.label[0]);
      checkWidth(name, traitSet.size + otherSet.size);
    }
  }
  failures.finish(name);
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

  const alike = lookAlikes(defaults.map((at) => names[at]));
  if (alike) {
    options.onNote?.(`${name}: "${alike.join('" and "')}" are spelled apart, so are two columns.`);
  }
  if (names[0] === "1" && rowCount > 1 && options.headerLine === undefined) {
    options.onNote?.(
      `${name}: the first row is read as data. If it is a header, add --header-line 1.`,
    );
  }
  // Many rows have a list of tags, but a list of objects in each may be a server's pages.
  const inList = rowCount === 1 ? /\.2(\.|$)/ : /\.2\./;
  const spread = traitSet.size === 0 && otherNames.find((key) => inList.test(key));
  if (spread && !options.columns) {
    options.onNote?.(
      `${name} is read as ${rowCount === 1 ? "one row" : `${rowCount} rows`}. If the rows are the ` +
        `items of "${spread.split(inList)[0]}", save that list by itself.`,
    );
  }

  const bare: { count: number; first?: Item["place"] } = { count: 0 };
  function toRow(item: Item): Row {
    const { traits, others } = fieldsOf(item);
    const [keys, known] = traits.size + traitSet.size > 0 ? [traits, traitSet] : [others, otherSet];
    if (keys.size === 0) {
      bare.count++;
      bare.first ??= item.place;
    }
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
    if (bare.first === undefined || options.columns) return;
    const others =
      bare.count > 1 ? ` So ${bare.count > 2 ? "are" : "is"} ${bare.count - 1} more.` : "";
    options.onNote?.(
      `${whereIs(name, bare.first)}: read as an empty row, as it has no ` +
        `${traitSet.size > 0 ? "traits" : "keys"}.${others}`,
    );
  }
  return { name, columns: chosen.map((at) => names[at]), batches: batches() };
}
