import { Command, Option } from "commander";
import { encodeBest, encodeBestRecord } from "../../codec/best.js";
import type { Dictionary } from "../../codec/dictionary.js";
import { findByHeader } from "../../dictionary/headers.js";
import { toLabel, toNarrowLabel } from "../../evm/label.js";
import { csvLine } from "../../table/csv/write.js";
import { type Table, whereIs } from "../../table/table.js";
import { formatPayload, OUTPUT_FORMATS, type OutputFormat } from "../../wordbin/forms.js";
import { encodeResultOf, type Input, isList } from "../../wordbin/results.js";
import { CliError, ExitCode } from "../errors.js";
import { markedEncodingOf, type TextSource, wholeText } from "../input/encodings.js";
import {
  convertLines,
  convertRows,
  type InputOptions,
  readWhole,
  sourceOf,
  tableOf,
  withInputOptions,
} from "../input/source.js";
import { dictionariesNamed, dictOption } from "../options.js";
import { forOutput, note, printLines, toJson } from "../output.js";
import { RECORD_COLUMN } from "../tables/records.js";

type Format = OutputFormat | "label" | "narrow-label";

interface EncodeOptions extends InputOptions {
  dict: string;
  format?: Format;
  records?: boolean;
  json?: boolean;
}

interface Encoder {
  /** The payload or the record, in the form asked for. */
  spell(input: Input): string;
  /** Every form, and the sizes. */
  describe(input: Input): object;
}

export function encodeCommand(): Command {
  const command = new Command("encode")
    .description("turn text into a payload, or a table's rows into records")
    .argument("[text]", "the text; put -- before one that starts with a dash")
    .addOption(dictOption(true).default("english"))
    .addOption(
      new Option("--format <form>", "the payload's form (default: hex, or 0x for a table)").choices(
        [...OUTPUT_FORMATS, "label", "narrow-label"],
      ),
    )
    .option("--records", "read a table, and print one record a row")
    .option("--json", "print every form and the sizes, one JSON object a line");
  return withInputOptions(command, "text").action(run);
}

async function run(text: string | undefined, options: EncodeOptions): Promise<void> {
  const { format, json, whole, records } = options;
  const source = sourceOf(text, options);
  if (format === "bin21" && source && !whole && !json) {
    throw new CliError(
      "Bin21 can hold line breaks, so it needs --json or --whole here.",
      ExitCode.Usage,
    );
  }
  const dictionaries = await dictionariesNamed(options.dict);
  const table = await tableOf(source, options, records);
  // A spreadsheet takes bare hex for a number whenever it can.
  const encoder = encoderOf(dictionaries, format ?? (table ? "0x" : "hex"));
  if (table) return encodeTable(table, encoder, options);

  const convert = (input: Input): string =>
    json ? toJson(encoder.describe(input)) : forOutput(encoder.spell(input));
  if (source && !whole) return convertLines(source, convert);
  return printLines([convert(source ? await wholeInput(source) : (text ?? ""))]);
}

function encoderOf(dictionaries: Dictionary[], format: Format): Encoder {
  const encode = (input: Input): Uint8Array =>
    isList(input) ? encodeBestRecord(dictionaries, input) : encodeBest(dictionaries, input);
  const write = (payload: Uint8Array): string => {
    if (format === "label") return toLabel(payload);
    return format === "narrow-label" ? toNarrowLabel(payload) : formatPayload(payload, format);
  };
  return {
    spell: (input) => write(encode(input)),
    describe: (input) => {
      const best = dictionaries.length > 1 ? findByHeader(dictionaries, encode(input)) : undefined;
      const { encoded, ...result } = encodeResultOf(best ?? dictionaries[0], input);
      return { ...result, payload: write(encoded) };
    },
  };
}

/** One value a row is printed as a line, and several as a table with a header. */
async function encodeTable(table: Table, encoder: Encoder, options: EncodeOptions): Promise<void> {
  const { records, json, keep = [] } = options;
  const keptNames = table.columns.slice(0, keep.length);
  const names = [...keptNames, ...(records ? [RECORD_COLUMN] : table.columns.slice(keep.length))];
  if (names.length > 1 && !json) await printLines([forOutput(csvLine(names))]);

  let hasWarned = false;
  await convertRows(table, ({ cells, place }) => {
    const [kept, texts] = [cells.slice(0, keep.length), cells.slice(keep.length)];
    const oddity = hasWarned ? undefined : texts.map(oddityOf).find(Boolean);
    if (oddity) {
      hasWarned = true;
      note(`${whereIs(table.name, place)}: a text has ${oddity}, and is encoded as it is.`);
    }
    const inputs: Input[] = records ? [texts] : texts;
    if (!json) {
      const values = inputs.map(encoder.spell);
      return names.length > 1 ? forOutput(csvLine([...kept, ...values])) : values[0];
    }
    const values = [...kept, ...inputs.map(encoder.describe)];
    return toJson(
      names.length > 1
        ? Object.fromEntries(names.map((name, at) => [name, values[at]]))
        : values[0],
    );
  });
}

/** What makes a text differ from the one that it looks like. */
function oddityOf(text: string): string | undefined {
  if (!/[^\0-\x7f]/.test(text)) return undefined;
  if (/[\u00a0\u200b]/.test(text)) return "a no-break or zero-width space";
  return text === text.normalize("NFC") ? undefined : "accents as separate characters (NFD)";
}

/** The input's bytes as they are, unless `--encoding` says what text they hold. */
async function wholeInput(source: TextSource): Promise<Input> {
  const bytes = await readWhole(source);
  if (source.encoding) return wholeText(source, bytes);
  const marked = markedEncodingOf(bytes);
  if (marked && marked !== "UTF-32") {
    note(
      `${source.name} starts with the byte-order mark of ${marked.toUpperCase()}, and is kept byte ` +
        `for byte. To encode its text, add --encoding ${marked}.`,
    );
  }
  return bytes;
}
