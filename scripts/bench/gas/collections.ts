// A token's traits in each way that they can be kept, set-up included.
import { strict as assert } from "node:assert";
import { type BaseContract, toUtf8Bytes } from "ethers";
import { english } from "../../../sdk/dictionary/english.js";
import { dictionaryRoot, fitsNarrowLabel, toNarrowLabel } from "../../../sdk/evm/index.js";
import { encode, encodeRecord, trainDictionary } from "../../../sdk/index.js";
import type { Collection } from "../collections.js";
import { BenchChain, gasOf } from "./bench-chain.js";
import { type Costs, meanOf, printCosts } from "./figures.js";
import { storeTables } from "./index-tables.js";
import { MintMeter, type Token } from "./mint-meter.js";

const MOST_TOKENS = 200;

const TITLES = {
  size: "A token's values, bytes",
  store: "Store them, whole transaction",
  read: "Read them all, execution",
  setUp: "Set-up for reading on-chain, once",
  mint: "Mint with a name, whole transaction",
  owner: "An owner and one value",
};

const joined = (texts: string[]): Uint8Array => toUtf8Bytes(texts.join("\x1f"));
const sum = (list: number[]): number => list.reduce((total, each) => total + each, 0);

export async function collectionCosts(collections: Collection[]): Promise<Record<string, Costs>> {
  const chain = await BenchChain.create();
  await chain.publish(english);
  const rows: Record<string, Costs> = {};
  for (const collection of collections) rows[collection.title] = await costsOf(chain, collection);
  const sizes = Object.values(rows).map(({ size }) => size);
  if (collections.length > 1) rows.Mean = meanOf(Object.values(rows));
  printCosts(TITLES, rows);

  for (const method of ["English", "Trained"]) {
    const share = Math.exp(
      sum(sizes.map((size) => Math.log(size[method] / size.Joined))) / sizes.length,
    );
    console.log(`${method} record ÷ joined, geometric mean: ${share.toFixed(3)}\n`);
  }
  return rows;
}

/** A dictionary is trained on the first half of the tokens, and all is measured on the second. */
async function costsOf(chain: BenchChain, collection: Collection): Promise<Costs> {
  const { bench, ethers, deployment } = chain;
  const half = collection.tokens.length >> 1;
  const trained = await trainDictionary(
    collection.tokens.slice(0, half).flatMap(({ values }) => values),
  );
  const tables = await storeTables(chain, collection);
  const setUp = { Trained: sum(await chain.publish(trained)), Indexes: tables.gas };
  const mints = await MintMeter.create(chain, collection.traitTypes);
  const [tight, joinedNft] = [
    await ethers.deployContract("TightBench"),
    await ethers.deployContract("JoinedNFT"),
  ];
  await joinedNft.mint("0x");

  async function tokenCosts(token: Token): Promise<Costs> {
    const { name, values } = token;
    const [id, otherId] = [chain.freshId(), chain.freshId()];
    const records = [english, trained].map((dictionary) => encodeRecord(dictionary, values));
    const read = async (target: BaseContract, method: string, args: unknown[]): Promise<number> => {
      const [gas, result] = await chain.view(target, method, args);
      assert.deepEqual(result, values);
      return gas;
    };
    return {
      size: {
        Joined: joined(values).length,
        English: records[0].length,
        Trained: records[1].length,
        Indexes: tables.bits / 8,
      },
      store: {
        Strings: await gasOf(bench.storeStrings(id, values)),
        Joined: await gasOf(tight.store(id, joined(values))),
        English: await gasOf(bench.storeBytes(id, records[0])),
        Trained: await gasOf(bench.storeBytes(otherId, records[1])),
        Indexes: await gasOf(tables.contract.store(id, tables.indexesOf(values))),
      },
      read: {
        Joined: await read(tight, "split", [id]),
        English: await read(bench, "readRecord", [id, deployment.store, dictionaryRoot(english)]),
        Trained: await read(bench, "readRecord", [
          otherId,
          deployment.store,
          dictionaryRoot(trained),
        ]),
        Indexes: await read(tables.contract, "read", [id]),
      },
      mint: {
        ...(await mints.costsOf(token)),
        Joined: await gasOf(joinedNft.mint(joined([name, ...values]))),
        "`tokenURI`": (await chain.view(mints.nft, "tokenURI", [await mints.nft.totalMinted()]))[0],
      },
    };
  }

  const tokens = collection.tokens.slice(half, half + MOST_TOKENS);
  const all: Costs[] = [];
  for (const token of tokens) all.push(await tokenCosts(token));
  return { ...meanOf(all), setUp, ...(await ownerCosts(chain, tokens)) };
}

/** On the distinct values that fit a narrow label. */
async function ownerCosts(chain: BenchChain, tokens: Token[]): Promise<Costs> {
  const values = [...new Set(tokens.flatMap((token) => token.values))].filter(Boolean);
  const fitting = values.filter((value) => fitsNarrowLabel(encode(english, value)));
  const all: Costs[] = [];
  for (const value of fitting.slice(0, MOST_TOKENS)) {
    const [id, label] = [chain.freshId(), toNarrowLabel(encode(english, value))];
    const owner = {
      string: await gasOf(chain.bench.storeOwnerAndString(id, value)),
      "Narrow label": await gasOf(chain.bench.storeOwnerAndNarrowLabel(id, label)),
      "Fit one, %": (100 * fitting.length) / values.length,
      "Fit as UTF-8, %":
        (100 * values.filter((each) => toUtf8Bytes(each).length <= 11).length) / values.length,
    };
    all.push({ owner });
  }
  return meanOf(all);
}
