import { fromUtf8 } from "../codec/bytes.js";
import { fromWindows1252 } from "../codec/windows-1252.js";
import { CliError } from "./errors.js";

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

/** A source's bytes as UTF-8, without its byte-order mark. */
export async function* utf8Chunks(source: TextSource): AsyncGenerator<Buffer> {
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

/** The text of all of a source's bytes, or those bytes if they are not text. */
export function wholeText(source: TextSource, bytes: Buffer): string | Uint8Array {
  if (!source.encoding && !byteOrderMarkOf(bytes)) return fromUtf8(bytes) ?? bytes;
  const [encoding, markLength] = detectEncoding(source, bytes);
  const transcode = transcoderFor(source.name, encoding);
  return fromUtf8(Buffer.concat([transcode(bytes.subarray(markLength)), transcode()])) ?? bytes;
}

function byteOrderMarkOf(head: Buffer): (typeof BYTE_ORDER_MARKS)[number] | undefined {
  return BYTE_ORDER_MARKS.find(([hex]) => head.toString("hex", 0, 4).startsWith(hex));
}

/** Returns the encoding, and the length of the mark that named it. */
function detectEncoding({ name, encoding }: TextSource, head: Buffer): [Encoding, number] {
  const [mark, marked] = byteOrderMarkOf(head) ?? [];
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
