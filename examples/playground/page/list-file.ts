// Reads a list by the command line's rules, so that both train the same dictionary from a file.
import { entriesOf } from "../../../sdk/dictionary/entries.js";

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["UTF-32", [0xff, 0xfe, 0, 0]],
  ["UTF-32", [0, 0, 0xfe, 0xff]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
];

/** A file's text. It guesses no encoding, as a wrong guess would train on the wrong letters. */
export function textOfFile(name: string, bytes: Uint8Array): string {
  const [encoding = "UTF-8"] =
    BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  if (encoding === "UTF-32") throw new Error(`${name} is UTF-32. Save it as UTF-8.`);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${name} is not ${encoding} text. Save it as UTF-8 and try again.`);
  }
  if (text.includes("\0")) {
    throw new Error(`${name} is binary, or UTF-16 with no byte-order mark. Save it as UTF-8.`);
  }
  return text;
}

export function entriesIn(name: string, text: string): string[] {
  return entriesOf(name, text.split(/\r\n?|\n/));
}
