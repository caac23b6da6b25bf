// The one place where users' text files are decoded and split into lines.
import { createReadStream } from "node:fs";
import { byteStringToText } from "../codec/bytes.js";
import { MAX_PAYLOAD_BYTES } from "../codec/limits.js";
import { fromWindows1252 } from "../codec/windows-1252.js";
import { entriesOf } from "../dictionary/entries.js";
import { CliError, fileError } from "./errors.js";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface TextSource {
  /** What to call it in messages. */
  name: string;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Used unless a byte-order mark names one. Defaults to UTF-8. */
  encoding?: Encoding;
}

const BYTE_ORDER_MARKS: [string, Encoding | "UTF-32"][] = [
  ["fffe0000", "UTF-32"],
  ["0000feff", "UTF-32"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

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
  const decodeLine = (bytes: string): string => {
    lineNumber++;
    const line = byteStringToText(bytes);
    if (line !== undefined) return line;
    throw new CliError(
      `${source.name}, line ${lineNumber}: not UTF-8. Save it as UTF-8, or name its encoding, ` +
        "as in --encoding windows-1252.",
    );
  };

  let rest = "";
  let afterReturn = false;
  for await (const chunk of utf8Chunks(source)) {
    const bytes = chunk.toString("latin1");
    if (bytes === "") continue;
    const lines = (rest + bytes.slice(afterReturn && bytes[0] === "\n" ? 1 : 0)).split(/\r\n?|\n/);
    afterReturn = bytes.endsWith("\r");
    rest = lines.pop() ?? "";
    yield lines.map(decodeLine);
    if (rest.length > MAX_LINE_BYTES) {
      throw new CliError(`${source.name}, line ${lineNumber + 1}: the line is too long.`);
    }
  }
  if (rest !== "") yield [decodeLine(rest)];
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

async function* utf8Chunks(source: TextSource): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  let transcode: ((chunk?: Uint8Array) => Buffer) | undefined;
  const begin = (): Buffer => {
    const [encoding, markLength] = detectEncoding(source, head);
    transcode = transcoderFor(source.name, encoding);
    return transcode(head.subarray(markLength));
  };
  for await (const chunk of source.chunks) {
    if (transcode) yield transcode(chunk);
    else if ((head = Buffer.concat([head, chunk])).length >= 4 || head.at(-1) === 0x0a)
      yield begin();
  }
  if (!transcode) yield begin();
  if (transcode) yield transcode();
}

/** Returns the encoding, and the length of the mark that named it. */
function detectEncoding({ name, encoding }: TextSource, head: Buffer): [Encoding, number] {
  const start = head.toString("hex", 0, 4);
  const [mark, marked] = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex)) ?? [];
  if (marked === "UTF-32") throw new CliError(`${name} is UTF-32. Save it as UTF-8.`);
  if (mark && marked) return [marked, mark.length / 2];
  if (encoding) return [encoding, 0];
  if (head.subarray(0, 4).includes(0)) {
    throw new CliError(
      `${name} is binary, or UTF-16 with no byte-order mark. For that, add --encoding utf-16le ` +
        "or utf-16be.",
    );
  }
  return ["utf-8", 0];
}

/** Converts chunks to UTF-8; a call with no chunk ends the input. */
function transcoderFor(name: string, encoding: Encoding): (chunk?: Uint8Array) => Buffer {
  if (encoding === "utf-8") return (chunk) => Buffer.from(chunk ?? []);
  if (encoding === "windows-1252") {
    // Some versions of Node decode this encoding as Latin-1.
    return (chunk) => Buffer.from(fromWindows1252(Buffer.from(chunk ?? []).toString("latin1")));
  }
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (chunk) => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new CliError(`${name} is not valid ${encoding.toUpperCase()}.`);
    }
  };
}
