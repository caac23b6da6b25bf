import { expect } from "chai";
import { network } from "hardhat";
import * as chain from "../../../sdk/chain/index.js";
import { CREATE2_PROXY_ADDRESS } from "../../../sdk/evm/generated/addresses.js";
import * as evm from "../../../sdk/evm/index.js";
import { encode } from "../../../sdk/index.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";
import { DEV_KEY } from "../../support/processes.js";
import { slowly } from "../../support/slow.js";

const { english, bip39, trained } = dictionaries;
const { setup, setupCalls, STORE_ADDRESS, VERIFIER_ADDRESS } = evm;
const QUICK = { retryDelay: 1, pollInterval: 5 };
const kindsOf = ({ steps }) => steps.map(({ kind }) => kind);

describe("evm: set-up at one address", () => {
  let provider, ethers, signers;
  beforeEach(async () => {
    ({ provider, ethers } = await network.create());
    signers = await ethers.getSigners();
  });

  /** The chain as a public node shows it, with no methods for changing its state. */
  const asPublic = () => ({
    request: (request) =>
      request.method.startsWith("eth_")
        ? provider.request(request)
        : Promise.reject(Object.assign(new Error("no such method"), { code: -32601 })),
  });

  it("takes one line on Hardhat, states its cost first, and then has nothing left to do", async () => {
    const seen = [];
    const record = (each) => void seen.push(each);
    const result = await setup(provider, [english], { onEstimate: record, onProgress: record });
    const [estimate, ...progress] = seen;
    expect(result).to.include({ verifier: VERIFIER_ADDRESS, store: STORE_ADDRESS });
    expect(result.steps).to.deep.equal(estimate.steps).and.have.length(progress.length);
    expect(progress.at(-1)).to.include({
      kind: "page",
      done: progress.length,
      total: progress.length,
    });
    expect(Number(estimate.gas) / Number(result.gasUsed)).to.be.within(1, 1.1);
    expect(await evm.decodeOnChain(provider, english, encode(english, "gm 🚀"))).to.equal("gm 🚀");
    expect(await setupCalls(provider, [english])).to.deep.equal([]);
    expect(await setup(provider, [english])).to.deep.include({ steps: [], gasUsed: 0n });
  });

  it("gives plain calls in order, for what is missing alone", async () => {
    const calls = await setupCalls(ethers.provider, [trained, bip39, trained]);
    expect(calls.map(({ to }) => to)).to.deep.equal([
      CREATE2_PROXY_ADDRESS,
      CREATE2_PROXY_ADDRESS,
      STORE_ADDRESS,
      STORE_ADDRESS,
    ]);
    for (const [at, call] of calls.entries()) {
      expect(call).to.have.all.keys("to", "data");
      await signers[at].sendTransaction(call);
      expect(await setupCalls(provider, [trained, bip39])).to.deep.equal(calls.slice(at + 1));
    }
  });

  it("sends nothing if the cost is declined, and goes on after a stop", async () => {
    expect(kindsOf(await setup(provider, [trained], { onEstimate: () => false }))).to.deep.equal(
      [],
    );
    const controller = new AbortController();
    const options = { signal: controller.signal, onSent: () => controller.abort() };
    expect((await rejectionOf(setup(provider, [trained], options))).name).to.equal("AbortError");
    expect(kindsOf(await setup(provider, [trained]))).to.deep.equal(["store", "page"]);
  });

  it("survives others who do the same at once", async () => {
    await provider.request({ method: "evm_setAutomine", params: [false] });
    await provider.request({ method: "evm_setIntervalMining", params: [100] });
    const accounts = [0, 1, 1].map((at) => signers[at].address);
    await Promise.all(accounts.map((account) => setup(provider, [trained], { account, ...QUICK })));
    await provider.request({ method: "evm_setIntervalMining", params: [0] });
    expect(await setupCalls(provider, [trained])).to.deep.equal([]);
  });

  it("waits for a deployment of another's that is ahead of its own", async () => {
    const [first] = await setupCalls(provider);
    await provider.request({ method: "evm_setAutomine", params: [false] });
    await signers[1].sendTransaction(first);
    const mine = () => void provider.request({ method: "evm_mine" });
    let looks = 0;
    const client = {
      request: (request) => {
        if (request.method === "eth_getCode" && request.params[1] === "pending" && ++looks === 4)
          mine();
        return provider.request(request);
      },
    };
    expect(kindsOf(await setup(client, [], { ...QUICK, onSent: mine }))).to.deep.equal(["store"]);
  });

  /** The chain as a server shows it whose latest block is `headOf(method)`. */
  const lagging = (headOf) => ({
    request: async ({ method, params }) => {
      const head = await headOf(method);
      if (method === "eth_blockNumber") return head;
      if (method === "eth_estimateGas")
        return provider.request({ method, params: [params[0], head] });
      return provider.request({
        method,
        params: params.map((each) => (each === "latest" ? head : each)),
      });
    },
  });

  it("can be used at once where a receipt comes before its block is the latest", async () => {
    let [head, asked] = ["0x0", 0];
    await setupCalls(provider);
    const client = lagging(async (method) => {
      if (method === "eth_blockNumber" && ++asked % 4 === 0)
        head = await provider.request({ method });
      return head;
    });
    await setup(client, [trained], QUICK);
    expect(await evm.verifyText(client, trained, "gm", { store: STORE_ADDRESS })).to.equal(true);
  });

  it("publishes to a new store that a lagging server does not show", async () => {
    await setupCalls(provider);
    await setup(
      lagging(() => "0x0"),
      [trained],
      { ...QUICK, retries: 2 },
    );
    expect(await setupCalls(provider, [trained])).to.deep.equal([]);
  });

  slowly(
    "reaches the one address through a FallbackProvider on a node without the proxy",
    async () => {
      const member = new ethers.BrowserProvider(provider, undefined, { cacheTimeout: -1 });
      const { store } = await chain.deploy(
        new ethers.Wallet(DEV_KEY, new ethers.FallbackProvider([member])),
        QUICK,
      );
      expect(store.target).to.equal(STORE_ADDRESS);
    },
  );

  it("signs with a key of its own on Hardhat, whose provider writes into a request", async () => {
    const wallet = new ethers.Wallet(`0x${"11".repeat(32)}`, ethers.provider);
    await signers[0].sendTransaction({ to: wallet, value: 10n ** 18n });
    expect(kindsOf(await chain.setup(wallet, [trained]))).to.deep.equal([
      "verifier",
      "store",
      "page",
    ]);
  });

  it("reaches the same contracts through ethers, and reuses them", async () => {
    const { verifier, store } = await chain.deploy(signers[0]);
    expect([verifier.target, store.target]).to.deep.equal([VERIFIER_ADDRESS, STORE_ADDRESS]);
    expect((await chain.deploy(signers[1])).store.target).to.equal(STORE_ADDRESS);
    expect(await signers[1].getNonce()).to.equal(0);
    expect(kindsOf(await chain.setup(signers[1], [trained]))).to.deep.equal(["page"]);
  });

  it("says what to do where the proxy cannot be installed, and `deploy` still deploys", async () => {
    for (const way of [setup, setupCalls]) {
      expect((await rejectionOf(way(asPublic(), [trained]))).message)
        .to.include(CREATE2_PROXY_ADDRESS)
        .and.include("presigned transaction");
    }
    const signer = await new ethers.BrowserProvider(asPublic()).getSigner();
    const { verifier, store } = await chain.deploy(signer);
    expect(store.target).to.not.equal(STORE_ADDRESS);
    await evm.publishDictionary(asPublic(), trained, { store });
    for (const contract of [verifier, store])
      expect(await chain.verifyText(contract, trained, "Iron Sword")).to.equal(true);
  });

  for (const hardfork of ["shanghai", "london"]) {
    it(`refuses a chain at ${hardfork} before it sends anything`, async () => {
      const old = await network.create({ override: { hardfork } });
      const [signer] = await old.ethers.getSigners();
      for (const work of [
        () => setup(old.provider, [], QUICK),
        () => setupCalls(old.provider, [], QUICK),
        () => chain.deploy(signer, QUICK),
      ]) {
        expect((await rejectionOf(work())).message).to.include("before the Cancun upgrade");
      }
      expect(await signer.getNonce()).to.equal(0);
    });
  }

  it("names a mistake in its arguments", async () => {
    for (const [work, cause] of [
      [() => setup(provider, english), "array of dictionaries"],
      [() => setup(provider, ["english"]), "dictionary"],
      [() => setup("http://127.0.0.1:1"), "JSON-RPC provider"],
      [() => setup(provider, [], { account: "0x12" }), "xpected an address"],
    ]) {
      expect((await rejectionOf(work())).message).to.include(cause);
    }
  });
});
