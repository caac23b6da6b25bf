// Logs as a node gives them, each with a text of its own, and the built package to read them with.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encodeAbiParameters, type Hex, toEventSelector, toHex } from "viem";
import type * as English from "../../../sdk/dictionary/english.js";
import type * as Evm from "../../../sdk/evm/index.js";

const built = (name: string): Promise<unknown> => import(`../../../dist/${name}.js`);
export const evm = (await built("evm")) as typeof Evm;
export const { english } = (await built("english")) as typeof English;

export const KINDS = ["LabelEmitted", "PayloadEmitted", "TextVerified"] as const;
export type Kind = (typeof KINDS)[number];
export const LOGS_A_BLOCK: number = 100;

const sample = readFileSync(join(import.meta.dirname, "../sample.txt"), "utf8").split("\n");
const labels = sample.filter((line) => line && line.length < 24);
const [address] = evm.eventFilter({ dictionaries: [english] }).address;
const selectors = new Map(
  evm.verifierAbi.flatMap((entry) =>
    entry.type === "event" ? [[entry.name, toEventSelector(entry)] as const] : [],
  ),
);

export const wordOf = (number: number): Hex => toHex(number, { size: 32 });

export function textAt(at: number, kind: Kind): string {
  const lines = kind === "LabelEmitted" ? labels : sample;
  return `${lines[at % lines.length]} ${Math.floor(at / lines.length)}`;
}

export function logAt(at: number, kind: Kind, senders: number): { text: string; log: Evm.LogLike } {
  const text = textAt(at, kind);
  const payload = evm.encodeForChain(english, text);
  const key = kind === "TextVerified" ? evm.textHash(text) : evm.labelOf(payload);
  const sender = `0x${"0".repeat(24)}${evm.textHash(`${at % senders}`).slice(26)}`;
  const [block, index] = [1 + Math.floor(at / LOGS_A_BLOCK), toHex(at % LOGS_A_BLOCK)];
  const log = {
    address: address.toLowerCase(),
    topics: [selectors.get(kind) as Hex, evm.dictionaryRoot(english), key, sender],
    data: kind === "LabelEmitted" ? "0x" : encodeAbiParameters([{ type: "bytes" }], [payload]),
    blockNumber: toHex(block),
    blockHash: wordOf(block),
    transactionHash: wordOf(at),
    transactionIndex: index,
    logIndex: index,
    removed: false,
  };
  return { text, log };
}
