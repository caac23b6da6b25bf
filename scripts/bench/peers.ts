// The codecs that WordBin is measured against, each at its best settings for short text.
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { Tiktoken } from "js-tiktoken/lite";
import cl100kRanks from "js-tiktoken/ranks/cl100k_base";
import tsmaz from "tsmaz";
import unishox from "unishox2.siara.cc";
import { toUtf8 } from "../../sdk/codec/bytes.js";
import type { Dictionary } from "../../sdk/codec/dictionary.js";
import { MAX_TEXT_BYTES } from "../../sdk/codec/limits.js";
import { decode, encode } from "../../sdk/codec/payload.js";

export interface Codec {
  readonly name: string;
  encode(text: string): Uint8Array;
  decode(payload: Uint8Array): string;
}

export function wordBin(name: string, dictionary: Dictionary): Codec {
  return {
    name,
    encode: (text) => encode(dictionary, text),
    decode: (payload) => decode(dictionary, payload),
  };
}

export const utf8: Codec = {
  name: "UTF-8",
  encode: toUtf8,
  decode: (payload) => Buffer.from(payload).toString(),
};

export const brotli: Codec = {
  name: "brotli",
  encode: (text) =>
    brotliCompressSync(text, {
      params: {
        [constants.BROTLI_PARAM_MODE]: constants.BROTLI_MODE_TEXT,
        [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MAX_QUALITY,
        // This window has the shortest header: one bit.
        [constants.BROTLI_PARAM_LGWIN]: 16,
      },
    }),
  decode: (payload) => brotliDecompressSync(payload).toString(),
};

/** tsmaz keeps only the low byte of a character, so it is given UTF-8, as the C original is. */
export const smaz: Codec = {
  name: "smaz",
  encode: (text) => tsmaz.compress(Buffer.from(text).toString("latin1")),
  decode: (payload) => Buffer.from(tsmaz.decompress(payload), "latin1").toString(),
};

const unishoxOutput = new Uint8Array(4 * MAX_TEXT_BYTES);

export const unishox2: Codec = {
  name: "Unishox2",
  encode(text: string): Uint8Array {
    const { log } = console;
    // The package prints two debug lines at each call.
    console.log = ignore;
    try {
      const length = unishox.unishox2_compress_simple(text, text.length, unishoxOutput);
      return unishoxOutput.slice(0, Math.floor(length));
    } finally {
      console.log = log;
    }
  },
  decode: (payload) => unishox.unishox2_decompress_simple(payload, payload.length),
};

function ignore(): void {}

const TOKEN_BITS = 17;
let tokenizer: Tiktoken | undefined;

/** A language model's tokens, packed at a fixed width with no header. */
export const cl100k: Codec = {
  name: "cl100k",
  encode(text: string): Uint8Array {
    const tokens = (tokenizer ??= new Tiktoken(cl100kRanks)).encode(text, [], []);
    const bits = tokens.map((token) => token.toString(2).padStart(TOKEN_BITS, "0")).join("");
    return Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => parseInt(byte.padEnd(8, "0"), 2));
  },
  decode(payload: Uint8Array): string {
    const bits = Array.from(payload, (byte) => byte.toString(2).padStart(8, "0")).join("");
    const tokens = bits.match(new RegExp(`.{${TOKEN_BITS}}`, "g")) ?? [];
    return (tokenizer ??= new Tiktoken(cl100kRanks)).decode(
      tokens.map((token) => parseInt(token, 2)),
    );
  },
};
