// Events a second through the indexer example and through readEvents, from one local node.
// npm run bench:indexer [-- count]
import { createWalletClient, http } from "viem";
import { grouped } from "../../../sdk/cli/output.js";
import { installIndexer, startIndexer } from "../../../test/support/indexer.js";
import { startPostgres } from "../../../test/support/postgres.js";
import { startAnvil } from "../../../test/support/processes.js";
import { printTable } from "../table.js";
import { english, evm, LOGS_A_BLOCK, textAt } from "./logs.js";

const COUNT = Number(process.argv[2] ?? 100_000);
const LONGEST_RUN = 3600;

const copyOfIndexer = await installIndexer();
const [anvil, postgres] = [await startAnvil(), await startPostgres()];
const client = createWalletClient({ transport: http(anvil.url, { timeout: 60_000 }) });

async function sendBatch(method: string, paramsOfEach: unknown[][]): Promise<void> {
  const batch = paramsOfEach.map((params, id) => ({ jsonrpc: "2.0", id, method, params }));
  const headers = { "content-type": "application/json" };
  const response = await fetch(anvil.url, { method: "POST", headers, body: JSON.stringify(batch) });
  const failed = ((await response.json()) as { error?: object }[]).find(({ error }) => error);
  if (failed) throw new Error(`${method} failed: ${JSON.stringify(failed.error)}`);
}

/** One transaction for each event, sent a block at a time. */
async function fillChain(): Promise<void> {
  await evm.setup(client);
  await sendBatch("evm_setAutomine", [[false]]);
  const [from] = await client.getAddresses();
  for (let first = 0; first < COUNT; first += LOGS_A_BLOCK) {
    const calls = Array.from({ length: Math.min(LOGS_A_BLOCK, COUNT - first) }, (_, at) =>
      evm.emitCall(evm.VERIFIER_ADDRESS, english, textAt(first + at, "PayloadEmitted")),
    );
    const transactions = calls.map((call) => [{ ...call, from, gas: "0x10000" }]);
    await sendBatch("eth_sendUnsignedTransaction", transactions);
    await sendBatch("evm_mine", [[]]);
  }
}

function rowOf(name: string, count: number, seconds: number, cpuSeconds: number): string[] {
  if (count !== COUNT) throw new Error(`${name}: ${count} events of ${COUNT} were read.`);
  return [name, seconds.toFixed(1), grouped(Math.round(COUNT / seconds)), cpuSeconds.toFixed(1)];
}

async function timeReader(): Promise<string[]> {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  let count = 0;
  for await (const { text } of evm.readEvents(client, { dictionaries: [english] })) {
    if (text) count++;
  }
  const { user, system } = process.cpuUsage(cpu);
  const seconds = (performance.now() - start) / 1000;
  return rowOf("readEvents, to no database", count, seconds, (user + system) / 1e6);
}

/** From when its server is up until it has caught up and built its indexes. */
async function timeIndexer(name: string, env: NodeJS.ProcessEnv): Promise<string[]> {
  const indexer = await startIndexer(copyOfIndexer(), { WORDBIN_RPC_URL: anvil.url, ...env });
  const cpuSeconds = async (): Promise<number> => {
    const metrics = await (await indexer.get("/metrics")).text();
    return Number(/^process_cpu_seconds_total (\S+)/m.exec(metrics)?.[1]);
  };
  try {
    await indexer.until("/health");
    const [start, cpuAtStart] = [performance.now(), await cpuSeconds()];
    await indexer.until("/ready", undefined, LONGEST_RUN);
    // Ponder is ready at the last final block, and then takes the others one by one.
    const last = new URLSearchParams({ text: textAt(COUNT - 1, "PayloadEmitted") });
    await indexer.until(`/labels?${last}`, (body) => (body as { items: [] }).items.length);
    const [seconds, cpu] = [(performance.now() - start) / 1000, (await cpuSeconds()) - cpuAtStart];
    const { labels } = await indexer.graphql("{ labels(where: { error: null }) { totalCount } }");
    return rowOf(name, labels.totalCount, seconds, cpu);
  } finally {
    await indexer.stop();
  }
}

try {
  await fillChain();
  printTable(
    [`${grouped(COUNT)} events`, "Seconds", "Events a second", "CPU seconds in Node"],
    [
      await timeReader(),
      await timeIndexer("Ponder, embedded database", {}),
      await timeIndexer("Ponder, Postgres", { DATABASE_URL: postgres.url }),
    ],
  );
} finally {
  anvil.close();
  postgres.close();
}
