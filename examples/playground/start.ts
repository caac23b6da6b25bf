// Serves the playground with a local chain: npm run playground [-- --port 8420 --chain-port 8545]
import { parseArgs } from "node:util";
import { startPlayground } from "./tools/playground.js";

function portOf(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 0xffff) return Number(value);
  throw new Error(`A port is a whole number from 0 to 65535, and "${value}" is not.`);
}

try {
  const { values } = parseArgs({
    options: {
      port: { type: "string", default: "8420" },
      "chain-port": { type: "string", default: "8545" },
    },
  });
  const ports = { page: portOf(values.port), chain: portOf(values["chain-port"]) };
  console.log("Starting a local chain and publishing the English dictionary…");
  const { url, chain } = await startPlayground(ports);
  console.log(`\n  Local chain  ${chain.url} (chain ID ${chain.chainId})`);
  console.log(`  Playground   ${url}\n\nPress Ctrl-C to stop.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
