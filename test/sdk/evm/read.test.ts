import { expect } from "chai";
import { JsonRpcProvider } from "ethers";
import { network } from "hardhat";
import { createPublicClient, http } from "viem";
import * as chain from "../../../sdk/chain/index.js";
import {
  DictionaryError,
  encode,
  InvalidPayloadError,
  trainDictionary,
} from "../../../sdk/index.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";
import { startProxy } from "../../support/proxy.js";

const { english, bip39, trained } = dictionaries;
const LONG = "Ж".repeat(40);

// What each node says, and whether it limits the block range or the number of results.
const NODES = [
  [
    "Infura",
    "results",
    -32005,
    "query returned more than 10000 results. Try with this block range [0x0, 0xffff].",
  ],
  ["Infura", "range", -32602, "range 20000 exceeds limit of 10000"],
  ["Alchemy", "results", -32602, "Log response size exceeded."],
  [
    "Alchemy, free",
    "range",
    -32600,
    "You can make eth_getLogs requests with up to a 10 block range.",
    400,
  ],
  ["QuickNode", "range", -32614, "eth_getLogs is limited to a 10,000 range", 413],
  ["geth", "range", -32602, "exceed maximum block range 429"],
  ["Erigon", "range", -32602, "query block range exceeds server limit"],
  ["reth", "results", -32602, "query exceeds max results 20000"],
  ["a sales-minded node", "range", -32000, "range too large; upgrade for a higher rate limit"],
  ["Base", "range", -32000, "block range too large"],
  ["Arbitrum", "results", -32000, "logs matched by query exceeds limit of 10000"],
];

describe("chain: reading events", () => {
  let ethers, signers, verifier, query, all;
  const proxies = [];
  const read = (options = {}, provider = ethers.provider) =>
    Array.fromAsync(chain.readEvents(provider, { ...query, retryDelay: 1, ...options }));
  const textsOf = async (options) => (await read(options)).map(({ text }) => text);

  async function through(limit, library = "ethers") {
    const proxy = await startProxy(ethers.provider, (method, params, forward) =>
      method === "eth_getLogs" ? limit(params[0], forward) : forward(),
    );
    proxies.push(proxy);
    return library === "viem"
      ? createPublicClient({ transport: http(proxy.url, { retryCount: 0 }) })
      : new JsonRpcProvider(proxy.url, 31337, { staticNetwork: true, batchMaxCount: 1 });
  }

  before(async () => {
    ({ ethers } = await network.create());
    signers = await ethers.getSigners();
    ({ verifier } = await chain.deploy(signers[0]));
    query = { address: verifier, dictionaries: [english, bip39] };
    await chain.emitText(verifier, english, "zoo");
    await chain.emitText(verifier.connect(signers[1]), english, "zoo", { verified: true });
    await chain.emitText(verifier, bip39, "zoo");
    await chain.emitText(verifier, trained, "zoo");
    await verifier.emitPayload(chain.dictionaryRoot(english), "0x96");
    await chain.emitText(verifier, english, LONG);
    await ethers.provider.send("hardhat_mine", ["0x20"]);
    // Two blocks of six logs each.
    await ethers.provider.send("evm_setAutomine", [false]);
    for (let count = 0; count < 12; count++) {
      await signers[2].sendTransaction({
        ...chain.emitCall(verifier, english, `item ${count}`),
        gasLimit: 50_000,
      });
      if (count % 6 === 5) await ethers.provider.send("evm_mine", []);
    }
    await ethers.provider.send("evm_setAutomine", [true]);
    all = await read();
  });
  after(() => proxies.forEach((proxy) => proxy.close()));

  it("yields events in order, each verified or not, and goes on past an undecodable one", () => {
    expect(all).to.have.length(17);
    expect(all.slice(0, 6).map(({ name, verified, text }) => [name, verified, text])).to.deep.equal(
      [
        ["LabelEmitted", false, "zoo"],
        ["TextVerified", true, "zoo"],
        ["LabelEmitted", false, "zoo"],
        ["PayloadEmitted", false, undefined],
        ["PayloadEmitted", false, LONG],
        ["LabelEmitted", false, "item 0"],
      ],
    );
    expect(all[3])
      .to.include({ payload: "0x96" })
      .and.have.property("error")
      .instanceOf(InvalidPayloadError);
  });

  it("filters by text, sender, dictionary, kind and range", async () => {
    expect(await textsOf({ texts: ["zoo", LONG, "zoo", "absent"] })).to.deep.equal([
      "zoo",
      "zoo",
      "zoo",
      LONG,
    ]);
    expect(await read({ senders: [signers[1].address.toLowerCase()] })).to.deep.equal([all[1]]);
    expect(await read({ dictionaries: [bip39] })).to.deep.equal([all[2]]);
    expect(await read({ verified: true })).to.deep.equal([all[1]]);
    expect(
      await read({ fromBlock: all[1].blockNumber, toBlock: BigInt(all[2].blockNumber) }),
    ).to.deep.equal(all.slice(1, 3));
    expect(await read({ fromBlock: "earliest", toBlock: 10 ** 9 })).to.deep.equal(all);
  });

  it("gives a plain filter that finds the same", async () => {
    const byText = { ...query, texts: ["zoo"], senders: [signers[0], signers[1]] };
    const logs = await ethers.provider.getLogs({ ...chain.eventFilter(byText), fromBlock: 0 });
    expect(logs).to.have.length(3);
    expect(chain.decodeEvents(logs, byText)).to.deep.equal(all.slice(0, 3));
  });

  it("matches nothing for an empty list", async () => {
    for (const list of ["texts", "senders", "dictionaries", "events"]) {
      expect(await read({ [list]: [] })).to.deep.equal([]);
      expect(
        await ethers.provider.getLogs({
          ...chain.eventFilter({ ...query, [list]: [] }),
          fromBlock: 0,
        }),
      ).to.deep.equal([]);
    }
  });

  for (const [name, limited, code, message, status] of NODES) {
    it(`adapts to ${name}'s limit on ${limited}`, async () => {
      for (const library of ["ethers", "viem"]) {
        let refusals = 0;
        const provider = await through(async ({ fromBlock, toBlock }, forward) => {
          const answer = await forward();
          if (limited === "range" ? toBlock - fromBlock < 5 : answer.result.length < 7)
            return answer;
          refusals++;
          return { error: { code, message }, status };
        }, library);
        expect(await read({ retries: 0 }, provider)).to.deep.equal(all);
        expect(refusals).to.be.within(1, 8);
      }
    });
  }

  for (const most of [1000, 150]) {
    it(`finds thousands of texts where a node takes ${most} alternatives`, async () => {
      const provider = await through(({ topics }, forward) =>
        topics.some((list) => list?.length > most)
          ? { error: { code: -32602, message: "exceed max topics" } }
          : forward(),
      );
      const texts = Array.from({ length: 2000 }, (_, at) => `item ${(at * 7) % 2000}`);
      expect(await read({ texts, fromBlock: all[5].blockNumber - 3 }, provider)).to.deep.equal(
        all.slice(5),
      );
    });
  }

  it("reads the receipts of a block that has too many logs", async () => {
    const proxy = await startProxy(ethers.provider, async (method, params, forward) => {
      if (method === "eth_getBlockReceipts") {
        const { transactions } = await ethers.provider.send("eth_getBlockByNumber", [
          params[0],
          false,
        ]);
        return {
          result: await Promise.all(
            transactions.map((hash) => ethers.provider.send("eth_getTransactionReceipt", [hash])),
          ),
        };
      }
      const answer = await forward();
      return method === "eth_getLogs" && answer.result.length > 3
        ? { error: { code: -32005, message: "too many" } }
        : answer;
    });
    proxies.push(proxy);
    expect(
      await read({}, createPublicClient({ transport: http(proxy.url, { retryCount: 0 }) })),
    ).to.deep.equal(all);
  });

  it("backs off on a rate limit, and asks for the same range again", async () => {
    for (const refusal of [
      { error: { code: -32005, message: "request rate exceeded" } },
      { error: { code: 1, message: "busy" }, status: 429 },
    ]) {
      const ranges = [];
      const provider = await through(
        ({ fromBlock, toBlock }, forward) =>
          ranges.push(fromBlock + toBlock) <= 3 ? refusal : forward(),
        "viem",
      );
      expect(await read({}, provider)).to.deep.equal(all);
      expect(new Set(ranges.slice(0, 4)).size).to.equal(1);
    }
  });

  it("puts shuffled and repeated logs right", async () => {
    const provider = await through(async (_, forward) => {
      const { result } = await forward();
      return { result: [...result.toReversed(), ...result] };
    });
    expect(await read({}, provider)).to.deep.equal(all);
  });

  it("gives up with the node's reason if nothing helps", async () => {
    const provider = await through(() => ({
      error: { code: -32601, message: "method is disabled" },
      status: 413,
    }));
    const error = await rejectionOf(read({ retries: 1 }, provider));
    expect(error)
      .to.be.instanceOf(chain.ChainError)
      .with.property("message")
      .that.includes("method is disabled");
  });

  it("resumes after any event, even inside a block", async () => {
    for (const [at, { blockNumber, logIndex }] of all.entries()) {
      expect(await read({ after: { blockNumber, logIndex } })).to.deep.equal(all.slice(at + 1));
    }
    const blocks = [];
    await read({ toBlock: 30, onProgress: (block) => blocks.push(block) });
    expect(blocks.at(-1)).to.equal(30);
  });

  it("can be cancelled, even while the node hangs", async () => {
    const controller = new AbortController();
    const provider = await through(() => (controller.abort(), new Promise(() => {})));
    expect((await rejectionOf(read({ signal: controller.signal }, provider))).name).to.equal(
      "AbortError",
    );
  });

  it("names a mistake in a query", async () => {
    const event = "event Named(bytes indexed hashed, bytes name)";
    for (const [options, cause] of [
      [{ texts: "zoo" }, "`texts` must be an array"],
      [{ dictionaries: undefined }, "`dictionaries` must be an array"],
      [{ toBlock: null }, "not a block"],
      [{ events: [{ event: "event Named(Label name)" }] }, "bytes32"],
      [{ fromBlock: -1 }, "not a block"],
      [{ events: [{ event }] }, "must name a `payload` or a `label`"],
      [{ events: [{ event, label: "name" }] }, 'no bytes32 parameter called "name"'],
      [{ events: [{ event, payload: "hashed" }] }, "only its hash"],
      [{ events: [{ event, payload: "name" }], senders: [] }, "`sender`"],
    ]) {
      expect((await rejectionOf(read(options))).message).to.include(cause);
    }
    expect((await rejectionOf(read({}, {}))).message).to.include("JSON-RPC provider");
  });

  it("calls no event verified whose payload does not say its hash", async () => {
    const [log] = await ethers.provider.getLogs({
      ...chain.eventFilter({ ...query, verified: true }),
      fromBlock: 0,
    });
    const forged = [
      { ...log, topics: log.topics.with(2, chain.textHash("other")) },
      { ...log, data: "0x" },
    ];
    expect(
      chain.decodeEvents(forged, query).map(({ text, error }) => [text, error.name]),
    ).to.deep.equal(Array(2).fill([undefined, "InvalidPayloadError"]));
    expect(chain.decodeEvents([{ ...log, address: signers[0].address }], query)).to.deep.equal([]);
  });

  it("serves a user's own contract and events", async () => {
    const book = await ethers.deployContract("Guestbook");
    await book.sign(1, encode(english, "Hello there"));
    await book.connect(signers[1]).sign(2, encode(trained, "Iron Sword"));
    await book.sign(3, encode(english, LONG));
    const signed = {
      event: "event Signed(address indexed guest, uint256 page, bytes32 indexed greeting)",
      label: "greeting",
      sender: "guest",
    };
    const noted = { event: book.interface.getEvent("Noted"), payload: "note", sender: "author" };
    const own = { address: book, dictionaries: [english, trained], events: [signed, noted] };

    expect(await textsOf(own)).to.deep.equal([
      "Hello there",
      "Hello there",
      "Iron Sword",
      "Iron Sword",
      undefined,
      LONG,
    ]);
    expect(await textsOf({ ...own, senders: [signers[1]] })).to.deep.equal([
      "Iron Sword",
      "Iron Sword",
    ]);
    const found = await read({ ...own, events: [signed], texts: ["Iron Sword"] });
    expect(found.map(({ args }) => args.page)).to.deep.equal([2n]);

    const twin = await trainDictionary(["other"], { tag: 0x2a });
    expect(await rejectionOf(read({ ...own, dictionaries: [trained, twin] }))).to.be.instanceOf(
      DictionaryError,
    );
  });
});
