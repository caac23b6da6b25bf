// The sender's promise, for each kind of client, against a proxy before anvil.
import { expect } from "chai";
import { JsonRpcProvider, toQuantity, Wallet } from "ethers";
import { createWalletClient, http } from "viem";
import * as chain from "../../../sdk/chain/index.js";
import { ChainError, setup, setupCalls, VERIFIER_ADDRESS } from "../../../sdk/evm/index.js";
import {
  bareProvider,
  CACHING_CLIENTS,
  CLIENTS,
  DEV_ADDRESS,
  directTo,
} from "../../support/clients.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";
import { DEV_KEY, startAnvil } from "../../support/processes.js";
import { startProxy } from "../../support/proxy.js";
import { slowly } from "../../support/slow.js";

const { trained } = dictionaries;
const QUICK = { retryDelay: 1, pollInterval: 5, retries: 4 };
const BAD_GATEWAY = { status: 502 };
const INDEXING = { error: { code: -32000, message: "transaction indexing is in progress" } };
const RECEIPT = "eth_getTransactionReceipt";
const isSend = (method) => /^eth_send/.test(method);

describe("evm: sending", () => {
  let anvil, node, snapshot, proxy;
  before(async () => {
    anvil = await startAnvil();
    node = directTo(anvil.url);
    await setup(bareProvider(anvil.url));
  });
  after(() => anvil.close());
  beforeEach(async () => (snapshot = await node.send("evm_snapshot")));
  afterEach(async () => {
    proxy?.close();
    await node.send("anvil_dropAllTransactions");
    await node.send("evm_setAutomine", [true]);
    await node.send("evm_revert", [snapshot]);
  });

  const emitted = async () =>
    (await node.send("eth_getLogs", [{ address: VERIFIER_ADDRESS, fromBlock: "0x0" }])).map(
      ({ transactionHash }) => transactionHash,
    );
  const stopMining = () => node.send("evm_setAutomine", [false]);

  /** Mines a dearer transaction with the same nonce, as a wallet's speed-up or cancel does. */
  async function replace(hash, changes = {}) {
    const { from, to, input, nonce, gas, maxFeePerGas } = await node.send(
      "eth_getTransactionByHash",
      [hash],
    );
    const fee = toQuantity(3n * BigInt(maxFeePerGas));
    const twin = await node.send("eth_sendTransaction", [
      {
        from,
        to,
        data: input,
        nonce,
        gas,
        maxFeePerGas: fee,
        maxPriorityFeePerGas: fee,
        ...changes,
      },
    ]);
    await node.send("evm_mine");
    return twin;
  }

  for (const [name, { connect, hasKey }] of Object.entries({ ...CLIENTS, ...CACHING_CLIENTS })) {
    describe(`through ${name}`, () => {
      const isCaching = name in CACHING_CLIENTS;
      const it = isCaching ? slowly : globalThis.it;

      /** Every client meets a node that refuses batches. */
      async function through(intercept) {
        proxy = await startProxy(node, (method, params, forward) =>
          method ? intercept(method, params, forward) : { status: 400 },
        );
        const client = connect(proxy.url);
        return { ...client, gm: (options) => client.emit(trained, "gm", { ...QUICK, ...options }) };
      }

      it("sends in a row and at once, where the count of transactions is stale", async () => {
        const counts = {};
        const { gm } = await through(async (method, params, forward) =>
          method === "eth_getTransactionCount" && params[1] === "pending"
            ? (counts[params[0].toLowerCase()] ??= await forward())
            : forward(),
        );
        const hashes = [await gm(), ...(await Promise.all([gm(), gm()]))];
        expect(await emitted())
          .to.have.members(hashes)
          .and.have.length(3);
      });

      it("gives the hash, though the receipt is not whole", async () => {
        const { gm } = await through(async (method, _, forward) => {
          const answer = await forward();
          if (method === RECEIPT && answer.result) answer.result.gasUsed = null;
          return answer;
        });
        const hash = await gm().catch(({ transactionHash }) => transactionHash);
        expect([hash]).to.deep.equal(await emitted());
      });

      for (const [fault, answer, times] of [
        ["fail with HTTP 502", BAD_GATEWAY, 3],
        ["are cut off", { hangUp: true }, 3],
        ["are told of indexing, more often than it retries", INDEXING, 12],
      ]) {
        it(`keeps waiting while polls for the receipt ${fault}`, async () => {
          let polls = 0;
          const { gm } = await through((method, _, forward) =>
            method === RECEIPT && polls++ < times ? answer : forward(),
          );
          expect([await gm()]).to.deep.equal(await emitted());
          expect(polls).to.be.above(times);
        });
      }

      for (const when of ["once it has been seen", "before it is ever seen"]) {
        /** Replaces the transaction at that moment, and gives both hashes. */
        async function replacing(changes) {
          const hashes = {};
          await stopMining();
          const { gm } = await through(async (method, params, forward) => {
            const answer = await forward();
            const moment = when.startsWith("once")
              ? method === "eth_getTransactionByHash"
              : isSend(method);
            if (moment && !hashes.first) {
              hashes.first = isSend(method) ? answer.result : params[0];
              hashes.second = await replace(hashes.first, changes);
            }
            return answer;
          });
          return { gm, hashes };
        }

        it(`follows a twin that speeds it up ${when}`, async () => {
          const { gm, hashes } = await replacing();
          expect(await gm()).to.equal(hashes.second);
          expect(await emitted()).to.deep.equal([hashes.second]);
        });

        it(`reports a cancellation ${when}`, async () => {
          const { gm, hashes } = await replacing({ to: DEV_ADDRESS, data: "0x" });
          const error = await rejectionOf(gm());
          expect(error).to.be.instanceOf(ChainError).and.include({ transactionHash: hashes.first });
          expect(error.message)
            .to.include("cancelled")
            .and.include(hashes.first)
            .and.include(hashes.second);
          expect(await emitted()).to.deep.equal([]);
        });
      }

      for (const [fault, answer] of [
        ["HTTP 502", () => BAD_GATEWAY],
        ["a closed connection", () => ({ hangUp: true })],
        [
          "a gateway's own error",
          () => ({ error: { code: -32000, message: "upstream went away" } }),
        ],
        ["silence", () => new Promise(() => {})],
      ]) {
        it(`finds a transaction whose answer is lost to ${fault}, and makes it once`, async () => {
          let sends = 0;
          const { gm } = await through(async (method, _, forward) => {
            const result = await forward();
            return isSend(method) && sends++ === 0 ? answer() : result;
          });
          const hash = await gm(fault === "silence" && { timeout: isCaching ? 1500 : 400 });
          expect(await emitted()).to.deep.equal([hash]);
        });
      }

      for (const [fault, answer] of [
        ["HTTP 502", BAD_GATEWAY],
        ["HTTP 429", { status: 429 }],
        ["a refusal", { error: { code: -32000, message: "upstream went away" } }],
      ]) {
        it(`waits for a transaction that is slow to be mined, and was answered with ${fault}`, async () => {
          let [sends, looks] = [0, 0];
          await stopMining();
          const { gm } = await through(async (method, _, forward) => {
            if (method === RECEIPT && ++looks === QUICK.retries + 3) await node.send("evm_mine");
            const result = await forward();
            return isSend(method) && sends++ === 0 ? answer : result;
          });
          const told = [];
          expect([await gm({ onSent: (hash) => told.push(hash) })])
            .to.deep.equal(await emitted())
            .and.deep.equal(told);
        });
      }

      if (!hasKey && !isCaching) {
        it("finds a refused transaction that leaves the pool for a block as it looks", async () => {
          let isSent = false;
          await stopMining();
          const { gm } = await through(async (method, params, forward) => {
            if (isSent && params[1] === "pending") await node.send("evm_mine");
            const result = await forward();
            if (!isSend(method)) return result;
            isSent = true;
            return { error: { code: -32000, message: "upstream went away" } };
          });
          expect([await gm()]).to.deep.equal(await emitted());
        });
      }

      it("sends once more after a rate limit", async () => {
        let sends = 0;
        const { gm } = await through((method, _, forward) =>
          isSend(method) && sends++ === 0 ? { status: 429 } : forward(),
        );
        expect([await gm()]).to.deep.equal(await emitted());
      });

      it(`${hasKey ? "sends again" : "reports"} a transaction that is lost on its way`, async () => {
        let sends = 0;
        const { gm } = await through((method, _, forward) =>
          isSend(method) && sends++ === 0 ? BAD_GATEWAY : forward(),
        );
        if (hasKey) return expect([await gm()]).to.deep.equal(await emitted());
        expect((await rejectionOf(gm())).message).to.match(
          /from 0x\w+ with nonce \d+ may have been sent/,
        );
        expect(sends).to.equal(1);
      });

      it(`${hasKey ? "sends again" : "reports"} a transaction that the node drops`, async () => {
        let dropped;
        await stopMining();
        const { gm } = await through(async (method, _, forward) => {
          const answer = await forward();
          if (isSend(method) && dropped) await node.send("evm_mine");
          else if (isSend(method))
            await node.send("anvil_dropTransaction", [(dropped = answer.result)]);
          return answer;
        });
        if (hasKey)
          return expect([await gm(), dropped]).to.have.members([...(await emitted()), dropped]);
        expect(await rejectionOf(gm({ miningTimeout: 100 }))).to.include({
          transactionHash: dropped,
        });
      });

      it("reports the hash if the node goes down for good", async () => {
        let hash;
        const { gm } = await through(async (method, _, forward) => {
          if (hash) return BAD_GATEWAY;
          const answer = await forward();
          if (isSend(method)) hash = answer.result;
          return answer;
        });
        const error = await rejectionOf(gm());
        expect(error).to.include({ transactionHash: hash });
        expect(error.message).to.include(hash).and.include("502");
      });

      it("reports a stuck transaction, and on a second run waits for it and sends no other", async () => {
        let [sends, isSecondRun] = [0, false];
        await stopMining();
        const client = await through(async (method, params, forward) => {
          if (isSend(method)) sends++;
          const answer = await forward();
          if (isSecondRun && params[1] !== "pending" && method === "eth_getTransactionCount")
            await node.send("evm_mine");
          return answer;
        });
        const error = await rejectionOf(client.setup([trained], { ...QUICK, miningTimeout: 50 }));
        expect(error.message).to.include(error.transactionHash).and.include("still pending");
        isSecondRun = true;
        await connect(proxy.url).setup([trained], QUICK);
        expect([sends, await setupCalls(node, [trained])]).to.deep.equal([1, []]);
      });

      it("says that an account cannot pay, and names no transaction", async () => {
        await node.send("anvil_setBalance", [DEV_ADDRESS, "0x1"]);
        const error = await rejectionOf((await through((_, __, forward) => forward())).gm());
        expect(error.message).to.match(/^Emitting failed.*(funds|allowance)/i);
        expect(error).to.not.have.property("transactionHash");
      });

      it("goes on after a local chain is rewound", async () => {
        const { gm } = await through((_, __, forward) => forward());
        for (let round = 0; round < 2; round++) {
          const mark = await node.send("evm_snapshot");
          expect([await gm()]).to.deep.equal(await emitted());
          await node.send("evm_revert", [mark]);
          // Its count is the user's to reset.
          if (name === "a NonceManager") break;
        }
      });
    });
  }

  it("asks a wallet for an account, and asks only once if its user says no", async () => {
    const asked = [];
    const wallet = {
      request: async ({ method, params }) => {
        asked.push(method);
        if (isSend(method)) throw { code: 4001, message: "User rejected the request." };
        if (/accounts$/i.test(method)) return method === "eth_accounts" ? [] : [DEV_ADDRESS];
        return node.send(method, params);
      },
    };
    const error = await rejectionOf(setup(wallet, [trained], QUICK));
    expect(error.cause).to.include({ code: 4001 });
    expect(error.message).to.include("the wallet refused");
    expect(asked.filter((method) => /Accounts|send/.test(method))).to.deep.equal([
      "eth_requestAccounts",
      "eth_sendTransaction",
    ]);
  });

  it("sends nothing through a client that was made for another chain", async () => {
    const through = (options) => new Wallet(DEV_KEY, new JsonRpcProvider(anvil.url, 1, options));
    for (const client of [
      createWalletClient({ chain: { id: 1 }, transport: http(anvil.url) }),
      through({}),
      through({ staticNetwork: true }),
    ]) {
      const error = await rejectionOf(chain.setup(client, [trained], QUICK));
      expect(error.message).to.include("but its node is on chain 31337");
    }
    expect(await setupCalls(node, [trained])).to.have.length(1);
  });

  it('follows a provider for "any" chain to the next', async () => {
    const provider = new JsonRpcProvider(anvil.url, "any");
    await node.send("anvil_setChainId", [5]);
    await provider.getNetwork().finally(() => node.send("anvil_setChainId", [31337]));
    expect(
      (await chain.setup(new Wallet(DEV_KEY, provider), [trained], QUICK)).steps,
    ).to.have.length(1);
  });

  it("reports the hash if a wallet leaves the chain", async () => {
    let hash;
    const wallet = {
      request: async ({ method, params }) => {
        if (hash) return method === "eth_chainId" ? "0x1" : null;
        const result = await node.send(method, params);
        return isSend(method) ? (hash = result) : result;
      },
    };
    const error = await rejectionOf(setup(wallet, [trained], QUICK));
    expect(error.message).to.include(hash).and.include("left chain 31337");
  });

  it("reports a transaction that reverts once it is mined", async () => {
    proxy = await startProxy(node, (method, _, forward) =>
      method === "eth_estimateGas" ? { result: toQuantity(23_500) } : forward(),
    );
    const { emit } = CLIENTS["a viem local account"].connect(proxy.url);
    const error = await rejectionOf(emit(trained, "gm", QUICK));
    expect(error.message).to.include(`${error.transactionHash} was mined, but reverted`);
  });

  it("waits its turn where the pool takes one transaction of an account at a time", async () => {
    let refusals = 0;
    await stopMining();
    proxy = await startProxy(node, async (method, _, forward) => {
      if (!isSend(method)) return forward();
      if (Number((await node.send("txpool_status")).pending) === 0) {
        if (refusals > 0) await node.send("evm_setAutomine", [true]);
        return forward();
      }
      if (++refusals === 3) await node.send("evm_mine");
      return { error: { code: -32000, message: "limit reached" } };
    });
    const { emit } = CLIENTS["a viem local account"].connect(proxy.url);
    const hashes = await Promise.all(["gm", "gn"].map((text) => emit(trained, text, QUICK)));
    expect(await emitted()).to.have.members(hashes);
  });

  it("reports its pending transaction, though someone else has taken the step", async () => {
    const [page] = await setupCalls(node, [trained]);
    const [, other] = await node.send("eth_accounts");
    const hash = `0x${"ab".repeat(32)}`;
    const wallet = {
      request: ({ method, params }) =>
        isSend(method)
          ? node.send(method, [{ from: other, ...page }]).then(() => hash)
          : node.send(method, params),
    };
    expect(
      await rejectionOf(setup(wallet, [trained], { ...QUICK, miningTimeout: 200 })),
    ).to.include({
      transactionHash: hash,
    });
  });

  it("signs anew if a server that lags takes a stale nonce", async () => {
    let stale;
    const answers = {};
    proxy = await startProxy(node, async (method, params, forward) => {
      if (!stale) return (answers[method + params[1]] ??= await forward()) && forward();
      if (method === "eth_getTransactionByHash") return { result: null };
      if (!isSend(method)) return answers[method + params[1]] ?? forward();
      stale = false;
      return { result: `0x${"ab".repeat(32)}` };
    });
    const { emit } = CLIENTS["a viem local account"].connect(proxy.url);
    const first = await emit(trained, "gm", QUICK);
    stale = true;
    expect([first, await emit(trained, "gn", QUICK)]).to.deep.equal(await emitted());
  });
});
