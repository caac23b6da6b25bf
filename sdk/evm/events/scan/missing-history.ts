import { ChainError } from "../../errors.js";
import { isFinal, isRefusal, reasonOf, statusOf } from "../../node/failure.js";

/** The key or the plan is at fault, and not the block. */
const DENIED_STATUSES = [401, 402, 403];

/** For a block that the node should have and will not serve, given its refusal or our finding. */
export function missingHistory(block: number, why: string | ChainError): ChainError {
  const isAboutBlock =
    typeof why === "string" ||
    (isRefusal(why) && !isFinal(why) && !DENIED_STATUSES.includes(statusOf(why) ?? 0));
  if (!isAboutBlock) {
    return new ChainError(`Reading stopped at block ${block}. ${why.message}`, {
      cause: why.cause,
    });
  }
  return new ChainError(
    `The node does not serve the logs of block ${block}: ` +
      `${typeof why === "string" ? why : reasonOf(why).replace(/\.$/, "")}. ` +
      "It may lag, or have pruned that history: use another node, or pass a later `fromBlock`.",
    typeof why === "string" ? undefined : { cause: why },
  );
}
