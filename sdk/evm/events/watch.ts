import { ChainError } from "../errors.js";
import type { RpcProvider } from "../node/rpc.js";
import type { EventCursor, TextEvent } from "./decode.js";
import { filterOf } from "./filter.js";
import { History, REORG_DEPTH } from "./history.js";
import { type BlockTag, type NodeOptions, PatientNode } from "../node/patient-node.js";
import { LogPager } from "./pager.js";
import { type EventQuery, resolveQuery } from "./query.js";
import { eventsIn } from "./read.js";

export interface WatchOptions extends EventQuery, NodeOptions {
  /** Catch up from this block first. Defaults to the one after the latest when iteration starts. */
  fromBlock?: BlockTag;
  /** Resume after this event. */
  after?: EventCursor;
  /** Hold an event back until this many blocks are on top of its own. Defaults to 0. */
  confirmations?: number;
  /** Milliseconds between looks at the chain. Defaults to 2,000. */
  pollInterval?: number;
}

/**
 * Yields events as they are mined, until the loop ends or the signal aborts. If a reorganisation
 * takes an event back, it is yielded again with `removed` set, newest first.
 *
 * @example
 * const query = { address: verifier, dictionaries: [english], confirmations: 2 };
 * for await (const event of watchEvents(provider, query)) console.log(event.text, event.removed);
 */
export async function* watchEvents(
  provider: RpcProvider,
  options: WatchOptions,
): AsyncGenerator<TextEvent, void> {
  const { confirmations = 0, pollInterval = 2000 } = options;
  if (!Number.isInteger(confirmations) || confirmations < 0) {
    throw new ChainError("`confirmations` must be a whole number, 0 or more.");
  }
  const query = resolveQuery(options);
  const filter = filterOf(query, options);
  if (!filter) return;
  const node = new PatientNode(provider, options);
  const pager = new LogPager(node, filter);

  const { after, fromBlock = after?.blockNumber } = options;
  const start =
    fromBlock === undefined ? (await node.numberOf("latest")) + 1 : await node.numberOf(fromBlock);
  const history = new History(node, start);

  for (;;) {
    const target = (await node.numberOf("latest")) - confirmations;
    // Blocks too deep to be reorganised stream straight through, in flat memory.
    if (target - REORG_DEPTH >= history.nextBlock) {
      yield* history.takeBackOrphans();
      for await (const { logs } of pager.pages(history.nextBlock, target - REORG_DEPTH)) {
        yield* eventsIn(logs, query, after);
      }
      history.settle(target - REORG_DEPTH);
    }

    // The tip is read before and after, so the history and the new logs are known to share its chain.
    const tip = target >= 0 ? await node.block(target) : undefined;
    yield* history.takeBackOrphans();
    if (tip && tip.number >= history.nextBlock) {
      const events: TextEvent[] = [];
      for await (const { logs } of pager.pages(history.nextBlock, tip.number)) {
        for (const event of eventsIn(logs, query, after)) events.push(event);
      }
      if ((await node.block(tip.number))?.hash === tip.hash) {
        history.add(events, tip);
        yield* events;
      }
    }
    await node.wait(pollInterval);
  }
}
