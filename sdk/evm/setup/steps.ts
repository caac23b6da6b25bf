import type { Call } from "../calls.js";
import type { StateTag } from "../contract.js";
import { explained } from "../errors.js";
import type { Hex } from "../hex.js";
import { isRefusal } from "../node/failure.js";
import { NEWEST, type PatientNode } from "../node/patient-node.js";
import { gasPriceOf } from "../send/fees.js";
import { UnsettledError } from "../send/follow.js";
import { type RawReceipt, type Receipt, receiptOf } from "../send/receipt.js";
import type { Sender } from "../send/sender.js";

/** What one transaction of a set-up puts on the chain. */
export type SetupStep = { kind: "verifier" | "store" } | { kind: "page"; root: Hex; page: number };

/** A step that anyone may take, and that the chain shows once it is taken. */
export interface Step<What extends SetupStep = SetupStep> {
  what: What;
  /** For messages, as in "Deploying the store". */
  doing: string;
  call: Call;
  isDone: (tag: StateTag) => Promise<boolean>;
  estimate: () => Promise<bigint>;
  /** The estimate, once `costOf` has made it. */
  gas?: bigint;
}

export interface Cost {
  gas: bigint;
  /** At the node's current gas price, without any L1 data fee. */
  wei: bigint;
}

/** Any server's yes will do, but only the newest block can show that a step is missing. */
export async function missingOf<Each extends Step>(steps: readonly Each[]): Promise<Each[]> {
  const missing: Each[] = [];
  for (const step of steps) {
    if (!(await step.isDone("latest")) && !(await step.isDone(NEWEST))) missing.push(step);
  }
  return missing;
}

export async function costOf(node: PatientNode, steps: readonly Step[]): Promise<Cost> {
  let gas = 0n;
  for (const step of steps) {
    step.gas = await step.estimate().catch(async (error: unknown) => {
      if ((await shows(step, "pending")) || (await shows(step, NEWEST))) return 0n;
      throw error;
    });
    gas += step.gas;
  }
  return { gas, wei: gas === 0n ? 0n : gas * (await gasPriceOf(node)) };
}

/** Takes the steps in order, but for those that someone else takes in the meantime. */
export async function take<What extends SetupStep>(
  sender: Sender,
  steps: readonly Step<What>[],
  onMined: (what: What, receipt: Receipt, done: number) => void,
): Promise<void> {
  for (const [at, step] of steps.entries()) {
    sender.options.signal?.throwIfAborted();
    const send = async (): Promise<RawReceipt | undefined> => {
      if (at === 0) await sender.awaitPending();
      if (await step.isDone(NEWEST)) return undefined;
      return sender.send(step.call, step.gas).catch(async (error: unknown) => {
        // Whoever has taken the step, the user must hear of a transaction that may still be paid for.
        if (error instanceof UnsettledError && error.transactionHash) throw error;
        // A deployment fails if another is ahead of it, even unmined, and that one does as well.
        if (isRefusal(error)) {
          await sender.until(
            async () => (await shows(step, NEWEST)) || !(await shows(step, "pending")),
          );
        }
        if (await shows(step, NEWEST)) return undefined;
        throw error;
      });
    };
    const receipt = await explained(step.doing, send());
    if (receipt) onMined(step.what, receiptOf(receipt), at + 1);
  }
}

/** For use after a failure, which a second one should not hide. */
function shows(step: Step, tag: StateTag): Promise<boolean> {
  return step.isDone(tag).catch(() => false);
}
