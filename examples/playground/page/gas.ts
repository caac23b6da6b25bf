// Estimates a transaction that stores a text in fresh slots, from the EVM's prices for calldata
// and storage. It leaves out the contract's own execution, up to 4% of the total. EIP-7623's floor on
// calldata never applies, as a slot costs far more than its 32 bytes do.
export interface StorageCost {
  gas: number;
  slots: number;
}

const TRANSACTION_GAS = 21_000;
const ZERO_BYTE_GAS = 4;
const OTHER_BYTE_GAS = 16;
const SELECTOR_GAS = 4 * OTHER_BYTE_GAS;
/** EIP-2929's cold access, plus 20,000 to fill an empty slot or 100 to leave it empty. */
const FILLED_SLOT_GAS = 2100 + 20_000;
const EMPTY_SLOT_GAS = 2100 + 100;

const WORD_BYTES = 32;
/** A slot holds this many bytes beside their length, for a label as for a `string`. */
export const SLOT_CAPACITY: number = 31;

/** Storing the text as a Solidity `string`. */
export function stringCost(text: string): StorageCost {
  const bytes = new TextEncoder().encode(text);
  return costOf(argumentWords(bytes), storageWords(bytes));
}

/** Storing a `Label`: one word if the payload fits, or else its hash and the payload as `bytes`. */
export function labelCost(payload: Uint8Array): StorageCost {
  const stored = storageWords(payload);
  if (payload.length <= SLOT_CAPACITY) return costOf(stored, stored);
  const hash = new Uint8Array(WORD_BYTES).fill(0xff);
  return costOf(argumentWords(payload), [hash, ...stored]);
}

function costOf(calldata: Uint8Array[], storage: Uint8Array[]): StorageCost {
  let gas = TRANSACTION_GAS + SELECTOR_GAS;
  for (const word of calldata)
    for (const byte of word) gas += byte ? OTHER_BYTE_GAS : ZERO_BYTE_GAS;
  for (const word of storage) gas += word.some(Boolean) ? FILLED_SLOT_GAS : EMPTY_SLOT_GAS;
  return { gas, slots: storage.length };
}

/** The ABI's layout of a lone `string` or `bytes` argument: offset, length, content. */
function argumentWords(bytes: Uint8Array): Uint8Array[] {
  return [numberWord(WORD_BYTES), numberWord(bytes.length), ...contentWords(bytes)];
}

/** Solidity keeps short content beside its length, and longer content in further slots. */
function storageWords(bytes: Uint8Array): Uint8Array[] {
  const lengthWord = numberWord(bytes.length);
  if (bytes.length > SLOT_CAPACITY) return [lengthWord, ...contentWords(bytes)];
  lengthWord.set(bytes);
  return [lengthWord];
}

function numberWord(value: number): Uint8Array {
  const word = new Uint8Array(WORD_BYTES);
  new DataView(word.buffer).setUint32(WORD_BYTES - 4, value);
  return word;
}

function contentWords(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / WORD_BYTES) }, (_, at) => {
    const word = new Uint8Array(WORD_BYTES);
    word.set(bytes.subarray(at * WORD_BYTES, (at + 1) * WORD_BYTES));
    return word;
  });
}
