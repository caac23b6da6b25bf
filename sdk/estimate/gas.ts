// The gas of a whole transaction that writes to fresh storage, under the rules in force (Osaka). The
// prices are the EVM's. The figures for execution are measured on GasBench.sol and the store, and a
// test holds each sum within 5% of a real transaction's. EIP-7623's floor never binds, as a slot
// costs far more than its 32 bytes of calldata do.
import type { Dictionary } from "../codec/dictionary.js";
import { MAX_LABEL_PAYLOAD_BYTES, NARROW_LABEL_BYTES } from "../codec/label.js";
import { layoutOf } from "../evm/commitment/layout.js";

export interface Cost {
  bytes: number;
  slots: number;
  gas: number;
}

const WORD = 32;
const ZERO_BYTE = 4;
const OTHER_BYTE = 16;
/** The transaction, a selector, and a word for the row's ID. */
const CALL = 21_000 + 4 * OTHER_BYTE + smallWord(1);
const FILLED_SLOT = 22_100;
const UNCHANGED_SLOT = 2200;
const CODE_BYTE = 200;

const Execution = {
  string: { call: 795, word: 90 },
  strings: { call: 650, field: 250, filled: 720 },
  label: { call: 455 },
  labels: { call: 700, field: 135, filled: 370 },
  textSlot: { call: 1500, word: 270 },
  ownerAndString: 650,
  ownerAndNarrowLabel: 750,
  page: { call: 131_000, bucket: 3470, byte: 9 },
} as const;

/** A Solidity `string` for each text that is not empty. */
export function stringsCost(texts: readonly Uint8Array[]): Cost {
  const slotsOf = ({ length }: Uint8Array): number =>
    length < WORD ? Math.min(1, length) : 1 + wordsOf(length);
  const slots = sum(texts, slotsOf);
  const filled = texts.filter(({ length }) => length > 0).length;
  const { string, strings } = Execution;
  const overhead =
    texts.length === 1
      ? string.call + (filled ? 0 : UNCHANGED_SLOT)
      : 2 * smallWord(1) + strings.call + strings.field * texts.length + strings.filled * filled;
  const gas = CALL + sum(texts, dynamicArgument) + overhead + string.word * (slots - filled);
  return { bytes: sum(texts, lengthOf), slots, gas: gas + FILLED_SLOT * slots };
}

/** Any bytes in a `TextSlot`, which keeps the length beside the first of them. */
export function textSlotCost(content: Uint8Array): Cost {
  const { length } = content;
  const slots = length === 0 ? 0 : wordsOf(length + (length < 255 ? 1 : 4));
  const execution = Execution.textSlot.call + Execution.textSlot.word * Math.max(0, slots - 1);
  const storage = slots === 0 ? UNCHANGED_SLOT : FILLED_SLOT * slots;
  return { bytes: length, slots, gas: CALL + dynamicArgument(content) + execution + storage };
}

/** A label for each payload that is not empty, or a `TextSlot` for one that is too long. */
export function labelsCost(payloads: readonly Uint8Array[]): Cost {
  const { label, labels } = Execution;
  const isAlone = payloads.length === 1;
  const cost = { bytes: sum(payloads, lengthOf), slots: 0, gas: CALL };
  cost.gas += isAlone ? 0 : 2 * smallWord(1) + labels.call + labels.field * payloads.length;
  for (const payload of payloads) {
    if (payload.length > MAX_LABEL_PAYLOAD_BYTES) {
      const { slots, gas } = textSlotCost(payload);
      cost.slots += slots;
      cost.gas += gas - CALL;
    } else if (payload.length > 0) {
      cost.slots++;
      cost.gas += labelArgument(payload) + FILLED_SLOT + (isAlone ? label.call : labels.filled);
    } else cost.gas += smallWord(0);
  }
  return cost;
}

/** An owner's address, and a `string`. */
export function ownerAndStringCost(text: Uint8Array): Cost {
  return withOwner(stringsCost([text]));
}

/** An owner's address beside a narrow label, or with a slot of its own if the bytes do not fit one. */
export function ownerAndNarrowCost(content: Uint8Array): Cost {
  if (content.length >= NARROW_LABEL_BYTES) return withOwner(labelsCost([content]));
  const gas = CALL + labelArgument(content) + Execution.ownerAndNarrowLabel + FILLED_SLOT;
  return { bytes: content.length, slots: 1, gas };
}

/** Every page of a dictionary, each in a transaction of its own. */
export function publishingCost(dictionary: Dictionary): { pages: number; gas: number } {
  const { descriptor, buckets, bucketsPerPage } = layoutOf(dictionary);
  const pages = Math.ceil(buckets.length / bucketsPerPage);
  const { call, bucket, byte } = Execution.page;
  const bytes = pages * descriptor.length + sum(buckets, lengthOf);
  const gas = call * pages + bucket * buckets.length + (CODE_BYTE + OTHER_BYTE + byte) * bytes;
  return { pages, gas };
}

/** Tables of values kept as a contract's code, which is the cheapest place for them. */
export function tablesCost(bytes: number): number {
  const creation = 21_000 + 32_000;
  return creation * Math.ceil(bytes / 24_575) + (CODE_BYTE + OTHER_BYTE) * bytes;
}

function withOwner({ bytes, slots, gas }: Cost): Cost {
  return { bytes, slots: slots + 1, gas: gas + FILLED_SLOT + Execution.ownerAndString };
}

/** An offset, a length, and the content padded to whole words. */
function dynamicArgument(content: Uint8Array): number {
  const { length } = content;
  return smallWord(1) + smallWord(length) + calldata(content, WORD * wordsOf(length));
}

function labelArgument(payload: Uint8Array): number {
  return calldata(payload, WORD - 1) + OTHER_BYTE;
}

function calldata(content: Uint8Array, paddedLength: number): number {
  const others = content.reduce((count, byte) => count + Number(byte !== 0), 0);
  return ZERO_BYTE * (paddedLength - others) + OTHER_BYTE * others;
}

function smallWord(value: number): number {
  return (WORD - 1) * ZERO_BYTE + (value === 0 ? ZERO_BYTE : OTHER_BYTE);
}

function wordsOf(length: number): number {
  return Math.ceil(length / WORD);
}

function lengthOf({ length }: Uint8Array): number {
  return length;
}

function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
