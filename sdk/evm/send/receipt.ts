import type { Hex } from "../hex.js";

/** A log as the node gives it, which `decodeEvents` reads. */
export interface ReceiptLog {
  address: Hex;
  topics: Hex[];
  data: Hex;
  blockNumber: Hex;
  blockHash: Hex;
  transactionHash: Hex;
  logIndex: Hex;
}

/** A transaction that was mined and succeeded. */
export interface Receipt {
  /** If a wallet sped the transaction up, the hash of the one that was mined. */
  transactionHash: Hex;
  blockNumber: number;
  blockHash: Hex;
  /** Zero if the node gives none. */
  gasUsed: bigint;
  logs: ReceiptLog[];
}

/** A receipt as the node gives it. */
export interface RawReceipt extends Omit<Receipt, "blockNumber" | "gasUsed" | "logs"> {
  blockNumber: Hex | null;
  gasUsed: Hex | null;
  logs: ReceiptLog[] | null;
  status: Hex;
  contractAddress: Hex | null;
}

export function receiptOf(raw: RawReceipt): Receipt {
  const { transactionHash, blockNumber, blockHash, gasUsed, logs } = raw;
  return {
    transactionHash,
    blockNumber: Number(blockNumber),
    blockHash,
    gasUsed: BigInt(gasUsed ?? 0),
    logs: logs ?? [],
  };
}
