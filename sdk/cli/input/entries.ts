// The cleaned entries of a word list or a sample: its lines, or the cells of a table's columns.
import { checkEntries, entryOf } from "../../dictionary/entries.js";
import { checkCells, type Row, type Table } from "../../table/table.js";
import { CliError } from "../errors.js";
import { grouped, note } from "../output.js";
import { openTable } from "../tables/open.js";
import { asksForTable, type TableFlags } from "../tables/options.js";
import type { TextSource } from "./encodings.js";

export interface ListFlags extends TableFlags {
  normalize?: boolean;
}

/** In order and with its repeats, as both decide a classic dictionary's IDs. */
export async function readWords(source: TextSource, flags: ListFlags): Promise<string[]> {
  const table = await openTable(source, flags, { isList: true });
  if (table.columns.length > 1 && !flags.columns && !flags.skip) {
    throw new CliError(
      `${table.name} is a table, not a word list. Name its column of words with --columns.`,
    );
  }
  const words: string[] = [];
  await visitRows(table, flags, ({ cells }) => words.push(...cells));
  checkEntries(table.name, words);
  if (words.length === 1 && /[,;| ]/.test(words[0]) && !asksForTable(flags)) {
    throw new CliError(
      `${table.name} has all of its words on one line. Save it with one a line. If the line is ` +
        "one entry, add --table lines.",
    );
  }
  return words;
}

/** How often each entry occurs, so that memory grows only with the distinct ones. */
export async function countEntries(
  source: TextSource,
  flags: ListFlags,
): Promise<Map<string, number>> {
  const table = await openTable(source, flags, { isList: true });
  const counts = new Map<string, number>();
  await visitRows(table, flags, (row) => {
    checkCells(table.name, row);
    for (const entry of row.cells) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  });
  checkEntries(table.name, [...counts.keys()]);
  return counts;
}

async function visitRows(
  { name, batches }: Table,
  { normalize = true }: ListFlags,
  visit: (entries: Row) => void,
): Promise<void> {
  let decomposed = 0;
  for await (const batch of batches) {
    for (const { cells, place } of batch) {
      if (normalize) decomposed += cells.filter((cell) => cell !== cell.normalize("NFC")).length;
      visit({ cells: cells.map((cell) => entryOf(cell, normalize)).filter(Boolean), place });
    }
  }
  if (decomposed > 0) {
    const verb = decomposed === 1 ? "is" : "are";
    note(
      `${name}: ${grouped(decomposed)} of its entries ${verb} decomposed (NFD or NFKD), and ${verb} ` +
        "learned composed (NFC). If the texts to encode will be decomposed too, as BIP-39 phrases " +
        "are, add --no-normalize.",
    );
  }
}
