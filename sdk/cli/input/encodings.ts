import { fromUtf8 } from "../../codec/bytes.js";
import { CliError } from "../errors.js";
import { note } from "../output.js";
import {
  type Decoded,
  type Decoder,
  UNMARKED_UTF16,
  utf8Decoder,
  utf16Decoder,
  windows1252Decoder,
} from "./decoders.js";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface TextSource {
  /** What to call it in messages. */
  name: string;
  /** Its place on disk, if it has one. */
  path?: string;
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

/** Excel's two formats, and OpenDocument's. */
const WORKBOOK_MARKS = ["504b0304", "d0cf11e0"];

/** A source's text as it arrives, without the byte-order mark of any file that was joined into it. */
export async function* textChunks(source: TextSource): AsyncGenerator<string> {
  let lineNumber = 1;
  let last = "\n";
  let hasWarned = false;
  for await (const [decoded, fault] of decodedChunks(source)) {
    let text = decoded;
    if (text.includes("\ufeff")) {
      text = (last + text).replace(/(?<=[\r\n])\ufeff+/g, "").slice(1);
      const inside = hasWarned ? -1 : text.indexOf("\ufeff");
      if (inside !== -1) {
        hasWarned = true;
        note(
          `${source.name}, line ${lineNumber + lineEndsIn(text.slice(0, inside), last)}: a byte-order mark ` +
            "inside the line is kept. If files were joined there, the first lacks its last line end.",
        );
      }
    }
    if (text !== "") yield text;
    lineNumber += lineEndsIn(text, last);
    last = text.at(-1) ?? last;
    if (fault) throw new CliError(`${source.name}, line ${lineNumber}: ${fault}`);
  }
}

/** `previous` is the character before the text. */
function lineEndsIn(text: string, previous: string): number {
  let count = previous === "\r" && text[0] === "\n" ? -1 : 0;
  for (let at = -1; (at = text.indexOf("\n", at + 1)) !== -1;) count++;
  return text.includes("\r") ? count + (text.match(/\r(?!\n)/g)?.length ?? 0) : count;
}

async function* decodedChunks(source: TextSource): AsyncGenerator<Decoded> {
  let head = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  const begin = (): Decoded => {
    const [encoding, markLength] = detectEncoding(source, head);
    decoder = decoderFor(encoding, encoding === source.encoding);
    return decoder(head.subarray(markLength));
  };
  for await (const chunk of source.chunks) {
    if (decoder) yield decoder(chunk);
    else if ((head = Buffer.concat([head, chunk])).length >= 4 || head.at(-1) === 0x0a)
      yield begin();
  }
  if (!decoder) yield begin();
  if (decoder) yield decoder();
}

/** The text of all of a source's bytes, or those bytes if they are not text. */
export function wholeText(source: TextSource, bytes: Buffer): string | Uint8Array {
  if (!source.encoding && !markedEncodingOf(bytes)) return fromUtf8(bytes) ?? bytes;
  const [encoding, markLength] = detectEncoding(source, bytes);
  const decoder = decoderFor(encoding, true);
  const parts = [decoder(bytes.subarray(markLength)), decoder()];
  const fault = parts[0][1] ?? parts[1][1];
  if (!fault) return parts[0][0] + parts[1][0];
  if (encoding === "utf-8" && !source.encoding) return bytes;
  throw new CliError(`${source.name} is ${fault}`);
}

export function markedEncodingOf(head: Buffer): string | undefined {
  return byteOrderMarkOf(head)?.[1];
}

function byteOrderMarkOf(head: Buffer): (typeof BYTE_ORDER_MARKS)[number] | undefined {
  return BYTE_ORDER_MARKS.find(([hex]) => head.toString("hex", 0, 4).startsWith(hex));
}

/** Returns the encoding, and the length of the mark that named it. */
function detectEncoding({ name, encoding }: TextSource, head: Buffer): [Encoding, number] {
  const [mark, marked] = byteOrderMarkOf(head) ?? [];
  if (marked === "UTF-32") throw new CliError(`${name} is UTF-32. Save it as UTF-8.`);
  if (mark && marked) return [marked, mark.length / 2];
  if (WORKBOOK_MARKS.includes(head.toString("hex", 0, 4))) {
    throw new CliError(`${name} is a workbook or an archive. Save the sheet as CSV UTF-8.`);
  }
  if (encoding) return [encoding, 0];
  if (head.subarray(0, 4).includes(0)) throw new CliError(`${name} is ${UNMARKED_UTF16}`);
  return ["utf-8", 0];
}

function decoderFor(encoding: Encoding, isNamed: boolean): Decoder {
  if (encoding === "utf-8") return utf8Decoder(isNamed);
  return encoding === "windows-1252" ? windows1252Decoder() : utf16Decoder(encoding, isNamed);
}
