import { concat, type Contract, toBeHex, toUtf8Bytes } from "ethers";
import type { Collection } from "../collections.js";
import { type BenchChain, gasOf } from "./bench-chain.js";

export interface IndexTables {
  contract: Contract;
  /** Of storing the tables. */
  gas: number;
  /** Of one token's indexes. */
  bits: number;
  indexesOf(values: readonly string[]): bigint;
}

/** Stores a table of each trait's values, which must all be known in advance. */
export async function storeTables(
  { ethers }: BenchChain,
  { traitTypes, tokens }: Collection,
): Promise<IndexTables> {
  const contract = await ethers.deployContract("IndexBench");
  const columns = traitTypes.map((_, at) => [...new Set(tokens.map(({ values }) => values[at]))]);
  const widths = columns.map(({ length }) => Math.ceil(Math.log2(length)));
  let gas = 0;
  for (const [at, column] of columns.entries()) {
    const values = column.map((value) => toUtf8Bytes(value));
    const offsets = [2 * (values.length + 1)];
    for (const { length } of values) offsets.push(offsets[offsets.length - 1] + length);
    const table = concat([...offsets.map((offset) => toBeHex(offset, 2)), ...values]);
    gas += await gasOf(contract.addTable(table, widths[at]));
  }
  return {
    contract,
    gas,
    bits: widths.reduce((sum, width) => sum + width),
    indexesOf: (values) =>
      values.reduceRight(
        (word, value, at) => (word << BigInt(widths[at])) | BigInt(columns[at].indexOf(value)),
        0n,
      ),
  };
}
