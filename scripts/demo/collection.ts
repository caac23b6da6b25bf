import { isDeepStrictEqual } from "node:util";
import { english } from "../../sdk/dictionary/english.js";
import { readCollection, SAMPLE_COLLECTION } from "../bench/collections.js";
import type { BenchChain } from "../bench/gas/bench-chain.js";
import { type Costs, meanOf, printCosts } from "../bench/gas/figures.js";
import { MintMeter } from "../bench/gas/mint-meter.js";

const TOKENS = 5;

/** Mints each token in three ways, and says whether every `tokenURI` gave its source back. */
export async function showCollection(chain: BenchChain): Promise<boolean> {
  const { traitTypes, tokens } = await readCollection(SAMPLE_COLLECTION);
  console.log(
    `\nMinting tokens with a name and ${traitTypes.length} traits. Gas of whole transactions:\n`,
  );
  await chain.publish(english);
  const meter = await MintMeter.create(chain, traitTypes);

  const rows: Record<string, Costs> = {};
  let exact = 0;
  for (const token of tokens.slice(0, TOKENS)) {
    rows[token.name] = { mint: await meter.costsOf(token) };
    const lastId = (await meter.nft.totalMinted()) as bigint;
    const attributes = meter.pairsOf(token).map(([trait_type, value]) => ({ trait_type, value }));
    for (const id of [lastId - 1n, lastId]) {
      const uri = (await meter.nft.tokenURI(id)) as string;
      const shown = JSON.parse(Buffer.from(uri.split(",")[1], "base64").toString()) as Record<
        string,
        unknown
      >;
      if (isDeepStrictEqual([shown.name, shown.attributes], [token.name, attributes])) exact++;
    }
  }
  printCosts({ mint: "Token" }, { ...rows, Mean: meanOf(Object.values(rows)) });
  console.log(
    `Metadata made on-chain and compared with its source: ${exact} of ${2 * TOKENS} exact.`,
  );
  return exact === 2 * TOKENS;
}
