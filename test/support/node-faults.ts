// Ways in which real nodes go wrong, as layers over a sound one. A node here is a function
// `(method, params) => { result } | { error, status }`, and a fault takes one and gives another.
import { quantity } from "./event-chain.js";

const refusal = (message, code = -32000, status = 200) => ({ error: { code, message }, status });
const STATE_METHODS = /^eth_(getCode|getBalance|getTransactionCount|call|estimateGas)$/;
const isRange = (method, params) => method === "eth_getLogs" && !params[0].blockHash;

/** The chain's node behind the faults; the first is nearest to the client. */
export function nodeWith(chain, ...faults) {
  const forward = (method, params) =>
    chain.provider.send(method, params).then(
      (result) => ({ result }),
      ({ code, message }) => ({ error: { code, message } }),
    );
  return faults.reduceRight((node, fault) => fault(node, chain), forward);
}

/** An EIP-1193 provider that keeps a list of its `calls`. */
export function providerOf(node) {
  const calls = [];
  const request = async ({ method, params }) => {
    calls.push({ method, params });
    const { result, error } = await node(method, params);
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  };
  return { request, calls };
}

/** The number of the block that a request is about, if it names one. */
async function blockAskedFor(node, method, params) {
  if (method === "eth_getLogs" && params[0].blockHash) {
    return Number((await node("eth_getBlockByHash", [params[0].blockHash, false])).result?.number);
  }
  if (method === "eth_getTransactionReceipt") {
    return Number((await node("eth_getTransactionByHash", params)).result?.blockNumber);
  }
  if (/^eth_getBlock(ByNumber|Receipts)$/.test(method)) return Number(params[0]);
  return STATE_METHODS.test(method) ? Number(params[1]) : NaN;
}

/** Hardhat lacks this method. */
export const blockReceipts = (node) => async (method, params) => {
  if (method !== "eth_getBlockReceipts") return node(method, params);
  const { result: block } = await node("eth_getBlockByNumber", [params[0], false]);
  const receipts = [];
  for (const hash of block?.transactions ?? []) {
    receipts.push((await node("eth_getTransactionReceipt", [hash])).result);
  }
  return { result: block && receipts };
};

/**
 * A server that is `depth` blocks back answers the requests that `takes` picks. To a range that
 * it does not reach, it gives what it has (`clamp`), nothing (`empty`), or an `error`.
 */
export const lagging =
  ({ depth, style = "clamp", takes = () => true }) =>
  (node, chain) =>
  async (method, params) => {
    if (!takes(method)) return node(method, params);
    const head = Math.max(0, chain.head - depth);
    if (method === "eth_blockNumber") return { result: quantity(head) };
    if (method === "eth_getBlockByNumber" && params[0] === "latest") {
      return node(method, [quantity(head), params[1]]);
    }
    if (STATE_METHODS.test(method) && !params[1]?.startsWith("0x")) {
      return node(method, [params[0], quantity(head)]);
    }
    if (isRange(method, params) && params[0].toBlock > head) {
      if (style === "error") return refusal("block range extends beyond current head block");
      if (style === "empty" || params[0].fromBlock > head) return { result: [] };
      return node(method, [{ ...params[0], toBlock: quantity(head) }]);
    }
    if (!((await blockAskedFor(node, method, params)) > head)) return node(method, params);
    if (method === "eth_getLogs" && style === "empty") return { result: [] };
    return /Block|Receipt/.test(method) ? { result: null } : refusal("unknown block");
  };

/** A server that is still on a dropped branch, given as `{ header, logs }` for each of its blocks. */
export const onBranch = (branchOf) => (node) => async (method, params) => {
  const branch = branchOf();
  if (!branch) return node(method, params);
  const [first, head] = [Number(branch[0].header.number), branch.at(-1).header];
  if (method === "eth_blockNumber") return { result: head.number };
  if (method === "eth_getBlockByNumber" && !(params[0] < first)) {
    return { result: params[0] === "latest" ? head : (branch[params[0] - first]?.header ?? null) };
  }
  if (method !== "eth_getLogs") return node(method, params);

  const { blockHash, fromBlock, toBlock, address, topics = [] } = params[0];
  const own = branch
    .filter(({ header: { hash, number } }) =>
      blockHash ? hash === blockHash : +number >= fromBlock && +number <= toBlock,
    )
    .flatMap(({ logs }) => logs)
    .filter((log) => !address || String(address).toLowerCase().includes(log.address))
    .filter((log) => topics.every((list, at) => !list || list.includes(log.topics[at])));
  if (blockHash) return own.length > 0 ? { result: own } : refusal("unknown block");
  if (fromBlock >= first) return { result: own };
  const shared = await node(method, [
    { ...params[0], toBlock: quantity(Math.min(toBlock, first - 1)) },
  ]);
  return shared.error ? shared : { result: [...shared.result, ...own] };
};

/** Has no receipts below a block, and says so (`error`) or gives empty lists. */
export const pruned =
  ({ below, style }) =>
  (node) =>
  async (method, params) => {
    const gone = refusal("pruned history unavailable", 4444);
    if (isRange(method, params) && params[0].fromBlock < below) {
      if (style === "error") return gone;
      if (params[0].toBlock < below) return { result: [] };
      return node(method, [{ ...params[0], fromBlock: quantity(below) }]);
    }
    if (!((await blockAskedFor(node, method, params)) < below)) return node(method, params);
    if (method === "eth_getLogs") return style === "error" ? gone : { result: [] };
    if (method === "eth_getBlockReceipts") return { result: [] };
    if (method === "eth_getTransactionReceipt") return { result: null };
    return method === "eth_getBlockByNumber" ? node(method, params) : refusal("missing trie node");
  };

/** Keeps only the latest 128 states. For older ones it refuses, or shows every account as empty. */
export const recentStatesOnly = (style) => (node, chain) => async (method, params) => {
  if (!STATE_METHODS.test(method) || !(params[1] < chain.head - 128)) return node(method, params);
  if (style === "error") return refusal("missing trie node");
  return { result: method === "eth_getCode" ? "0x" : "0x0" };
};

export const indexPerTransaction = (node, chain) => async (method, params) => {
  const answer = await node(method, params);
  const renumbered = async (log) => {
    const receipt = await chain.send("eth_getTransactionReceipt", log.transactionHash);
    const first = receipt?.blockHash === log.blockHash ? receipt.logs[0].logIndex : 0;
    return { ...log, logIndex: quantity(log.logIndex - first) };
  };
  const all = (logs) => Promise.all(logs.map(renumbered));
  if (!answer.result) return answer;
  if (method === "eth_getLogs") return { result: await all(answer.result) };
  if (method !== "eth_getTransactionReceipt") return answer;
  return { result: { ...answer.result, logs: await all(answer.result.logs) } };
};

export const rangeLimit = (most) => (node) => (method, params) =>
  isRange(method, params) && params[0].toBlock - params[0].fromBlock >= most
    ? refusal(`up to a ${most} block range`, -32600, 400)
    : node(method, params);

/** Gives only the start of a wider range, and does not say so. */
export const silentRangeLimit = (most) => (node) => (method, params) => {
  if (!isRange(method, params)) return node(method, params);
  const { fromBlock, toBlock } = params[0];
  const last = Math.min(toBlock, Number(fromBlock) + most - 1);
  return node(method, [{ ...params[0], toBlock: quantity(last) }]);
};

export const topicLimit = (most) => (node) => (method, params) =>
  method === "eth_getLogs" && params[0].topics?.some((list) => list?.length > most)
    ? refusal("exceed max topics", -32602)
    : node(method, params);

const withLogs = (change) => (node) => async (method, params) => {
  const answer = await node(method, params);
  return method === "eth_getLogs" && answer.result ? change(answer.result) : answer;
};

export const resultLimit = (most) =>
  withLogs((result) => (result.length > most ? refusal("too many results", -32005) : { result }));

export const silentResultLimit = (most) => withLogs((logs) => ({ result: logs.slice(0, most) }));

export const repeatedLogs = withLogs((logs) => ({ result: [...logs.toReversed(), ...logs] }));

export const noBlooms = (node) => async (method, params) => {
  const answer = await node(method, params);
  if (method !== "eth_getBlockByNumber" || !answer.result) return answer;
  return { result: { ...answer.result, logsBloom: `0x${"00".repeat(256)}` } };
};

/** Gives whatever `failure(method, params)` does, where that is anything. */
export const failing = (failure) => (node) => (method, params) =>
  failure(method, params) || node(method, params);

export const PASSING_FAILURES = [
  refusal("bad gateway", -32603, 502),
  refusal("too many requests", -32005, 429),
  refusal("backend is busy"),
  { hangUp: true },
];
