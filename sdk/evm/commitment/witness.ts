import { joinBytes } from "../../codec/bytes.js";
import { readTokens } from "../../codec/classic/decode.js";
import { LITERAL_MARK } from "../../codec/classic/token.js";
import { type Dictionary, isPacked } from "../../codec/dictionary.js";
import { Header, isRecordHeader, payloadHeader } from "../../codec/header.js";
import { codebookOf } from "../../codec/packed/codebook.js";
import { decodePacked } from "../../codec/packed/decode.js";
import { type BytesLike, decodeBytes, toPayload } from "../../codec/payload.js";
import { payloadsFor } from "../../codec/record/record.js";
import { type Hex, toHex } from "../hex.js";
import { type Commitment, commitmentOf } from "./commitment.js";
import { bigEndian, BUCKET_ENTRIES, classicBucketOf } from "./layout.js";
import { multiproofOf } from "./merkle.js";

/**
 * The buckets that a payload or a record needs and their proof, for verifying and decoding on-chain.
 *
 * @example
 * await verifier.verify(dictionaryRoot(english), payload, text, buildWitness(english, payload));
 * @throws {InvalidPayloadError} if the payload has no strict reading.
 */
export function buildWitness(dictionary: Dictionary, payload: BytesLike): Hex {
  const bytes = toPayload(payload);
  const payloads = isRecordHeader(bytes[0]) ? payloadsFor(dictionary, bytes) : [bytes];
  for (const each of payloads) decodeBytes(dictionary, each);
  if (payloadHeader(bytes)[0] === Header.Stored) return "0x";
  const commitment = commitmentOf(dictionary);
  const needed = payloads
    .filter(([header]) => header !== Header.Stored)
    .flatMap((each) => [...neededBuckets(dictionary, each, commitment.buckets.length)]);
  const positions = [...new Set(needed)];
  // The descriptor is proven through the leaves, so there must be one.
  return witnessOf(commitment, positions.length > 0 ? positions.sort((a, b) => a - b) : [0]);
}

/** The witness with which the store takes a page. */
export function pageWitness(commitment: Commitment, page: number): Hex {
  const first = page * commitment.bucketsPerPage;
  const length = Math.min(commitment.bucketsPerPage, commitment.buckets.length - first);
  return witnessOf(
    commitment,
    Array.from({ length }, (_, at) => first + at),
  );
}

export function witnessOf(
  { descriptor, buckets, nodes }: Commitment,
  positions: readonly number[],
): Hex {
  const { hashes, flags } = multiproofOf(nodes, positions);
  const flagBits = new Uint8Array(Math.ceil(flags.length / 8));
  flags.forEach((flag, at) => (flagBits[at >> 3] |= Number(flag) << (7 - (at & 7))));
  const records = positions.flatMap((position) => [
    bigEndian(position, 2),
    bigEndian(buckets[position].length, 2),
    buckets[position],
  ]);
  return toHex(
    joinBytes([
      [descriptor.length],
      descriptor,
      bigEndian(positions.length, 2),
      ...records,
      bigEndian(hashes.length, 2),
      ...hashes,
      flagBits,
    ]),
  );
}

function neededBuckets(dictionary: Dictionary, payload: Uint8Array, count: number): Set<number> {
  const positions = new Set<number>();
  if (isPacked(dictionary)) {
    decodePacked(codebookOf(dictionary), payload, (index) => {
      positions.add(Math.floor(index / BUCKET_ENTRIES));
    });
    return positions;
  }
  for (const { start } of readTokens(dictionary, payload)) {
    if (payload[start] !== LITERAL_MARK)
      positions.add(classicBucketOf(payload.subarray(start), count));
  }
  return positions;
}
