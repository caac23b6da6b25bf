import type { Provider } from "ethers";
import { memoize } from "../codec/memoize.js";
import { ChainError } from "../evm/errors.js";
import { isObject } from "../evm/node/failure.js";
import type { PatientNode } from "../evm/node/patient-node.js";

/** Kept, as asking ethers makes a request under its own retries. */
const agreedChainsOf = /* @__PURE__ */ memoize<Provider, Set<bigint>>(() => new Set());

/** Requests pass ethers by, and with it its refusal to work on a chain that it was not made for. */
export async function refuseOtherChain(node: PatientNode, provider: Provider): Promise<void> {
  const actual = await node.amount("eth_chainId", []);
  if (agreedChainsOf(provider).has(actual)) return;
  const ask = (): Promise<bigint | undefined> =>
    node.attempt("eth_chainId", () => chainOf(provider));
  // A provider for "any" chain gives the old one once more after a switch.
  const expected = (await ask()) === actual ? actual : await ask();
  if (expected !== actual) {
    const chain = expected === undefined ? "another chain" : `chain ${expected}`;
    throw new ChainError(`The provider is for ${chain}, but its node is on chain ${actual}.`);
  }
  agreedChainsOf(provider).add(actual);
}

/** `undefined` if ethers has itself found its node on another chain. */
async function chainOf(provider: Provider): Promise<bigint | undefined> {
  try {
    return (await provider.getNetwork()).chainId;
  } catch (error) {
    if (isObject(error) && error.event === "changed") return undefined;
    throw error;
  }
}
