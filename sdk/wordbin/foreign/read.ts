// The best-effort reading of data that is not a payload. Known words are kept, and the rest is marked.
import { approximateText, byteToHex, fromUtf8 } from "../../codec/bytes.js";
import { tableOf } from "../../codec/classic/table.js";
import { idTokensAt } from "../../codec/classic/token.js";
import type { ClassicDictionary } from "../../codec/dictionary.js";
import { isPrintable } from "../attempt.js";

export interface ForeignReading {
  text: string;
  rawSegments: string[];
}

export function readForeign(dictionary: ClassicDictionary, bytes: Uint8Array): ForeignReading {
  const text = fromUtf8(bytes);
  return isPrintable(text) ? readText(dictionary, text) : readBinary(dictionary, bytes);
}

function readText(dictionary: ClassicDictionary, text: string): ForeignReading {
  const isKnown = (word: string): boolean =>
    tableOf(dictionary).idOf(word.toLowerCase()) !== undefined;
  const rawSegments: string[] = [];
  const marked = text.replace(/\S+/g, (chunk) => {
    let result = "";
    let unknown = "";
    const mark = (): void => {
      if (unknown) result += rawSegments[rawSegments.push(`[raw:${unknown}]`) - 1];
      unknown = "";
    };
    for (const run of chunk.split(/([\p{L}\p{M}]+)/u)) {
      if (!isKnown(run)) unknown += run;
      else {
        mark();
        result += run;
      }
    }
    mark();
    return result;
  });
  return { text: marked, rawSegments };
}

function readBinary(dictionary: ClassicDictionary, bytes: Uint8Array): ForeignReading {
  const parts: string[] = [];
  const rawSegments: string[] = [];
  for (let at = 0; at < bytes.length;) {
    const [token] = idTokensAt(dictionary, bytes, at);
    const part = token ? approximateText(token.word) : `[0x${byteToHex(bytes[at])}]`;
    if (!token) rawSegments.push(part);
    parts.push(part);
    at = token?.end ?? at + 1;
  }
  return { text: parts.join(" "), rawSegments };
}
