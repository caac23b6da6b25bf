import { type Hex, toQuantity } from "../../hex.js";
import { blockOf, inChainOrder, type LogLike } from "../log.js";
import { SHARED_ADDRESSES } from "../query.js";
import { type Chain, range } from "./chain.js";
import { MAX_SPAN } from "./ranges.js";

type Ask = "attempt" | "probe";

const MOST_SEARCHES = 8;

/**
 * A block before which none of the contracts existed, or `undefined` if the node cannot show one.
 * Some nodes give no code, and no error, for a state that they lack, so the finding is checked.
 */
export async function creationBlock(chain: Chain, all: Hex[]): Promise<number | undefined> {
  const addresses: Hex[] = [];
  for (const address of all) {
    const exists = await hasCode(chain, [address], "latest", "probe");
    if (exists) addresses.push(address);
    // Any other contract may have destroyed itself.
    else if (exists === undefined || !SHARED_ADDRESSES.includes(address)) return undefined;
  }

  for (let [searches, known] = [0, chain.head]; searches < MOST_SEARCHES; searches++) {
    const block = await firstWithCode(chain, addresses, known);
    if (block === 0) return 0;
    const existedBefore = await hasCode(chain, addresses, block - 1, "probe");
    if (existedBefore === undefined) return undefined;
    if (existedBefore) {
      // A refusal for a passing reason has misled the search.
      known = block - 1;
      continue;
    }
    const start = Math.max(1, Math.min(block, chain.head - chain.lag));
    const earlier = await logBefore(chain, all, start);
    if (earlier) known = blockOf(earlier);
    else return addresses.length === 0 || (await couldCreate(chain, block)) ? start : undefined;
  }
  return undefined;
}

/** Bisects. A node refuses old states first, so a refusal sends the search to later blocks. */
async function firstWithCode(chain: Chain, addresses: Hex[], known: number): Promise<number> {
  let [without, withCode] = [-1, known];
  while (withCode - without > 1) {
    const middle = Math.floor((without + withCode) / 2);
    if (await hasCode(chain, addresses, middle, "attempt")) withCode = middle;
    else without = middle;
  }
  return withCode;
}

async function hasCode(
  chain: Chain,
  addresses: Hex[],
  block: number | "latest",
  ask: Ask,
): Promise<boolean | undefined> {
  for (const address of addresses) {
    const tag = block === "latest" ? block : toQuantity(block);
    const code = await chain[ask]("eth_getCode", [address, tag]);
    if (code !== "0x") return typeof code === "string" || undefined;
  }
  return false;
}

/** The first log of the contracts in the widest range before a block that the node will search. */
async function logBefore(chain: Chain, address: Hex[], end: number): Promise<LogLike | undefined> {
  for (let span = Math.min(end, MAX_SPAN); span > 0; span >>= 2) {
    const logs = await chain.logs({ address, ...range(end - span, end - 1) });
    if (logs) return inChainOrder(logs)[0];
  }
  return undefined;
}

/** A creation needs a transaction, whose sender must show in the state before it. */
async function couldCreate(chain: Chain, number: number): Promise<boolean> {
  const block = await chain.probe<{
    transactions?: { from?: string }[];
    transactionsRoot?: string;
  }>("eth_getBlockByNumber", [toQuantity(number), true]);
  const sender = block?.transactions?.at(-1)?.from;
  if (!sender) return Boolean(block) && block?.transactionsRoot === undefined;
  for (const method of ["eth_getBalance", "eth_getTransactionCount"]) {
    if (Number(await chain.probe(method, [sender, toQuantity(number - 1)])) !== 0) return true;
  }
  return false;
}
