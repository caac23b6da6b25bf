// A node cannot estimate a call to a store that is not there yet. It can estimate a creation that
// makes a store and then calls it, and so the cost comes from the chain's own gas rules.
import { storeBytecode } from "../generated/bytecode.js";
import type { Hex } from "../hex.js";
import type { PatientNode } from "../node/patient-node.js";

const BASE_GAS = 21_000n;
/** The length of the code in `rehearsalOf`, after which come the store's code and the calldata. */
const HEAD_BYTES = 39;

/** Estimates calls to a store that does not exist. `idleData` is a call that does next to nothing. */
export function rehearser(node: PatientNode, idleData: Hex): (data: Hex) => Promise<bigint> {
  const estimate = (data: Hex): Promise<bigint> =>
    node.amount("eth_estimateGas", [{ data: rehearsalOf(data) }]);
  let idleGas: bigint | undefined;
  return async (data) => {
    idleGas ??= await estimate(idleData);
    // The idle estimate also holds the 1/64 that the creation must keep back (EIP-150), which a real
    // call goes on to use. Twice that makes up for it and for the idle call's own gas.
    return (await estimate(data)) - idleGas + idleGas / 32n + BASE_GAS;
  };
}

function rehearsalOf(data: Hex): Hex {
  const push2 = (value: number): string => `61${value.toString(16).padStart(4, "0")}`;
  const [storeBytes, dataBytes] = [storeBytecode, data].map(({ length }) => length / 2 - 1);
  // It jumps to the head's last four bytes.
  const revertIfZero = `15${push2(HEAD_BYTES - 4)}57`;
  const head = [
    // codecopy(0, 0, codesize())
    "385f5f39",
    // The arguments of the call below, but for its address and gas.
    `5f5f${push2(dataBytes)}${push2(HEAD_BYTES + storeBytes)}5f`,
    // create(0, HEAD_BYTES, storeBytes). Out of gas it gives address 0, where any call succeeds.
    `${push2(storeBytes)}${push2(HEAD_BYTES)}5ff080${revertIfZero}`,
    // call(gas(), the store, …), and stop()
    `5af1${revertIfZero}00`,
    // revert(0, 0)
    "5b5f5ffd",
  ].join("");
  return `0x${head}${storeBytecode.slice(2)}${data.slice(2)}`;
}
