/**
 * Cleans a line of a word list or a sample, so that how it was typed or saved makes no difference.
 * Ctrl-Z ends some DOS files, and zero-width spaces come along with text from web pages.
 */
export function cleanEntry(line: string): string {
  return line
    .replaceAll("\x1a", "")
    .replaceAll("\u200b", "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}
