// The one place where users' text files are read and split into lines.
import { createReadStream, type Stats, statSync } from "node:fs";
import { entriesOf } from "../../dictionary/entries.js";
import { MAX_PASTED_LENGTH } from "../../wordbin/limits.js";
import { CliError, fileError } from "../errors.js";
import { type Encoding, textChunks, type TextSource } from "./encodings.js";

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
  return { name, path: path === "-" ? undefined : path, chunks: read(), encoding };
}

/** `undefined` for whatever cannot be looked at. Reading it will fail too, with the cause. */
export function statOf(path: string | undefined): Stats | undefined {
  try {
    return path === undefined ? undefined : statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string | undefined): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** Yields a source's lines as they arrive, in batches. LF, CRLF and CR all end a line. */
export function lineBatches(source: TextSource, longest?: number): AsyncGenerator<string[]> {
  return splitLines(source.name, textChunks(source), longest);
}

/** `longest` keeps memory flat on a file with no line breaks. The default is enough for any text. */
export async function* splitLines(
  name: string,
  chunks: AsyncIterable<string>,
  longest: number = MAX_PASTED_LENGTH,
): AsyncGenerator<string[]> {
  let lineNumber = 0;
  let rest = "";
  let afterReturn = false;
  for await (const chunk of chunks) {
    const text: string = chunk.slice(afterReturn && chunk[0] === "\n" ? 1 : 0);
    const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    lines[0] = rest + lines[0];
    afterReturn = chunk.endsWith("\r");
    rest = lines.pop() ?? "";
    yield lines;
    lineNumber += lines.length;
    if (rest.length > longest) {
      throw new CliError(`${name}, line ${lineNumber + 1}: the line is too long.`);
    }
  }
  if (rest !== "") yield [rest];
}

/** A file's lines, exactly as written, less the blank ones. */
export async function readLines(path: string): Promise<string[]> {
  return (await allLines(fileSource(path))).filter((line) => line.trim() !== "");
}

/** The cleaned entries of a plain word list. */
export async function readList(source: TextSource): Promise<string[]> {
  return entriesOf(source.name, await allLines(source));
}

async function allLines(source: TextSource): Promise<string[]> {
  const batches: string[][] = [];
  for await (const batch of lineBatches(source)) batches.push(batch);
  return batches.flat();
}
