import { Command, Option } from "commander";
import { bytesToHex, fromUtf8 } from "../../codec/bytes.js";
import { classicV1 } from "../../dictionary/classic-v1.js";
import { csvLine } from "../../table/csv/write.js";
import { type Table, type TableOptions, whereIs } from "../../table/table.js";
import { MAX_INPUT_LENGTH } from "../../wordbin/limits.js";
import type { DecodeResult } from "../../wordbin/results.js";
import { ExitCode } from "../errors.js";
import { wholeText } from "../input/encodings.js";
import {
  type Converted,
  convertLines,
  convertRows,
  type InputOptions,
  readWhole,
  sourceOf,
  tableOf,
  withInputOptions,
} from "../input/source.js";
import { isFolder } from "../input/text-file.js";
import {
  dictionaryNamed,
  dictOption,
  type FormatFlags,
  isChoice,
  withFormatOptions,
} from "../options.js";
import { forOutput, note, printLines, toJson, write } from "../output.js";
import { type Found, QuickDecoder } from "../quick-decoder.js";
import { NamesHeader } from "../tables/names-header.js";
import { asksForTable, nameList } from "../tables/options.js";
import { isPayloadCell } from "../tables/payload-cell.js";
import { sniffRecordTable, withRecordsLast } from "../tables/records.js";

interface DecodeOptions extends InputOptions, FormatFlags {
  dict?: string;
  to?: "csv" | "tsv";
  names?: string[];
  bom?: boolean;
  json?: boolean;
}

/** Decodes in full, and reports on standard error and in the exit code what went wrong. */
type Read = (input: string | Uint8Array, place?: string) => Promise<DecodeResult>;

export function decodeCommand(): Command {
  const command = withFormatOptions(new Command("decode"))
    .description("turn a payload or a label back into text, and a record into a row")
    .argument("[payload]", "in any form; its header picks the dictionary")
    .addOption(dictOption())
    .addOption(
      new Option("--to <format>", "write texts as rows too (default: records as csv)")
        .choices(["csv", "tsv"])
        .conflicts("json"),
    )
    .addOption(
      new Option("--names <names>", "print a header with these names, with commas")
        .argParser(nameList)
        .conflicts("json"),
    )
    .addOption(
      new Option("--bom", "start with a byte-order mark, by which Excel knows UTF-8").conflicts(
        "json",
      ),
    )
    .option("--json", "print the text and what was detected, one JSON object a line");
  return withInputOptions(command, "payload").action(run);
}

async function run(argument: string | undefined, options: DecodeOptions): Promise<void> {
  const { dict, format, label, json, names } = options;
  let source = sourceOf(argument, options);
  const primary = dict === undefined || isChoice(dict) ? classicV1() : await dictionaryNamed(dict);
  const decoder = new QuickDecoder(primary, { format, label });
  const read: Read = async (input, place = "") => {
    const result = await decoder.fully(input);
    if (result.notice && !json) note(place + result.notice);
    if (!result.isWordBin) process.exitCode = ExitCode.Failure;
    return result;
  };
  let layout: TableOptions | undefined;
  if (source && !options.whole && !asksForTable(options) && !isFolder(source.path)) {
    [layout, source] = await sniffRecordTable(source);
  }
  const isData = (cell: string): Promise<boolean> => isPayloadCell(cell, decoder);
  const table = await tableOf(source, { ...options, ...layout, isData });
  if (options.bom) await write("\ufeff");
  if (table) {
    const own = options.columns || options.keep ? undefined : withRecordsLast(table);
    const keep = own ? own.columns.slice(0, -1) : options.keep;
    return decodeTable(own ?? table, decoder, read, { ...options, keep });
  }

  const isRows = options.to !== undefined || names !== undefined;
  const header = names && new NamesHeader(names.length, rowOf(names, options));
  const show = (found: string | string[], isDecoded: boolean = true): string => {
    if (typeof found === "string" && !isRows) return forOutput(found);
    const cells = [found].flat();
    const row = rowOf(cells, options);
    return header?.over(row, isDecoded ? cells.length : undefined) ?? row;
  };
  const showResult = (result: DecodeResult): string =>
    json ? toJson(printable(result)) : show(result.fields ?? result.text, result.isWordBin);

  if (source && !options.whole && format !== "bin21") {
    const isRaw = !isRows && !process.stdout.isTTY;
    const convert = (line: string, lineNumber: number): Converted => {
      const found = json ? undefined : decoder.quickly(line);
      if (found) return isRaw && !Array.isArray(found) ? found : show(textOf(found));
      if (line.trim() === "" && !json) return header?.over("") ?? "";
      return read(line, `Line ${lineNumber}: `).then(showResult);
    };
    await convertLines(source, convert, MAX_INPUT_LENGTH);
    return printLines(header?.rest() ?? []);
  }
  const whole = source && wholeText(source, await readWhole(source, MAX_INPUT_LENGTH));
  // The one line feed that `encode` prints after a payload is not part of it.
  const result = await read(
    typeof whole === "string" ? whole.replace(/\n$/, "") : (whole ?? argument ?? ""),
  );
  const exact = options.whole && !json && !isRows && !result.fields && !process.stdout.isTTY;
  return exact ? write(result.bytes ?? result.text) : printLines([showResult(result)]);
}

/** Each payload becomes a cell, and each record as many as it has fields. */
async function decodeTable(
  table: Table,
  decoder: QuickDecoder,
  read: Read,
  options: DecodeOptions,
): Promise<void> {
  const { json, names, keep = [] } = options;
  const { columns } = table;
  const header =
    names &&
    new NamesHeader(names.length, rowOf([...columns.slice(0, keep.length), ...names], options));
  let needsHeader = !table.hasNoHeader;
  await convertRows(table, async ({ cells, place }) => {
    const values: unknown[] = cells.slice(0, keep.length);
    let isDecoded = cells.slice(keep.length).some(Boolean);
    for (const cell of cells.slice(keep.length)) {
      const found = json ? undefined : decoder.quickly(cell);
      if (cell === "") values.push(json ? null : "");
      else if (found) values.push(textOf(found));
      else {
        const result = await read(cell, `${whereIs(table.name, place)}: `);
        isDecoded &&= result.isWordBin;
        values.push(json ? printable(result) : (result.fields ?? result.text));
      }
    }
    if (json) return toJson(Object.fromEntries(columns.map((name, at) => [name, values[at]])));

    const row = (values as (string | string[])[]).flat();
    const line = rowOf(row, options);
    if (header) return header.over(line, isDecoded ? row.length - keep.length : undefined);
    // A record's fields have no names, unless they are given.
    const isUnderHeader = needsHeader && !values.some(Array.isArray);
    needsHeader = false;
    return isUnderHeader ? `${rowOf(columns, options)}\n${line}` : line;
  });
}

function textOf(found: Found): string | string[] {
  return Array.isArray(found) ? found : (fromUtf8(found) ?? "");
}

function rowOf(cells: readonly string[], { to }: DecodeOptions): string {
  const line = csvLine(cells, to === "tsv" ? "\t" : ",");
  return line.split("\t").map(forOutput).join("\t");
}

function printable({ encoded, bytes, ...result }: DecodeResult): object {
  return {
    ...result,
    hexPayload: encoded && bytesToHex(encoded),
    hexBytes: bytes && bytesToHex(bytes),
  };
}
