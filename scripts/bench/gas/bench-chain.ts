import type { BaseContract, ContractTransactionResponse, Signer } from "ethers";
import { network } from "hardhat";
import { deploy, type Deployment, publishDictionary } from "../../../sdk/chain/index.js";
import type { Dictionary } from "../../../sdk/index.js";
import type { GasBench } from "../../../types/ethers-contracts/index.js";

export type Hardfork = "osaka" | "amsterdam";

type Ethers = Awaited<ReturnType<typeof network.create>>["ethers"];
type Sent = Promise<Pick<ContractTransactionResponse, "hash"> & { wait(): Promise<unknown> }>;

/** A chain of its own, on which each operation is run for real. */
export class BenchChain {
  private lastId = 0;

  private constructor(
    readonly ethers: Ethers,
    readonly signer: Signer,
    readonly bench: GasBench,
    readonly deployment: Deployment,
  ) {}

  static async create(hardfork: Hardfork = "osaka"): Promise<BenchChain> {
    // Under EIP-8037 the cap on a transaction leaves out gas for new state, but Hardhat's counts it.
    const cap = hardfork === "amsterdam" ? { transactionGasCap: false as const } : {};
    const { ethers } = await network.create({ override: { hardfork, ...cap } });
    const [signer] = await ethers.getSigners();
    const bench = (await ethers.deployContract("GasBench")) as unknown as GasBench;
    return new BenchChain(ethers, signer, bench, await deploy(signer));
  }

  /** A key whose slots have never been written. */
  freshId(): number {
    return ++this.lastId;
  }

  /** The gas of each page's transaction. */
  async publish(dictionary: Dictionary): Promise<number[]> {
    const pages: number[] = [];
    await publishDictionary(this.deployment.store, dictionary, {
      onProgress: ({ gasUsed }) => pages.push(Number(gasUsed)),
    });
    return pages;
  }

  /** The gas of a view's execution with all else cold, and what it returns. */
  async view(target: BaseContract, method: string, args: unknown[]): Promise<[number, unknown]> {
    const { data } = await target.getFunction(method).populateTransaction(...args);
    const { gas, result } = await this.bench.measure(target, data);
    const [value] = target.interface
      .decodeFunctionResult(method, result)
      .toArray(true) as unknown[];
    return [Number(gas), value];
  }
}

export async function gasOf(sent: Sent): Promise<number> {
  return Number(((await (await sent).wait()) as { gasUsed: bigint }).gasUsed);
}
