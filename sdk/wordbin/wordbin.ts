import { isBytes } from "../codec/bytes.js";
import type { Dictionary } from "../codec/dictionary.js";
import { buildDictionary, type BuildOptions } from "../dictionary/build-classic.js";
import { classicV1 } from "../dictionary/classic-v1.js";
import { loadLatestDictionary } from "../dictionary/installed.js";
import { parseDictionary } from "../dictionary/parse.js";
import { type DecodeOptions, detect } from "./detect.js";
import {
  type DecodeResult,
  type EncodeResult,
  encodeResultOf,
  inputOf,
  isList,
} from "./results.js";
import { Shelf } from "./shelf.js";

export interface WordBinOptions {
  /** More dictionaries to decode with. Two different ones with one header are an error. */
  dictionaries?: readonly Dictionary[];
  /** Accepted for programs written for the original package. WordBin prints nothing. */
  debug?: boolean;
}

export interface EncodeOptions {
  /** Encode with another dictionary: a classic version, or a bundled one's header, as 0x96. */
  dictVersion?: number;
}

/**
 * The forgiving API: it gives each string form of a payload, detects which one it is given, and
 * finds the dictionary by the header.
 *
 * @example
 * const wordbin = new WordBin(english);
 * const { base64Payload } = await wordbin.encode("Golden Dragon");
 * (await wordbin.decode(base64Payload)).text; // "Golden Dragon"
 */
export class WordBin {
  private readonly shelf: Shelf;

  /** Encodes with the given dictionary, or with classic v1. */
  constructor(dictionary: Dictionary = classicV1(), { dictionaries = [] }: WordBinOptions = {}) {
    this.shelf = new Shelf(dictionary, dictionaries);
  }

  /** Encodes with the highest classic version installed, as the original package does. */
  static async create(options?: WordBinOptions): Promise<WordBin> {
    return new WordBin(await loadLatestDictionary(), options);
  }

  /** Encodes with a classic dictionary built from these words. */
  static async createFromWords(
    words: Iterable<string>,
    options?: BuildOptions & WordBinOptions,
  ): Promise<WordBin> {
    return new WordBin(await buildDictionary(words, options), options);
  }

  /** Encodes with the dictionary in a file's text, bytes or parsed JSON. */
  static async createFromJson(
    json: string | Uint8Array | object,
    options?: WordBinOptions,
  ): Promise<WordBin> {
    return new WordBin(parseDictionary(json), options);
  }

  /** Encodes text, bytes, a list of texts as a record, or what an earlier result was made from. */
  async encode(
    input: string | Uint8Array | readonly string[] | EncodeResult,
    options?: EncodeOptions,
  ): Promise<EncodeResult> {
    const dictVersion = options?.dictVersion;
    const dictionary =
      dictVersion === undefined ? this.shelf.primary : await this.shelf.byVersion(dictVersion);
    const isResult =
      typeof input === "object" && input !== null && !isBytes(input) && !isList(input);
    return encodeResultOf(dictionary, isResult ? inputOf(input) : input);
  }

  /** Reads a payload, a record or a label in any form. It never throws: check `isWordBin`. */
  async decode(
    payload: string | Uint8Array | ArrayBuffer,
    options?: DecodeOptions,
  ): Promise<DecodeResult> {
    return detect(payload, options ?? {}, this.shelf);
  }
}
