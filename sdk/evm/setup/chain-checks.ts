import { codeAt } from "../contract.js";
import { ChainError } from "../errors.js";
import { CREATE2_PROXY_ADDRESS } from "../generated/addresses.js";
import type { Hex } from "../hex.js";
import { isRateLimit, isRefusal } from "../node/failure.js";
import type { PatientNode } from "../node/patient-node.js";

/** The code of Arachnid/deterministic-deployment-proxy, as it stands on every chain that has it. */
const PROXY_CODE =
  "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03601600081602082378035828234f58015156039578182fd5b8082525050506014600cf3";

export const NO_PROXY: string =
  `This chain lacks the CREATE2 proxy at ${CREATE2_PROXY_ADDRESS}, which gives WordBin its one ` +
  "address. Anyone can put it there: send 0.01 of the chain's coin to " +
  "0x3fAB184622Dc19b6109349B94811493BF2a45362, and then the presigned transaction in the README " +
  "of github.com/Arachnid/deterministic-deployment-proxy.";

/** PUSH1 1, PUSH1 0, RETURN, which any EVM runs. */
const OLD_CODE = "60016000f3";
/** PUSH0, PUSH0, PUSH0, MCOPY. */
const CANCUN_CODE = "5f5f5f5e";

/** On an older chain the contracts would deploy, and then fail at every call. */
export async function refuseBeforeCancun(node: PatientNode): Promise<void> {
  const runs = async (data: Hex): Promise<boolean> => {
    try {
      return (await node.ask("eth_call", [{ data }, "latest"])) === "0x00";
    } catch (error) {
      if (isRefusal(error)) return false;
      throw error;
    }
  };
  // A node that runs neither takes no code in a call, which says nothing of its age.
  if ((await runs(`0x${CANCUN_CODE}${OLD_CODE}`)) || !(await runs(`0x${OLD_CODE}`))) return;
  throw new ChainError(
    "This chain is from before the Cancun upgrade: it lacks the MCOPY instruction, which " +
      "WordBin's contracts use. On a local node, choose the hardfork cancun or a later one.",
  );
}

/** Whether the chain has the proxy, after a try at installing it as local nodes allow. */
export async function ensureProxy(node: PatientNode): Promise<boolean> {
  const isThere = async (): Promise<boolean> =>
    (await codeAt(node, CREATE2_PROXY_ADDRESS)) !== "0x";
  if (await isThere()) return true;
  for (const method of ["hardhat_setCode", "anvil_setCode"]) {
    // Other nodes say no in all kinds of ways, so only the code that follows is believed.
    await node.request(method, [CREATE2_PROXY_ADDRESS, PROXY_CODE], isRateLimit).catch(() => {});
    if (await isThere()) return true;
  }
  return false;
}
