import { JsonRpcProvider } from "ethers";
import { network } from "hardhat";
import { createPublicClient, http } from "viem";
import { emitCall } from "../../sdk/evm/index.js";
import { encode } from "../../sdk/index.js";
import { bareProvider } from "./clients.js";
import { dictionaries } from "./fixtures.js";

const { bip39 } = dictionaries;

export const quantity = (number) => `0x${number.toString(16)}`;

/** Each kind of client, with the batching, caching and retries that it has by default. */
export const READERS = {
  ethers: (url) => new JsonRpcProvider(url),
  viem: (url) => createPublicClient({ transport: http(url) }),
  "a bare EIP-1193 provider": bareProvider,
};

/** The two events that one call of the guestbook emits. */
export const GUESTBOOK_EVENTS = [
  {
    event: "event Signed(address indexed guest, uint256 page, bytes32 indexed greeting)",
    label: "greeting",
  },
  { event: "event Noted(bytes note, address author)", payload: "note" },
];

/**
 * A local node that mines on demand, and a record of what was put in each block. That record is the
 * truth to hold a reader to: it comes from what was sent, not from any log.
 */
export class EventChain {
  /** `{ number, hash, events, snapshot }` for each block that `mine` made. */
  blocks = [];

  static async start({ blocksBefore = 0 } = {}) {
    const { ethers } = await network.create();
    const chain = Object.assign(new EventChain(), { provider: ethers.provider });
    if (blocksBefore) await chain.send("hardhat_mine", quantity(blocksBefore));
    chain.verifier = await ethers.deployContract("WordBinVerifier");
    chain.book = await ethers.deployContract("Guestbook");
    [chain.from] = await chain.send("eth_accounts");
    chain.head = blocksBefore + 2;
    await chain.send("evm_setAutomine", false);
    return chain;
  }

  send(method, ...params) {
    return this.provider.send(method, params);
  }

  get query() {
    return { address: this.verifier, dictionaries: [bip39], retryDelay: 1 };
  }

  get events() {
    return this.blocks.flatMap(({ events }) => events);
  }

  get texts() {
    return this.events.map(({ text }) => text);
  }

  /** One block. A text goes to the verifier, and `{ book: text }` to the guestbook. */
  async mine(...items) {
    const snapshot = await this.send("evm_snapshot");
    const sent = [];
    for (const item of items) {
      const text = item.book ?? item;
      const call = item.book
        ? await this.book.sign.populateTransaction(1, encode(bip39, text))
        : emitCall(this.verifier, bip39, text);
      const transaction = { ...call, from: this.from, gas: quantity(100_000) };
      const transactionHash = await this.send("eth_sendTransaction", transaction);
      const names = item.book ? ["Signed", "Noted"] : ["LabelEmitted"];
      sent.push(...names.map((name) => ({ name, text, transactionHash })));
    }
    // A block that replaces another must differ from it, even if both are empty.
    await this.send("hardhat_setPrevRandao", `0x${snapshot.slice(2).padStart(64, "0")}`);
    await this.send("evm_mine");
    const { hash } = await this.send("eth_getBlockByNumber", "latest", false);
    const number = ++this.head;
    const events = sent.map((event) => ({ ...event, blockNumber: number, blockHash: hash }));
    this.blocks = [...this.blocks, { number, hash, events, snapshot }];
  }

  async mineEmpty(count) {
    while (count-- > 0) await this.mine();
  }

  /** Many empty blocks at once, which cannot be dropped one by one. */
  async skip(count) {
    await this.send("hardhat_mine", quantity(count));
    this.head += count;
  }

  async drop(count) {
    const [first] = this.blocks.slice(-count);
    await this.send("evm_revert", first.snapshot);
    [this.blocks, this.head] = [this.blocks.slice(0, -count), first.number - 1];
  }
}
