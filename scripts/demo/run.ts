// npm start [-- file]: from text to a verified event and back, then a small collection minted, on
// an in-process chain.
import { WordBinError } from "../../sdk/index.js";
import { BenchChain } from "../bench/gas/bench-chain.js";
import { showCollection } from "./collection.js";
import { showTexts } from "./texts.js";

try {
  const chain = await BenchChain.create();
  const exact = [await showTexts(chain, process.argv[2]), await showCollection(chain)];
  if (exact.includes(false)) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof WordBinError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
