import { containsPrepared, prepare, validate } from "ox/Bloom";
import type { Filter } from "../filter.js";
import type { Hex } from "../../hex.js";

export interface BlockId {
  number: number;
  hash: string;
}

/** What a block says of itself. Unlike a list of logs, it cannot be short by accident. */
export interface Header extends BlockId {
  parentHash?: string;
  /** Left out where it is all zeros: the block has no logs, or its chain keeps no blooms. */
  bloom?: Hex;
  transactions: readonly string[];
  /** A node that has pruned a block's body lists no transactions, but still shows their gas. */
  isEmpty: boolean;
}

const ZEROS = /^0x0*$/;

/** Reads an answer to `eth_getBlockByNumber`. */
export function headerOf(answer: unknown): Header | undefined {
  const block = (answer ?? {}) as Record<string, string | undefined> & { transactions?: string[] };
  const { number, hash, parentHash, logsBloom, gasUsed, transactions = [] } = block;
  if (typeof hash !== "string") return undefined;
  const unlessZero = (hex?: string): string | undefined =>
    hex && !ZEROS.test(hex) ? hex : undefined;
  const bloom = unlessZero(logsBloom) ?? "";
  return {
    number: Number(number),
    hash,
    // The blocks that `hardhat_mine` skips name no parent.
    parentHash: unlessZero(parentHash),
    bloom: validate(bloom) ? bloom : undefined,
    transactions,
    isEmpty: transactions.length === 0 && !Number(gasUsed),
  };
}

/** False only if the block has no log for the filter. */
export function mayHold({ bloom, isEmpty }: Header, { address, topics }: Filter): boolean {
  if (!bloom) return !isEmpty;
  const prepared = prepare(bloom);
  return [[address].flat(), ...topics].every(
    (list) => !list || list.some((item) => containsPrepared(prepared, item)),
  );
}
