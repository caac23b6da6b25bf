// Where `encode` and `decode` get their input: an argument, standard input, or a file.
import { type Command, Option } from "commander";
import { WordBinError } from "../codec/errors.js";
import { MAX_PAYLOAD_BYTES } from "../codec/limits.js";
import type { Encoding, TextSource } from "./encodings.js";
import { CliError, ExitCode } from "./errors.js";
import { encodingOption } from "./options.js";
import { note, printLines } from "./output.js";
import { fileSource, lineBatches } from "./text-file.js";

export interface InputOptions {
  file?: string;
  whole?: boolean;
  encoding?: Encoding;
}

export function withInputOptions(command: Command, item: string): Command {
  return command
    .option("-f, --file <path>", `read one ${item} a line from a file (default: standard input)`)
    .addOption(new Option("--whole", `take all of the input as one ${item}`).conflicts("encoding"))
    .addOption(encodingOption());
}

/** The source to read, or `undefined` if the argument is the input. */
export function sourceOf(
  argument: string | undefined,
  { file, encoding }: InputOptions,
): TextSource | undefined {
  if (argument !== undefined) {
    if (file !== undefined)
      throw new CliError("Give an argument or --file, not both.", ExitCode.Usage);
    return undefined;
  }
  if (file === undefined && process.stdin.isTTY)
    note("Reading standard input; end it with Ctrl-D.");
  return fileSource(file ?? "-", encoding);
}

export async function readWhole({ name, chunks }: TextSource): Promise<Buffer> {
  let whole = Buffer.alloc(0);
  for await (const chunk of chunks) {
    whole = Buffer.concat([whole, chunk]);
    if (whole.length > 4 * MAX_PAYLOAD_BYTES)
      throw new CliError(`${name} is too long for --whole.`);
  }
  return whole;
}

/** Prints one line for each line read. A line that fails ends the run, after those before it. */
export async function convertLines(
  source: TextSource,
  convert: (line: string, lineNumber: number) => string | Promise<string>,
): Promise<void> {
  let lineNumber = 0;
  for await (const batch of lineBatches(source)) {
    const results: string[] = [];
    try {
      for (const line of batch) results.push(await convert(line, ++lineNumber));
    } catch (error) {
      if (!(error instanceof WordBinError)) throw error;
      throw new CliError(`${source.name}, line ${lineNumber}: ${error.message}`);
    } finally {
      await printLines(results);
    }
  }
}
