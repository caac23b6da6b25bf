// Where `encode` and `decode` get their input: an argument, standard input, a file or a folder.
import type { Command } from "commander";
import { WordBinError } from "../../codec/errors.js";
import { formatByName } from "../../table/format.js";
import { type Row, type Table, whereIs } from "../../table/table.js";
import { MAX_PASTED_LENGTH } from "../../wordbin/limits.js";
import { CliError, ExitCode } from "../errors.js";
import { encodingOption } from "../options.js";
import { LineBuffer, note } from "../output.js";
import { asksForTable, keepOption, type TableFlags, withTableOptions } from "../tables/options.js";
import type { TextSource } from "./encodings.js";
import { fileSource, isFolder, lineBatches, statOf } from "./text-file.js";

export interface InputOptions extends TableFlags {
  file?: string;
  whole?: boolean;
}

export function withInputOptions(command: Command, item: string): Command {
  command
    .option(
      "-f, --file <path>",
      `read one ${item} a line, or a table, from a file or a folder (default: standard input)`,
    )
    .option("--whole", `take all of the input as one ${item}`)
    .addOption(encodingOption());
  return withTableOptions(command).addOption(keepOption());
}

/** The source to read, or `undefined` if the argument is the input. */
export function sourceOf(
  argument: string | undefined,
  { file, encoding }: InputOptions,
): TextSource | undefined {
  if (argument !== undefined) {
    if (file !== undefined)
      throw new CliError("Give an argument or --file, not both.", ExitCode.Usage);
    hintAtFile(argument);
    return undefined;
  }
  if (file === undefined && process.stdin.isTTY)
    note("Reading standard input; end it with Ctrl-D.");
  return fileSource(file ?? "-", encoding);
}

/** The table that the flags ask for, or `undefined` if the input is lines or one item. */
export async function tableOf(
  source: TextSource | undefined,
  options: InputOptions,
  isTable: boolean = false,
): Promise<Table | undefined> {
  if (!isTable && options.table === "lines") return undefined;
  if (!isTable && !asksForTable(options) && (options.whole || !isFolder(source?.path))) {
    if (source && !options.whole && formatByName(source.name)) {
      note(
        `Each line of ${source.name} is taken as it stands. To read it as a table, see --columns.`,
      );
    }
    return undefined;
  }
  if (!source || options.whole) {
    throw new CliError(
      "A table is read from --file or standard input, and not with --whole.",
      ExitCode.Usage,
    );
  }
  return (await import("../tables/open.js")).openTable(source, options);
}

function hintAtFile(argument: string): void {
  if (argument === "-") {
    return note('The argument "-" is taken as it stands. To read standard input, leave it out.');
  }
  // A label may well be named as a folder is, so only a path that says so counts as one.
  if (statOf(argument)?.isFile() || (/[\\/]/.test(argument) && isFolder(argument))) {
    note(
      "The argument is taken as it stands. To read the file of that name, put --file before it.",
    );
  }
}

export async function readWhole(
  { name, chunks }: TextSource,
  longest: number = MAX_PASTED_LENGTH,
): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((length += chunk.length) > longest) throw new CliError(`${name} is too long for --whole.`);
  }
  return Buffer.concat(parts);
}

/** Bytes are copied at once. */
export type Converted = string | Uint8Array | Promise<string>;

/** Prints one line for each line read. A line that fails ends the run, after those before it. */
export function convertLines(
  source: TextSource,
  convert: (line: string, lineNumber: number) => Converted,
  longest?: number,
): Promise<void> {
  return convertAll(lineBatches(source, longest), convert, (_, count) =>
    whereIs(source.name, count),
  );
}

/** The same for the rows of a table. */
export function convertRows(table: Table, convert: (row: Row) => Converted): Promise<void> {
  return convertAll(table.batches, convert, ({ place }) => whereIs(table.name, place));
}

async function convertAll<Item>(
  batches: AsyncIterable<Item[]>,
  convert: (item: Item, count: number) => Converted,
  where: (item: Item, count: number) => string,
): Promise<void> {
  let count = 0;
  for await (const batch of batches) {
    const output = new LineBuffer();
    let at = 0;
    try {
      for (; at < batch.length; at++) {
        const result = convert(batch[at], ++count);
        // Awaiting what is ready would cost as much as decoding it.
        output.add(result instanceof Promise ? await result : result);
      }
    } catch (error) {
      if (!(error instanceof WordBinError)) throw error;
      throw new CliError(`${where(batch[at], count)}: ${error.message}`);
    } finally {
      await output.print();
    }
  }
}
