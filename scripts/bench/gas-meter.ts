import { strict as assert } from "node:assert";
import { createRequire } from "node:module";
import { type Contract, type ContractTransaction, hexlify, type Signer, toUtf8Bytes } from "ethers";
import { network } from "hardhat";
import * as chain from "../../sdk/chain/index.js";
import { type Dictionary, encode } from "../../sdk/index.js";
import type { GasBench } from "../../types/ethers-contracts/index.js";

export type Hardfork = "osaka" | "amsterdam";

/** Gas by operation and then by method, such as `costs.store.string`. */
export type Costs = Record<string, Record<string, number>>;

const { LibZip } = createRequire(import.meta.url)("solady") as {
  LibZip: { flzCompress(hex: string): string };
};

/** Runs each operation for real, on a chain of its own, and checks what comes back. */
export class GasMeter {
  private nextId = 1;

  private constructor(
    private readonly signer: Signer,
    private readonly bench: GasBench,
    private readonly zipBench: Contract,
    private readonly deployment: chain.Deployment,
  ) {}

  static async create(hardfork: Hardfork): Promise<GasMeter> {
    // Under EIP-8037 the cap on a transaction leaves out gas for new state, but Hardhat's counts it.
    const cap = hardfork === "amsterdam" ? { transactionGasCap: false as const } : {};
    const { ethers } = await network.create({ override: { hardfork, ...cap } });
    const [signer] = await ethers.getSigners();
    const bench = (await ethers.deployContract("GasBench")) as unknown as GasBench;
    const zipBench = await ethers.deployContract("ZipBench");
    return new GasMeter(signer, bench, zipBench as Contract, await chain.deploy(signer));
  }

  /** The gas of each page's transaction. */
  async publish(dictionary: Dictionary): Promise<number[]> {
    const pages: number[] = [];
    await chain.publishDictionary(this.deployment.store, dictionary, {
      onProgress: ({ gasUsed }) => pages.push(Number(gasUsed)),
    });
    return pages;
  }

  async costsOf(dictionary: Dictionary, text: string): Promise<Costs> {
    const { bench, zipBench } = this;
    const { verifier, store } = this.deployment;
    const [plainId, shortId, zipId, labelId] = Array.from({ length: 4 }, () => this.nextId++);
    const utf8 = toUtf8Bytes(text);
    const zipped = LibZip.flzCompress(hexlify(utf8));
    const payload = encode(dictionary, text);
    const label = chain.fitsLabel(payload) ? chain.toLabel(payload) : undefined;
    const root = chain.dictionaryRoot(dictionary);
    // The benchmark's phrases are random, so one in 16 has a valid checksum.
    const allowed = { allowSeedPhrase: true };

    const send = async (request: Promise<ContractTransaction> | chain.Call): Promise<number> =>
      Number((await (await this.signer.sendTransaction(await request)).wait())?.gasUsed);
    const read = async (request: Promise<ContractTransaction>): Promise<number> => {
      const { to, data } = await request;
      const measured = await bench.measure(to, data);
      assert.equal(measured.text, text);
      return Number(measured.gas);
    };
    const emitWordOr = (
      word: string | undefined,
      data: Uint8Array,
    ): Promise<ContractTransaction> =>
      word ? bench.emitTopic.populateTransaction(word) : bench.emitData.populateTransaction(data);

    return {
      store: {
        string: await send(bench.storeString.populateTransaction(plainId, text)),
        ShortStrings: await send(bench.storeShortString.populateTransaction(shortId, text)),
        LibZip: await send(zipBench.store.populateTransaction(zipId, zipped)),
        WordBin: await send(
          label
            ? bench.storeLabel.populateTransaction(labelId, label)
            : bench.storeBytes.populateTransaction(labelId, payload),
        ),
      },
      emit: {
        string: await send(bench.emitData.populateTransaction(utf8)),
        // A ShortString has the layout of a short label.
        ShortStrings: await send(
          emitWordOr(chain.fitsLabel(utf8) ? chain.toLabel(utf8) : undefined, utf8),
        ),
        LibZip: await send(bench.emitData.populateTransaction(zipped)),
        WordBin: await send(emitWordOr(label, payload)),
        "WordBin's verifier": await send(chain.emitCall(verifier, dictionary, text, allowed)),
      },
      read: {
        string: await read(bench.readString.populateTransaction(plainId)),
        ShortStrings: await read(bench.readShortString.populateTransaction(shortId)),
        LibZip: await read(zipBench.read.populateTransaction(zipId)),
        WordBin: await read(bench.readLabel.populateTransaction(labelId, store, root)),
        "`store.decode`": await read(store.decode.populateTransaction(root, payload)),
      },
      verify: {
        "`store.verify`": await send(store.verify.populateTransaction(root, payload, text)),
        "`verify`": await send(chain.verifyCall(verifier, dictionary, text, allowed)),
        "`verifyAndEmit`": await send(chain.verifyAndEmitCall(verifier, dictionary, text, allowed)),
      },
    };
  }
}
