// Reads logs from a stand-in node that refuses over 10,000 results, and prints what that took.
import { toHex } from "viem";
import { collectGarbage } from "../garbage.js";
import { english, evm, KINDS, logAt, LOGS_A_BLOCK, wordOf } from "./logs.js";

const count = Number(process.argv[2]);
const head = count / LOGS_A_BLOCK;
const models = Array.from({ length: 3000 }, (_, at) => logAt(at, KINDS[at % KINDS.length], 1000));
let requests = 0;

function logsIn(from: number, to: number): unknown[] {
  const first = (Math.max(1, from) - 1) * LOGS_A_BLOCK;
  const length = to * LOGS_A_BLOCK - first;
  if (length > 10_000) throw new Error("query returned more than 10000 results");
  return Array.from({ length }, (_, offset) => {
    const at = first + offset;
    const block = 1 + Math.floor(at / LOGS_A_BLOCK);
    const place = { blockNumber: toHex(block), blockHash: wordOf(block) };
    return { ...models[at % models.length].log, ...place, transactionHash: wordOf(at) };
  });
}

function answer(method: string, [first]: unknown[]): unknown {
  if (method === "eth_chainId") return "0x1";
  if (method === "eth_blockNumber") return toHex(head);
  if (method === "eth_getLogs") {
    const { fromBlock, toBlock } = first as Record<string, string>;
    return logsIn(Number(fromBlock), Number(toBlock));
  }
  if (method !== "eth_getBlockByNumber") throw Object.assign(new Error(method), { code: -32601 });
  const number = first === "latest" ? head : Number(first);
  return {
    number: toHex(number),
    hash: wordOf(number),
    parentHash: wordOf(Math.max(0, number - 1)),
    logsBloom: `0x${"ff".repeat(256)}`,
    transactions: [wordOf(number)],
  };
}

async function send(method: string, params: unknown[]): Promise<unknown> {
  requests++;
  return JSON.parse(JSON.stringify(answer(method, params)));
}

let [seen, liveHeap] = [0, 0];
for await (const { text } of evm.readEvents({ send }, { dictionaries: [english] })) {
  if (text !== models[seen++ % models.length].text) throw new Error(`Event ${seen} is wrong.`);
  if (seen % 20_000 > 0) continue;
  collectGarbage();
  liveHeap = Math.max(liveHeap, process.memoryUsage().heapUsed);
}
if (seen !== count) throw new Error(`${seen} events were read.`);
console.log(JSON.stringify([requests, liveHeap / 2 ** 20, process.resourceUsage().maxRSS / 1024]));
