import { expect } from "chai";
import { network } from "hardhat";
import { deploy, emitText, watchEvents } from "../../../sdk/chain/index.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";

const { bip39 } = dictionaries;

describe("chain: watching events", () => {
  let provider, verifier, controller;
  beforeEach(async () => {
    const { ethers } = await network.create();
    provider = ethers.provider;
    ({ verifier } = await deploy((await ethers.getSigners())[0]));
    controller = new AbortController();
  });
  afterEach(() => controller.abort());

  const say = (text) => emitText(verifier, bip39, text);
  const mine = async (count) => {
    while (count-- > 0) await provider.send("evm_mine", []);
  };

  /** Runs one step before each look at the chain, and gives what was yielded after each step. */
  async function watchThrough(steps, options = {}, onRequest = () => {}) {
    const seen = [];
    const stepping = {
      async send(method, params) {
        if (method === "eth_blockNumber") {
          if (seen.length === steps.length) controller.abort();
          else await steps[seen.push([]) - 1]();
        }
        await onRequest(method);
        return provider.send(method, params);
      },
    };
    const query = {
      address: verifier,
      dictionaries: [bip39],
      fromBlock: 0,
      pollInterval: 0,
      signal: controller.signal,
    };
    try {
      for await (const { text, removed } of watchEvents(stepping, { ...query, ...options })) {
        seen.at(-1).push(removed ? `-${text}` : text);
      }
    } catch (error) {
      if (error.name !== "AbortError") throw error;
    }
    return seen;
  }

  it("starts with the next block, and yields each event once", async () => {
    const steps = [
      () => say("old"),
      () => say("one"),
      () => mine(2),
      async () => (await say("two"), say("three")),
    ];
    expect(await watchThrough(steps, { fromBlock: undefined })).to.deep.equal([
      [],
      ["one"],
      [],
      ["two", "three"],
    ]);
  });

  it("waits for confirmations, and so never shows what a shallow reorganisation drops", async () => {
    const snapshot = await provider.send("evm_snapshot", []);
    const replace = async () => (await provider.send("evm_revert", [snapshot]), say("kept"));
    const steps = [() => say("lost"), replace, () => mine(1), () => mine(1)];
    expect(await watchThrough(steps, { confirmations: 2 })).to.deep.equal([[], [], [], ["kept"]]);
  });

  it("takes back exactly the events of replaced blocks, newest first", async () => {
    await say("kept");
    const snapshot = await provider.send("evm_snapshot", []);
    const steps = [
      async () => (await say("one"), say("two")),
      async () => (await provider.send("evm_revert", [snapshot]), await say("new"), mine(3)),
    ];
    expect(await watchThrough(steps)).to.deep.equal([
      ["kept", "one", "two"],
      ["-two", "-one", "new"],
    ]);
  });

  it("finds an event that a reorganisation puts in a block that it had read as empty", async () => {
    const snapshot = await provider.send("evm_snapshot", []);
    const steps = [
      () => mine(2),
      async () => (await provider.send("evm_revert", [snapshot]), await say("late"), mine(1)),
    ];
    expect(await watchThrough(steps)).to.deep.equal([[], ["late"]]);
  });

  it("discards logs that were read while the chain changed", async () => {
    let snapshot = await provider.send("evm_snapshot", []);
    const replaceOnce = async (method) => {
      if (method !== "eth_getLogs" || !snapshot) return;
      await provider.send("evm_revert", [snapshot]);
      snapshot = undefined;
      await say("new");
    };
    expect(await watchThrough([() => say("lost"), () => {}], {}, replaceOnce)).to.deep.equal([
      [],
      ["new"],
    ]);
  });

  it("catches up from far back, and resumes after an event", async () => {
    const { blockNumber } = await say("first");
    await say("second");
    const steps = [async () => (await mine(300), say("third"))];
    const after = { blockNumber, logIndex: 0 };
    expect(await watchThrough(steps, { fromBlock: undefined, after })).to.deep.equal([
      ["second", "third"],
    ]);
  });

  it("stops with an error at a reorganisation deeper than it remembers", async () => {
    const snapshot = await provider.send("evm_snapshot", []);
    const steps = [
      () => say("one"),
      () => mine(200),
      () => mine(200),
      async () => (await provider.send("evm_revert", [snapshot]), mine(2)),
    ];
    expect((await rejectionOf(watchThrough(steps))).message).to.include("more than 256 blocks");
    expect((await rejectionOf(watchThrough([], { confirmations: -1 }))).message).to.include(
      "confirmations",
    );
  });
});
