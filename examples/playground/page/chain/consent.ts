// Nothing that sets up a chain is sent until the user has accepted its cost.
import { formatEther } from "ethers";
import { byId } from "../dom.js";
import { counted, grouped } from "../format.js";
import type { Status } from "../status.js";
import type { Session } from "./session.js";

export interface Task {
  /** As in "deploy the store". */
  what: string[];
  transactions: number;
  gas: bigint;
  run(status: Status): Promise<unknown>;
}

export class Declined extends Error {
  constructor() {
    super("Cancelled. Nothing was sent.");
  }
}

/** Asks once for all the tasks, and runs them in order. */
export async function runWithConsent(
  session: Session,
  status: Status,
  tasks: Task[],
): Promise<void> {
  if (tasks.length === 0) return;
  status.say(await questionOf(session, tasks));
  if (!(await answer(session.signal))) throw new Declined();
  for (const task of tasks) {
    session.signal.throwIfAborted();
    status.say("Setting up…");
    await task.run(status);
  }
  session.signal.throwIfAborted();
  status.say("Waiting for the chain…");
}

async function questionOf({ signer, signal }: Session, tasks: Task[]): Promise<string> {
  const gas = tasks.reduce((sum, task) => sum + task.gas, 0n);
  const transactions = tasks.reduce((sum, task) => sum + task.transactions, 0);
  // Not ethers' getFeeData, which on some chains asks a third party.
  const gasPrice = await signer.provider.send("eth_gasPrice", []).then(BigInt, () => 0n);
  signal.throwIfAborted();
  const price = Number(formatEther(gas * gasPrice)).toLocaleString("en-US", {
    maximumSignificantDigits: 2,
  });
  return (
    `The page will ${new Intl.ListFormat("en").format(tasks.flatMap(({ what }) => what))}. ` +
    `This takes ${counted(transactions, "transaction")} and about ${grouped(gas)} gas` +
    (gasPrice ? `: ${price} of the chain's coin at today's price, plus any L1 data fee.` : ".")
  );
}

async function answer(signal: AbortSignal): Promise<boolean> {
  const asker = document.activeElement as HTMLElement | null;
  byId("cost-choice").hidden = false;
  // A key that is held down or pressed twice must not spend anything.
  byId("cost-decline").focus();
  const accepted = await new Promise<boolean>((resolve) => {
    byId("cost-accept").onclick = () => resolve(true);
    byId("cost-decline").onclick = () => resolve(false);
    signal.addEventListener("abort", () => resolve(false));
  });
  byId("cost-choice").hidden = true;
  asker?.focus({ preventScroll: true });
  return accepted;
}
