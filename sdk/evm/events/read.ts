import { ChainError } from "../errors.js";
import type { BlockTag } from "../node/patient-node.js";
import type { RpcProvider } from "../node/rpc.js";
import { eventsIn, type TextEvent } from "./decode.js";
import { type Filter, filterOf } from "./filter.js";
import type { EventCursor } from "./log.js";
import { type EventQuery, resolveQuery } from "./query.js";
import { Chain, type ScanOptions } from "./scan/chain.js";
import { pagesOf } from "./scan/pages.js";
import type { LogPage } from "./scan/ranges.js";
import { checkCursor, startOf } from "./scan/start.js";

export interface ReadOptions extends EventQuery, ScanOptions {
  /** Defaults to the contract's creation if the node can show it, and to 0 if not. */
  fromBlock?: BlockTag;
  /** Defaults to the latest block when reading starts. */
  toBlock?: BlockTag;
  /** Resume after this event; only its `blockNumber` and `logIndex` are needed. */
  after?: EventCursor;
  /** Called once every event up to and including a block has been yielded. */
  onProgress?: (blockNumber: number) => void;
}

/** By this many pages, the ranges are as wide as the node allows. */
const PAGES_TO_JUDGE = 48;
const MOST_PAGES_FOR_NOTHING = 10_000;

/**
 * Yields the matching events of a block range, each once and in chain order, or throws an error
 * that says why it cannot. It adapts to the node's limits, and holds one page of logs at a time.
 *
 * @example
 * for await (const event of readEvents(client, { dictionaries: [english] })) {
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

  const { after, signal, onProgress } = options;
  const chain = new Chain(provider, options);
  let progress = -1;
  for await (const { logs, toBlock } of chain.guard(scan(chain, filter, options))) {
    for (const event of eventsIn(logs, query, after)) {
      signal?.throwIfAborted();
      yield event;
    }
    if (toBlock > progress) onProgress?.((progress = toBlock));
  }
}

async function* scan(
  chain: Chain,
  filter: Filter,
  { fromBlock, toBlock = "latest", after, onProgress }: ReadOptions,
): AsyncGenerator<LogPage, void> {
  const first = Math.max(
    await chain.node.numberOf(fromBlock ?? 0),
    await chain.node.numberOf(after?.blockNumber ?? 0),
  );
  const last = await lastBlock(chain, toBlock, first);
  if (after?.blockHash) await checkCursor(chain, after);
  const from = await startOf(chain, filter, first, last);

  let isGuess = from === 0 && fromBlock === undefined;
  let count = 0;
  for await (const page of pagesOf(chain, filter, from, last)) {
    if (page.logs.length > 0) isGuess = false;
    if (page.logs.length > 0 || onProgress) await chain.checkId();
    yield page;
    if (isGuess && ++count === PAGES_TO_JUDGE) refuseEndlessScan(page.toBlock, last);
  }
  await chain.checkId();
}

/** A block far past the head means "all"; one just past it may be known to another server. */
async function lastBlock(chain: Chain, toBlock: BlockTag, first: number): Promise<number> {
  const wanted = toBlock === "latest" ? undefined : await chain.node.numberOf(toBlock);
  for (let attempt = 0; ; attempt++) {
    const head = await chain.findHead(first - 1);
    if (wanted === undefined || wanted > head + chain.lag) return head;
    if (wanted <= head) return wanted;
    if (await chain.node.backOff(attempt)) continue;
    throw new ChainError(`\`toBlock\` is ${wanted}, but the node's chain ends at block ${head}.`);
  }
}

function refuseEndlessScan(reached: number, last: number): void {
  const pages = Math.min(last, Math.round((last / Math.max(1, reached)) * PAGES_TO_JUDGE));
  if (pages <= MOST_PAGES_FOR_NOTHING) return;
  throw new ChainError(
    `Scanning all ${last} blocks would take this node about ${pages} requests, and it cannot show ` +
      "when the contract was created. Pass that block as `fromBlock`, or 0 to scan them anyway.",
  );
}
