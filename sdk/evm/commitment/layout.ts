// How a dictionary is cut into buckets and pages. All of this is under the root, so it never changes.
import { hexToBytes, joinBytes, toUtf8 } from "../../codec/bytes.js";
import { tableOf } from "../../codec/classic/table.js";
import { isId } from "../../codec/classic/token.js";
import {
  type ClassicDictionary,
  type Dictionary,
  headerOf,
  isPacked,
} from "../../codec/dictionary.js";
import { DictionaryError } from "../../codec/errors.js";
import { type Codebook, codebookOf } from "../../codec/packed/codebook.js";

export interface Layout {
  descriptor: Uint8Array;
  buckets: Uint8Array[];
  bucketsPerPage: number;
}

export const BUCKET_ENTRIES: number = 8;

const Format = { Classic: 1, Packed: 2 } as const;
const DESCRIPTOR_HEAD_BYTES = 7;
const MAX_BUCKETS = 65_536;
const MAX_WORD_BYTES = 255;

/** The limit on a contract's code (EIP-170). */
const MAX_PAGE_BYTES = 24_576;
/** Keeps publishing a page of tiny buckets well under the gas limit of a transaction. */
const MAX_BUCKETS_PER_PAGE = 1024;

export function layoutOf(dictionary: Dictionary): Layout {
  const [format, buckets, rows] = isPacked(dictionary)
    ? [Format.Packed, packedBuckets(codebookOf(dictionary)), packedRows(codebookOf(dictionary))]
    : [Format.Classic, classicBuckets(dictionary), []];
  const [header, tag = 0] = headerOf(dictionary);
  const bucketsPerPage = mostBucketsPerPage(buckets, DESCRIPTOR_HEAD_BYTES + rows.length);
  const descriptor = joinBytes([
    [format, header, tag],
    bigEndian(buckets.length - 1, 2),
    bigEndian(bucketsPerPage, 2),
    rows,
  ]);
  return { descriptor, buckets, bucketsPerPage };
}

/** IDs that start with the same two bytes share a bucket, which so shows every candidate. */
export function classicBucketOf(id: Uint8Array, bucketCount: number): number {
  return Math.floor((((id[0] << 8) | id[1]) * bucketCount) / MAX_BUCKETS);
}

export function bigEndian(value: number, length: number): number[] {
  return Array.from({ length }, (_, at) => Math.floor(value / 256 ** (length - 1 - at)) % 256);
}

function packedRows({ rows }: Codebook): number[] {
  return rows.flatMap(({ lastWindow, bits, lastIndex }) => [
    ...bigEndian(lastWindow, 3),
    bits,
    ...bigEndian(lastIndex, 2),
  ]);
}

function packedBuckets({ kinds, starts, texts }: Codebook): Uint8Array[] {
  return Array.from({ length: Math.ceil(kinds.length / BUCKET_ENTRIES) }, (_, position) => {
    const first = position * BUCKET_ENTRIES;
    const end = Math.min(first + BUCKET_ENTRIES, kinds.length);
    const heads = new Uint8Array(BUCKET_ENTRIES);
    for (let index = first; index < end; index++) {
      heads[index - first] = (kinds[index] << 5) | (starts[index + 1] - starts[index]);
    }
    return joinBytes([heads, texts.subarray(starts[first], starts[end])]);
  });
}

function classicBuckets(dictionary: ClassicDictionary): Uint8Array[] {
  const { wordsById } = tableOf(dictionary);
  const count = Math.min(MAX_BUCKETS, Math.max(1, Math.ceil(wordsById.size / BUCKET_ENTRIES)));
  const groups = Array.from({ length: count }, (): [id: string, word: string][] => []);
  for (const [id, word] of wordsById) {
    // A dictionary made by hand has not been through `parseDictionary`.
    if (!isId(id)) throw new DictionaryError("Each ID must be 2 to 4 bytes in lower-case hex.");
    groups[classicBucketOf(hexToBytes(id), count)].push([id, word]);
  }

  // With the longest IDs first, the first match is the strict reading.
  return groups.map((group) =>
    joinBytes(
      group
        .sort(([a], [b]) => b.length - a.length || (a < b ? -1 : 1))
        .flatMap(([id, word]) => classicEntry(id, word)),
    ),
  );
}

function classicEntry(id: string, word: string): ArrayLike<number>[] {
  const bytes = toUtf8(word);
  if (bytes.length > MAX_WORD_BYTES) {
    throw new DictionaryError(
      `Word ${id} is over the ${MAX_WORD_BYTES} bytes that a bucket allows.`,
    );
  }
  return [[id.length / 2], hexToBytes(id), [bytes.length], bytes];
}

function mostBucketsPerPage(buckets: readonly Uint8Array[], descriptorLength: number): number {
  // Besides the descriptor, a page holds STOP, the descriptor's length, and the offset of its end.
  const room = MAX_PAGE_BYTES - descriptorLength - 4;
  const bytesBefore = [0];
  for (const [at, bucket] of buckets.entries())
    bytesBefore.push(bytesBefore[at] + 2 + bucket.length);

  const fits = (perPage: number): boolean => {
    for (let first = 0; first < buckets.length; first += perPage) {
      const end = Math.min(first + perPage, buckets.length);
      if (bytesBefore[end] - bytesBefore[first] > room) return false;
    }
    return true;
  };
  for (let perPage = Math.min(buckets.length, MAX_BUCKETS_PER_PAGE); perPage > 0; perPage--) {
    if (fits(perPage)) return perPage;
  }
  throw new DictionaryError("So many IDs start alike that their bucket does not fit a page.");
}
