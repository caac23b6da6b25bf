import { fromUtf8 } from "../bytes.js";
import type { ClassicDictionary } from "../dictionary.js";
import { MAX_TEXT_BYTES } from "../limits.js";
import { joinTokens } from "./decode.js";
import { idTokensAt, LITERAL_MARK, literalTokenAt, type Token } from "./token.js";

/**
 * The texts that a payload can have if any ID may match, as the original's encoder assumed: none,
 * one, or two of several. It takes linear time, keeping two readings of each of the payload's tails.
 */
export function recoverTexts(dictionary: ClassicDictionary, payload: Uint8Array): string[] {
  const tails = new Array<(Tail | undefined)[]>(payload.length + 1);
  tails[payload.length] = [undefined];
  for (let at = payload.length - 1; at >= 1; at--) {
    tails[at] = looseTokensAt(dictionary, payload, at)
      .flatMap((token) => tails[token.end].map((rest) => ({ token, rest })))
      .slice(0, 2);
  }

  const texts = tails[1].flatMap((tail) => {
    const tokens: Token[] = [];
    let length = -1;
    for (; tail; tail = tail.rest) {
      tokens.push(tail.token);
      length += 1 + tail.token.word.length;
    }
    return length > MAX_TEXT_BYTES ? [] : (fromUtf8(joinTokens(tokens)) ?? []);
  });
  return [...new Set(texts)];
}

interface Tail {
  token: Token;
  rest: Tail | undefined;
}

function looseTokensAt(dictionary: ClassicDictionary, payload: Uint8Array, at: number): Token[] {
  const tokens = idTokensAt(dictionary, payload, at);
  const literal = literalTokenAt(payload, at);
  // UTF-8 has no `ff`. Looking for one first stops at the next literal, which keeps this linear.
  if (literal && !literal.word.includes(LITERAL_MARK) && fromUtf8(literal.word) !== undefined) {
    tokens.push(literal);
  }
  return tokens;
}
