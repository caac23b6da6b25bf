// Whether the cost of a record is linear in its fields and its bytes.
import { english } from "../../../sdk/dictionary/english.js";
import { dictionaryRoot } from "../../../sdk/evm/index.js";
import { encode, encodeRecord } from "../../../sdk/index.js";
import { BenchChain, gasOf } from "./bench-chain.js";
import { type Costs, printCosts } from "./figures.js";

export async function growthCosts(values: string[]): Promise<Record<string, Costs>> {
  const chain = await BenchChain.create();
  await chain.publish(english);
  const { bench, deployment } = chain;
  const tenfold = <Item>(item: Item): Item[] => Array<Item>(10).fill(item);
  const lists = {
    [`${values.length} fields`]: values,
    "Ten times the fields": tenfold(values).flat(),
    "Ten times the text": values.map((value) => tenfold(value).join(" ")),
  };

  const rows: Record<string, Costs> = {};
  for (const [name, texts] of Object.entries(lists)) {
    const [id, record] = [chain.freshId(), encodeRecord(english, texts)];
    const payloads = texts.map((text) => encode(english, text));
    const view = async (method: string, ...args: unknown[]): Promise<number> =>
      (await chain.view(bench, method, args))[0];
    const growth = {
      "Store, whole": await gasOf(bench.storeBytes(id, record)),
      Build: await view("buildRecord", payloads),
      "Get one": await view("getField", record, texts.length - 1),
      "Replace one": await view("replaceField", record, 0, payloads[1]),
      "Decode all": await view("readRecord", id, deployment.store, dictionaryRoot(english)),
      Metadata: await view("describe", texts),
    };
    rows[name] = { growth };
  }
  printCosts({ growth: "Records, execution" }, rows);
  return rows;
}
