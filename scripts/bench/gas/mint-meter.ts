import type { Contract } from "ethers";
import { english } from "../../../sdk/dictionary/english.js";
import { dictionaryRoot } from "../../../sdk/evm/index.js";
import { encode, encodeRecord } from "../../../sdk/index.js";
import type { Collection } from "../collections.js";
import { type BenchChain, gasOf } from "./bench-chain.js";

export type Token = Collection["tokens"][number];

/** The most that the example NFT's `mint` takes. */
const TYPED_TRAITS = 6;

/** Mints each token as plain strings, and in the example NFT's two ways. */
export class MintMeter {
  private constructor(
    readonly nft: Contract,
    private readonly plain: Contract,
    private readonly traitTypes: string[],
  ) {}

  static async create(
    { ethers, deployment }: BenchChain,
    traitTypes: string[],
  ): Promise<MintMeter> {
    const args = [deployment.store, dictionaryRoot(english)];
    const nft = (await ethers.deployContract("WordBinNFT", args)) as unknown as Contract;
    const plain = (await ethers.deployContract("PlainNFT")) as unknown as Contract;
    await nft.setTraitTypes(encodeRecord(english, traitTypes), "0x");
    // A first token also pays for the counter and the minter's balance.
    await nft.mint(encode(english, ""), []);
    await plain.mint("", []);
    return new MintMeter(nft, plain, traitTypes);
  }

  /** The token's traits that are not empty, each as its type and its value. */
  pairsOf({ values }: Token): string[][] {
    return this.traitTypes.map((type, at) => [type, values[at]]).filter(([, value]) => value);
  }

  async costsOf(token: Token): Promise<Record<string, number>> {
    const pack = (text: string): Uint8Array => encode(english, text);
    const pairs = this.pairsOf(token).slice(0, TYPED_TRAITS);
    const typed = pairs.map((pair) => pair.map(pack));
    const record = encodeRecord(english, token.values);
    return {
      Strings: await gasOf(this.plain.mint(token.name, pairs)),
      "`mint`": await gasOf(this.nft.mint(pack(token.name), typed)),
      "`mintRecord`": await gasOf(this.nft.mintRecord(pack(token.name), record)),
    };
  }
}
