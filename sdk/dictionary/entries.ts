import { DictionaryError } from "../codec/errors.js";

/** The entries in the lines of a word list or a sample. `name` is what to call it in messages. */
export function entriesOf(
  name: string,
  lines: readonly string[],
  normalize: boolean = true,
): string[] {
  const entries = lines.map((line) => entryOf(line, normalize)).filter((entry) => entry !== "");
  checkEntries(name, entries);
  return entries;
}

/**
 * A line, cleaned so that how it was typed or saved makes no difference. Accents are composed (NFC)
 * unless `normalize` is false.
 */
export function entryOf(line: string, normalize: boolean = true): string {
  // Ctrl-Z ends some DOS files, and zero-width spaces come along with text from web pages.
  const entry = line
    .replace(/[\x1a\u200b]/g, "")
    .replace(/\s+/g, " ")
    .trim();
  return normalize ? entry.normalize("NFC") : entry;
}

export function checkEntries(name: string, entries: readonly string[]): void {
  if (entries.length === 0) throw new DictionaryError(`${name} has no words.`);
  if (entries.some((entry) => entry.includes("\0")))
    throw new DictionaryError(`${name} is not a text file.`);
  if (/^<(!doctype html|html|head|body|\?xml)\b/i.test(entries[0])) {
    throw new DictionaryError(`${name} is a web page, not a list with one entry a line.`);
  }
}
