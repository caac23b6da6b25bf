import type { RpcProvider } from "../node/rpc.js";
import { decodeEvent, type EventCursor, type LogLike, type TextEvent } from "./decode.js";
import { filterOf } from "./filter.js";
import { type BlockTag, type NodeOptions, PatientNode } from "../node/patient-node.js";
import { LogPager } from "./pager.js";
import { type EventQuery, type ResolvedQuery, resolveQuery } from "./query.js";

export interface ReadOptions extends EventQuery, NodeOptions {
  /** Defaults to 0. The contract's deployment block saves many requests. */
  fromBlock?: BlockTag;
  /** Defaults to the latest block when reading starts. */
  toBlock?: BlockTag;
  /** Resume after this event; only its `blockNumber` and `logIndex` are needed. */
  after?: EventCursor;
  /** Called once every event up to and including a block has been yielded. */
  onProgress?: (blockNumber: number) => void;
}

/**
 * Yields the matching events of a block range, each once and in chain order, adapting to the
 * node's limits. It fetches no further ahead than one request.
 *
 * @example
 * for await (const event of readEvents(provider, { address: verifier, dictionaries: [english] })) {
 *   console.log(event.text ?? event.error.message, event.verified);
 * }
 */
export async function* readEvents(
  provider: RpcProvider,
  options: ReadOptions,
): AsyncGenerator<TextEvent, void> {
  const query = resolveQuery(options);
  const filter = filterOf(query, options);
  if (!filter) return;

  const { fromBlock = 0, toBlock = "latest", after } = options;
  const node = new PatientNode(provider, options);
  const first = Math.max(
    await node.numberOf(fromBlock),
    await node.numberOf(after?.blockNumber ?? 0),
  );
  const head = await node.numberOf("latest");
  const last = toBlock === "latest" ? head : Math.min(head, await node.numberOf(toBlock));

  for await (const page of new LogPager(node, filter).pages(first, last)) {
    for (const event of eventsIn(page.logs, query, after)) {
      options.signal?.throwIfAborted();
      yield event;
    }
    options.onProgress?.(page.toBlock);
  }
}

export function* eventsIn(
  logs: readonly LogLike[],
  query: ResolvedQuery,
  after?: EventCursor,
): Generator<TextEvent> {
  for (const log of logs) {
    const event = decodeEvent(log, query);
    if (!event) continue;
    if (!after || (event.blockNumber - after.blockNumber || event.logIndex - after.logIndex) > 0)
      yield event;
  }
}
