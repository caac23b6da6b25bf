import { addressOf } from "../address.js";
import { explained } from "../errors.js";
import { STORE_ADDRESS, VERIFIER_ADDRESS } from "../generated/addresses.js";
import { storeBytecode, verifierBytecode } from "../generated/bytecode.js";
import type { Hex } from "../hex.js";
import type { Sender } from "../send/sender.js";
import { planOf } from "./plan.js";
import { take } from "./steps.js";

/** Both contracts at their one address, or on a chain without the proxy, at new ones. */
export async function deployWith(sender: Sender): Promise<{ verifier: Hex; store: Hex }> {
  const steps = await explained("Deploying", planOf(sender.node, []));
  if (steps) {
    await take(sender, steps, () => {});
    return { verifier: VERIFIER_ADDRESS, store: STORE_ADDRESS };
  }
  const create = async (doing: string, data: Hex): Promise<Hex> =>
    addressOf((await explained(doing, sender.send({ data }))).contractAddress ?? "");
  const verifier = await create("Deploying the verifier", verifierBytecode);
  // If this fails, its message keeps the address that has been paid for.
  const store = await create(
    `The verifier is at ${verifier}, but deploying the store`,
    storeBytecode,
  );
  return { verifier, store };
}
