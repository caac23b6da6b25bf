// The one place where users' text files are read and split into lines.
import { createReadStream } from "node:fs";
import { byteStringToText } from "../codec/bytes.js";
import { MAX_PAYLOAD_BYTES } from "../codec/limits.js";
import { entriesOf } from "../dictionary/entries.js";
import { type Encoding, type TextSource, utf8Chunks } from "./encodings.js";
import { CliError, fileError } from "./errors.js";

/** Enough for any text or payload; it keeps memory flat on a file with no line breaks. */
const MAX_LINE_BYTES = 4 * MAX_PAYLOAD_BYTES;

/** A file, or standard input for `-`. */
export function fileSource(path: string, encoding?: Encoding): TextSource {
  const name = path === "-" ? "standard input" : path;
  async function* read(): AsyncGenerator<Uint8Array> {
    try {
      yield* path === "-" ? process.stdin : createReadStream(path);
    } catch (error) {
      throw fileError("read", name, error);
    }
  }
  return { name, chunks: read(), encoding };
}

/** Yields a source's lines as they arrive, in batches. LF, CRLF and CR all end a line. */
export async function* lineBatches(source: TextSource): AsyncGenerator<string[]> {
  let lineNumber = 0;
  function* decoded(byteLines: string[]): Generator<string[]> {
    const lines = byteLines.map(byteStringToText);
    const bad = lines.indexOf(undefined);
    yield (bad === -1 ? lines : lines.slice(0, bad)) as string[];
    if (bad !== -1) {
      throw new CliError(
        `${source.name}, line ${lineNumber + bad + 1}: not UTF-8. Save it as UTF-8, or name its ` +
          "encoding, as in --encoding windows-1252.",
      );
    }
    lineNumber += lines.length;
  }

  let rest = "";
  let afterReturn = false;
  for await (const chunk of utf8Chunks(source)) {
    const bytes = chunk.toString("latin1");
    if (bytes === "") continue;
    const lines = (rest + bytes.slice(afterReturn && bytes[0] === "\n" ? 1 : 0)).split(/\r\n?|\n/);
    afterReturn = bytes.endsWith("\r");
    rest = lines.pop() ?? "";
    yield* decoded(lines);
    if (rest.length > MAX_LINE_BYTES) {
      throw new CliError(`${source.name}, line ${lineNumber + 1}: the line is too long.`);
    }
  }
  if (rest !== "") yield* decoded([rest]);
}

/** A file's lines, exactly as written, less the blank ones. */
export async function readLines(path: string): Promise<string[]> {
  return (await allLines(fileSource(path))).filter((line) => line.trim() !== "");
}

/** The cleaned entries of a word list or a sample. */
export async function readList(source: TextSource): Promise<string[]> {
  return entriesOf(source.name, await allLines(source));
}

async function allLines(source: TextSource): Promise<string[]> {
  const batches: string[][] = [];
  for await (const batch of lineBatches(source)) batches.push(batch);
  return batches.flat();
}
