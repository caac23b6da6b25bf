import { isRefusal } from "../node/failure.js";
import type { PatientNode } from "../node/patient-node.js";

export type Fees = { gasPrice: bigint } | { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint };

/** Fees from the node alone, with room for the base fee to double. */
export async function feesOf(node: PatientNode): Promise<Fees> {
  const block = await node.ask<{ baseFeePerGas?: string | null } | null>("eth_getBlockByNumber", [
    "latest",
    false,
  ]);
  const baseFee = BigInt(block?.baseFeePerGas ?? 0);
  if (baseFee === 0n) return { gasPrice: await gasPriceOf(node) };
  const tip = await node.amount("eth_maxPriorityFeePerGas", []).catch(async (error: unknown) => {
    if (!isRefusal(error)) throw error;
    const gasPrice = await gasPriceOf(node);
    return gasPrice > baseFee ? gasPrice - baseFee : 0n;
  });
  return { maxFeePerGas: 2n * baseFee + tip, maxPriorityFeePerGas: tip };
}

export function gasPriceOf(node: PatientNode): Promise<bigint> {
  return node.amount("eth_gasPrice", []);
}
