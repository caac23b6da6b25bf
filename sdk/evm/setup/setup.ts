import type { Dictionary } from "../../codec/dictionary.js";
import type { Call } from "../calls.js";
import { ChainError, explained } from "../errors.js";
import { STORE_ADDRESS, VERIFIER_ADDRESS } from "../generated/addresses.js";
import type { Hex } from "../hex.js";
import { type NodeOptions, PatientNode } from "../node/patient-node.js";
import type { RpcProvider } from "../node/rpc.js";
import { Sender, type SendOptions } from "../send/sender.js";
import { NO_PROXY } from "./chain-checks.js";
import { planOf } from "./plan.js";
import { type Cost, costOf, type SetupStep, type Step, take } from "./steps.js";

export interface SetupEstimate extends Cost {
  /** What is missing; each takes one transaction. */
  steps: SetupStep[];
}

export type SetupProgress = SetupStep & {
  /** How many of the missing steps are now taken, and how many there were. */
  done: number;
  total: number;
  transactionHash: Hex;
  gasUsed: bigint;
};

export interface SetupOptions extends SendOptions {
  /** Called with the cost before anything is sent. Return `false` to send nothing. */
  onEstimate?: (estimate: SetupEstimate) => unknown;
  /** Called after each transaction is mined. */
  onProgress?: (progress: SetupProgress) => void;
}

export interface SetupResult {
  verifier: Hex;
  store: Hex;
  /** The steps that this call took. */
  steps: SetupStep[];
  gasUsed: bigint;
}

/**
 * The calls that put the verifier, the store and these dictionaries at their one address, in the
 * order in which they must be mined. It gives only what is missing, and `[]` once all is there.
 *
 * @example
 * for (const call of await setupCalls(client, [english])) {
 *   await client.waitForTransactionReceipt({ hash: await client.sendTransaction(call) });
 * }
 * @throws {ChainError} on a chain from before Cancun, or a public one without the CREATE2 proxy.
 */
export async function setupCalls(
  client: RpcProvider,
  dictionaries: readonly Dictionary[] = [],
  options: NodeOptions = {},
): Promise<Call[]> {
  const steps = await stepsOf(new PatientNode(client, options), dictionaries);
  return steps.map(({ call }) => call);
}

/**
 * Sends what {@link setupCalls} gives, and waits for each. After a failure, call it again: it goes
 * on where it stopped.
 *
 * @example
 * const { verifier, store } = await setup(walletClient, [english]);
 * @throws {ChainError} with the `transactionHash`, if one was sent.
 */
export async function setup(
  client: RpcProvider,
  dictionaries: readonly Dictionary[] = [],
  options: SetupOptions = {},
): Promise<SetupResult> {
  return setUpWith(new Sender(client, options), dictionaries, options);
}

export async function setUpWith(
  sender: Sender,
  dictionaries: readonly Dictionary[],
  { onEstimate, onProgress }: SetupOptions,
): Promise<SetupResult> {
  const steps = await stepsOf(sender.node, dictionaries);
  const result: SetupResult = {
    verifier: VERIFIER_ADDRESS,
    store: STORE_ADDRESS,
    steps: [],
    gasUsed: 0n,
  };
  const cost = await explained("Estimating the cost", costOf(sender.node, steps));
  const estimate = { steps: steps.map(({ what }) => what), ...cost };
  if ((await onEstimate?.(estimate)) === false) return result;

  await take(sender, steps, (what, { transactionHash, gasUsed }, done) => {
    result.steps.push(what);
    result.gasUsed += gasUsed;
    onProgress?.({ ...what, done, total: steps.length, transactionHash, gasUsed });
  });
  return result;
}

async function stepsOf(node: PatientNode, dictionaries: readonly Dictionary[]): Promise<Step[]> {
  const steps = await explained("Setting up", planOf(node, dictionaries));
  if (!steps) throw new ChainError(NO_PROXY);
  return steps;
}
