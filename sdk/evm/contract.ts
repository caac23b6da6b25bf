import type { Call } from "./calls.js";
import { ChainError, ContractError, explained } from "./errors.js";
import type { Hex } from "./hex.js";
import { isRevert } from "./node/failure.js";
import { NEWEST, type PatientNode } from "./node/patient-node.js";

export type StateTag = "latest" | "pending" | typeof NEWEST;

export function codeAt(node: PatientNode, address: Hex, tag: StateTag = "latest"): Promise<Hex> {
  return node.data("eth_getCode", [address, tag]);
}

/**
 * Does some work with a contract's function. It refuses an address where a transaction would
 * succeed and do nothing, and says so if the work fails for want of the function.
 */
export async function using<Result>(
  node: PatientNode,
  doing: string,
  { to, data }: Call,
  work: () => Promise<Result>,
): Promise<Result> {
  let code = await explained(doing, codeAt(node, to));
  // One server behind an endpoint may not have seen the contract's block yet.
  for (let retried = 0; code === "0x" && retried < 2 && (await node.backOff(retried)); retried++) {
    code = await explained(doing, codeAt(node, to, NEWEST));
  }
  if (code === "0x") {
    throw new ChainError(`There is no contract at ${to} on this chain. Has it been set up?`);
  }
  try {
    return await explained(doing, work());
  } catch (error) {
    // A dispatcher holds each of its selectors, without any leading zero bytes.
    const selector = data.slice(2, 10).replace(/^(00)+/, "");
    if (error instanceof ContractError || !isRevert(error) || code.includes(selector)) throw error;
    throw new ChainError(
      `${doing} failed: the contract at ${to} has no such function. Is it the right contract? ` +
        "Those of release 1.0.0 read no records, and their store has no verifyAndEmit.",
      { cause: (error as ChainError).cause },
    );
  }
}

/**
 * Calls a view. An empty answer or a revert is asked for again, as a server that lags may lack the
 * contract or a page.
 */
export async function view<Result>(
  node: PatientNode,
  call: Call,
  read: (answer: Hex) => Result | undefined,
  tag: StateTag = "latest",
): Promise<Result> {
  const callAt = (block: StateTag): Promise<Hex> =>
    node.data("eth_call", [call, block]).catch((error: unknown) => {
      if (block !== "latest" || !isRevert(error)) throw error;
      return callAt(NEWEST);
    });
  for (let retried = 0; ; retried++) {
    const answer = await callAt(retried > 0 && tag === "latest" ? NEWEST : tag);
    const result = read(answer);
    if (result !== undefined) return result;
    if (answer !== "0x" || retried >= 3 || !(await node.backOff(retried))) {
      throw new ChainError(`The answer of ${call.to} makes no sense. Is it the right contract?`);
    }
  }
}
