// The flags with which every command reads a table. The readers themselves load only on use.
import { type Command, InvalidArgumentError, Option } from "commander";
import { TABLE_FORMATS, type TableFormat, type TableOptions } from "../../table/table.js";
import type { Encoding } from "../input/encodings.js";
import { wholeNumber } from "../options.js";

export interface TableFlags extends Omit<TableOptions, "isList" | "onNote"> {
  table?: TableFormat;
  encoding?: Encoding;
}

export function withTableOptions(command: Command): Command {
  return command
    .option(
      "-c, --columns <names>",
      "a table's columns or keys to read, by name or number, with commas",
      nameList,
    )
    .option("--skip <names>", "a table's columns to leave out", nameList)
    .addOption(
      new Option(
        "--table <format>",
        "the input's format (default: by its name or content)",
      ).choices(TABLE_FORMATS),
    )
    .option(
      "--delimiter <character>",
      "between a CSV file's cells, or tab (default: detected)",
      delimiterOf,
    )
    .option(
      "--header-line <n>",
      "a CSV file's header, or 0 for none (default: detected)",
      wholeNumber(0, 1000),
    );
}

export function keepOption(): Option {
  return new Option(
    "--keep <names>",
    "a table's columns to print as they are, such as an ID",
  ).argParser(nameList);
}

/** Whether any flag says that the input is a table. */
export function asksForTable(flags: TableFlags): boolean {
  const { table, columns, skip, keep, delimiter, headerLine } = flags;
  return [table, columns, skip, keep, delimiter, headerLine].some((flag) => flag !== undefined);
}

/** A name with a comma goes in double quotes. The flag may be repeated. */
export function nameList(value: string, earlier: readonly string[] = []): string[] {
  const names = (value.match(/\s*"[^"]*"\s*|[^,]+/g) ?? []).map((name) =>
    name.trim().replace(/^"(.*)"$/, "$1"),
  );
  if (names.length === 0) throw new InvalidArgumentError("Expected names with commas between.");
  return [...earlier, ...names];
}

function delimiterOf(value: string): string {
  if (value === "tab" || value === "\\t") return "\t";
  if (/^[^"\r\n]$/u.test(value)) return value;
  throw new InvalidArgumentError("Expected one character, or tab.");
}
