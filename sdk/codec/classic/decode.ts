import { joinBytes, SPACE } from "../bytes.js";
import type { ClassicDictionary } from "../dictionary.js";
import { InvalidPayloadError } from "../errors.js";
import { checkDecodedLength } from "../limits.js";
import { LITERAL_MARK, strictTokenAt, type Token } from "./token.js";

/** The strict reading of a payload with the dictionary's header. */
export function readTokens(dictionary: ClassicDictionary, payload: Uint8Array): Token[] {
  const tokens: Token[] = [];
  let textLength = -1;
  for (let at = 1; at < payload.length;) {
    const token = strictTokenAt(dictionary, payload, at);
    if (!token) {
      const fault = payload[at] === LITERAL_MARK ? "a malformed literal" : "an unknown word ID";
      throw new InvalidPayloadError(`The payload has ${fault} at byte ${at}.`);
    }
    checkDecodedLength((textLength += 1 + token.word.length));
    tokens.push(token);
    at = token.end;
  }
  return tokens;
}

export function joinTokens(tokens: readonly Token[]): Uint8Array {
  return joinBytes(tokens.flatMap(({ word }) => [[SPACE], word]).slice(1));
}
