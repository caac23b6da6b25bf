type Quantity = number | bigint | string | null;

/** A log as a node, ethers or viem gives it. */
export interface LogLike {
  address: string;
  topics: readonly string[];
  data: string;
  blockNumber: Quantity;
  blockHash: string | null;
  transactionHash: string | null;
  transactionIndex?: Quantity;
  logIndex?: Quantity;
  /** ethers' name for `logIndex`. */
  index?: number;
  removed?: boolean;
}

/** A place in the chain's logs. Every event is one. */
export interface EventCursor {
  blockNumber: number;
  logIndex: number;
  transactionIndex?: number;
  /** With it, resuming after an event whose block has left the chain is an error. */
  blockHash?: string;
}

/** Whether a node's answer is a list of logs. */
export function areLogs(answer: unknown): answer is LogLike[] {
  const isLog = (log?: Partial<LogLike>): boolean =>
    typeof log?.address === "string" && Array.isArray(log.topics);
  return Array.isArray(answer) && answer.every(isLog);
}

export function blockOf(log: LogLike): number {
  return Number(log.blockNumber);
}

/** Sorts what a node gave, and drops repeats. Some nodes count `logIndex` within each transaction. */
export function inChainOrder(logs: readonly LogLike[]): LogLike[] {
  const placed = logs
    .filter(({ removed }) => !removed)
    .map((log) => ({
      log,
      block: blockOf(log),
      transaction: Number(log.transactionIndex ?? 0),
      index: Number(log.logIndex),
    }))
    .sort((a, b) => a.block - b.block || a.transaction - b.transaction || a.index - b.index);
  const seen = new Set<string>();
  return placed
    .filter(({ log, block, index }) => {
      const key = `${block} ${index} ${log.transactionHash}`;
      return !seen.has(key) && seen.add(key);
    })
    .map(({ log }) => log);
}

export function isAfter(event: EventCursor, cursor: EventCursor): boolean {
  const byTransaction = (event.transactionIndex ?? NaN) - (cursor.transactionIndex ?? NaN);
  const byBlock = event.blockNumber - Number(cursor.blockNumber);
  return (byBlock || byTransaction || event.logIndex - Number(cursor.logIndex)) > 0;
}
