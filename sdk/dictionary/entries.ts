import { DictionaryError } from "../codec/errors.js";

/**
 * The entries in the lines of a word list or a sample, cleaned so that how it was typed or saved
 * makes no difference. `name` is what to call it in messages. Accents are composed (NFC) unless
 * `normalize` is false.
 */
export function entriesOf(
  name: string,
  lines: readonly string[],
  normalize: boolean = true,
): string[] {
  const entries = lines
    .map((line) => (normalize ? clean(line).normalize("NFC") : clean(line)))
    .filter((entry) => entry !== "");
  if (entries.length === 0) throw new DictionaryError(`${name} has no words.`);
  if (entries.some((entry) => entry.includes("\0")))
    throw new DictionaryError(`${name} is not a text file.`);
  if (/^<(!doctype html|html|head|body|\?xml)\b/i.test(entries[0])) {
    throw new DictionaryError(`${name} is a web page, not a list with one entry a line.`);
  }
  return entries;
}

/** Ctrl-Z ends some DOS files, and zero-width spaces come along with text from web pages. */
function clean(line: string): string {
  return line
    .replace(/[\x1a\u200b]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
