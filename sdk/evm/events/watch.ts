import type { BlockTag } from "../node/patient-node.js";
import type { RpcProvider } from "../node/rpc.js";
import { eventsIn, type TextEvent } from "./decode.js";
import { type Filter, filterOf } from "./filter.js";
import type { EventCursor, LogLike } from "./log.js";
import { type EventQuery, resolveQuery } from "./query.js";
import { Chain, type ScanOptions, wholeNumber } from "./scan/chain.js";
import { Follower } from "./scan/follower.js";
import { checkCursor, startOf } from "./scan/start.js";

export interface WatchOptions extends EventQuery, ScanOptions {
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
 * const query = { dictionaries: [english], confirmations: 2 };
 * for await (const event of watchEvents(client, query)) console.log(event.text, event.removed);
 */
export async function* watchEvents(
  provider: RpcProvider,
  options: WatchOptions,
): AsyncGenerator<TextEvent, void> {
  wholeNumber("confirmations", options.confirmations ?? 0);
  const query = resolveQuery(options);
  const filter = filterOf(query, options);
  if (!filter) return;

  const chain = new Chain(provider, options);
  const decode = (logs: LogLike[]): TextEvent[] => [...eventsIn(logs, query, options.after)];
  for await (const event of chain.guard(follow(chain, filter, decode, options))) {
    options.signal?.throwIfAborted();
    yield event;
  }
}

async function* follow(
  chain: Chain,
  filter: Filter,
  decode: (logs: LogLike[]) => TextEvent[],
  { fromBlock, after, confirmations = 0, pollInterval = 2000 }: WatchOptions,
): AsyncGenerator<TextEvent, void> {
  const given = [fromBlock, after?.blockNumber].filter((tag) => tag !== undefined);
  let first = given.length > 0 ? 0 : (await chain.updateHead()) + 1;
  for (const tag of given) first = Math.max(first, await chain.node.numberOf(tag));

  const head = await chain.updateHead();
  const cursor = after && (await checkCursor(chain, after));
  const follower = new Follower(chain, filter, decode, await startOf(chain, filter, first, head));
  for (;;) {
    const removed = await follower.takeBack(chain.head - confirmations);
    if (removed) {
      await chain.checkId();
      // What came before the cursor was yielded by another watcher, and cannot be taken back.
      if (cursor) await checkCursor(chain, cursor);
      yield* removed;
    }
    for await (const events of follower.advance()) {
      await chain.checkId();
      yield* events;
    }
    await chain.node.wait(pollInterval);
    await chain.updateHead();
  }
}
