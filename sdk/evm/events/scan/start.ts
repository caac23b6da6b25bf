import { ChainError } from "../../errors.js";
import type { Filter } from "../filter.js";
import type { EventCursor } from "../log.js";
import type { Chain } from "./chain.js";
import { creationBlock } from "./creation.js";
import { QUIET_BLOCKS } from "./pruning.js";

/** Where a scan should start: at `from`, or for 0 at the contracts' creation if it can be found. */
export async function startOf(
  chain: Chain,
  { address }: Filter,
  from: number,
  last: number,
): Promise<number> {
  // The start of a shorter chain is found by the test for pruning, with no search.
  if (from > 0 || last <= QUIET_BLOCKS || !chain.hasHeaders) return from;
  return (await creationBlock(chain, [address].flat())) ?? 0;
}

/** Throws if the cursor's block has left the chain. Gives the cursor with that block's hash. */
export async function checkCursor(chain: Chain, after: EventCursor): Promise<EventCursor> {
  const [blockNumber, blockHash] = [Number(after.blockNumber), after.blockHash];
  let header = await chain.header(blockNumber);
  if (!header && blockHash && chain.hasHeaders) header = await chain.awaitedHeader(blockNumber);
  if (!blockHash || (header?.hash ?? blockHash) === blockHash) {
    return { ...after, blockHash: header?.hash };
  }
  throw new ChainError(
    `The chain was reorganised: block ${blockNumber} is no longer that of the event in \`after\`. ` +
      "Drop what you kept of it and of the blocks just before it, and resume from an earlier event.",
  );
}
