/** Postgres cannot hold U+0000 in text. The row's payload keeps the exact text. */
export function storable(text: string): string {
  return text.replaceAll("\0", "\ufffd");
}
