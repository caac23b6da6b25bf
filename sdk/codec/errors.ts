/** The base of every error that WordBin throws. No message quotes the text being encoded. */
export class WordBinError extends Error {
  override name: string = "WordBinError";
}

/** The text cannot be encoded: it is too long, has a lone surrogate, or is not text at all. */
export class InvalidTextError extends WordBinError {
  override name: string = "InvalidTextError";
}

/** The payload or label has no strict reading with the given dictionary. */
export class InvalidPayloadError extends WordBinError {
  override name: string = "InvalidPayloadError";
}

/** A dictionary is missing or damaged, or cannot be made from what was given. */
export class DictionaryError extends WordBinError {
  override name: string = "DictionaryError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
