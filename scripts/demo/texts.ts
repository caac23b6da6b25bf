import { resolve } from "node:path";
import { toUtf8Bytes } from "ethers";
import {
  ContractError,
  emitText,
  fitsLabel,
  readEvents,
  toLabel,
  verifyAndEmitCall,
} from "../../sdk/chain/index.js";
import { readLines } from "../../sdk/cli/input/text-file.js";
import { escapeControls, grouped } from "../../sdk/cli/output.js";
import { english } from "../../sdk/dictionary/english.js";
import { reasonOf } from "../../sdk/evm/node/failure.js";
import { encode, WordBinError } from "../../sdk/index.js";
import type { BenchChain } from "../bench/gas/bench-chain.js";
import { printTable } from "../bench/table.js";

const PHRASES = [
  "Golden Dragon #1234",
  "Ancient Sword of the Northern Kingdom",
  "Increase the USDC borrow cap on the main lending market",
  "The quick brown fox jumps over the lazy dog.",
  "Crème brûlée 🚀",
];
const MOST_ROWS = 10;

async function linesToSend(path?: string): Promise<string[]> {
  // npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
  const lines =
    path === undefined ? PHRASES : await readLines(resolve(process.env.INIT_CWD ?? "", path));
  if (lines.length === 0) throw new WordBinError(`${path} has no text.`);
  return lines;
}

/** Emits a text both ways, and stores it both as a string and as a label. */
async function send(chain: BenchChain, text: string): Promise<number[]> {
  const [yardstick, { verifier }, id] = [chain.bench, chain.deployment, chain.freshId()];
  const payload = encode(english, text);
  // Nothing leaves this process, so even a seed phrase is safe here.
  const options = { allowSeedPhrase: true };
  const receipts = [
    await (await yardstick.storeString(id, text)).wait(),
    await (
      await (fitsLabel(payload)
        ? yardstick.storeLabel(id, toLabel(payload))
        : yardstick.storeBytes(id, payload))
    ).wait(),
    await (await yardstick.emitData(toUtf8Bytes(text))).wait(),
    await emitText(verifier, english, text, options),
    await emitText(verifier, english, text, { ...options, verified: true }),
  ];
  return [
    toUtf8Bytes(text).length,
    payload.length,
    ...receipts.map((receipt) => Number(receipt?.gasUsed)),
  ];
}

function printCosts(lines: string[], costs: number[][]): void {
  const shorten = (text: string): string =>
    [...text].length > 32 ? `${[...text].slice(0, 31).join("")}…` : text;
  const means = costs[0].map(
    (_, column) => costs.reduce((sum, row) => sum + row[column], 0) / costs.length,
  );
  printTable(
    [
      "Text",
      "UTF-8",
      "Payload",
      "Store string",
      "Store label",
      "Emit string",
      "Emit",
      "Verify, emit",
    ],
    [
      ...costs
        .slice(0, MOST_ROWS)
        .map((row, at) => [shorten(escapeControls(lines[at])), ...row.map(grouped)]),
      [
        `Mean of ${lines.length}`,
        ...means.map((mean, column) => (column < 2 ? mean.toFixed(1) : grouped(Math.round(mean)))),
      ],
    ],
  );
}

/** How many lines come back, in order and exact, from events found by their text. */
async function countFound(
  { ethers, deployment }: BenchChain,
  lines: string[],
  verified: boolean,
): Promise<number> {
  const query = {
    address: deployment.verifier,
    dictionaries: [english],
    texts: lines,
    verified,
    allowSeedPhrase: true,
  };
  let [seen, exact] = [0, 0];
  for await (const { text } of readEvents(ethers.provider, query))
    if (text === lines[seen++]) exact++;
  return exact;
}

async function refusalOfFalseClaim({
  signer,
  deployment,
}: BenchChain): Promise<ContractError | undefined> {
  const call = verifyAndEmitCall(deployment.verifier, english, "Pay 900 USDC", {
    payload: encode(english, "Pay 100 USDC"),
  });
  return signer.sendTransaction(call).then(() => undefined, ContractError.from);
}

/** Sends a file's lines, or a few phrases, and says whether all came back. */
export async function showTexts(chain: BenchChain, path?: string): Promise<boolean> {
  const lines = await linesToSend(path);
  console.log(
    `Deployed the verifier at ${await chain.deployment.verifier.getAddress()}. Bytes, then gas of whole transactions:\n`,
  );
  const costs: number[][] = [];
  for (const [at, line] of lines.entries()) {
    costs.push(
      await send(chain, line).catch((error: unknown) => {
        throw new WordBinError(`Text ${at + 1}: ${reasonOf(error)}`);
      }),
    );
  }
  printCosts(lines, costs);

  const found = [await countFound(chain, lines, true), await countFound(chain, lines, false)];
  console.log(
    `Verified events found by filter and decoded:   ${found[0]} of ${lines.length} exact.`,
  );
  console.log(
    `Unverified events found by filter and decoded: ${found[1]} of ${lines.length} exact.`,
  );
  const refusal = await refusalOfFalseClaim(chain);
  const verdict = refusal ? `refused with ${refusal.errorName}` : "NOT refused";
  console.log(`The false claim that "Pay 100 USDC" says "Pay 900 USDC" is ${verdict}.`);
  return refusal !== undefined && found.every((count) => count === lines.length);
}
