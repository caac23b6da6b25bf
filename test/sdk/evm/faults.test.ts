import { expect } from "chai";
import { WebSocketProvider } from "ethers";
import { createPublicClient, webSocket } from "viem";
import { ChainError, readEvents, watchEvents } from "../../../sdk/evm/index.js";
import { EventChain, GUESTBOOK_EVENTS } from "../../support/event-chain.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";
import * as faults from "../../support/node-faults.js";
import { startAnvil } from "../../support/processes.js";

describe("events: on nodes that go wrong", () => {
  let chain;
  beforeEach(async () => (chain = await EventChain.start()));

  const through = (...layers) => faults.providerOf(faults.nodeWith(chain, ...layers));
  const read = (provider, options = {}) =>
    Array.fromAsync(readEvents(provider, { ...chain.query, ...options }));
  const textsFrom = async (provider, options) =>
    (await read(provider, options)).map(({ text }) => text);
  const messageOf = async (work) => {
    const error = await rejectionOf(work);
    expect(error).to.be.instanceOf(ChainError);
    return error.message;
  };
  const logCalls = ({ calls }) => calls.filter(({ method }) => method === "eth_getLogs");
  const onlyLogs = (method) => method === "eth_getLogs";

  async function mineEach(count, gap = 0) {
    for (let at = 0; at < count; at++) {
      await chain.mine(`item ${chain.head}`);
      await chain.mineEmpty(gap);
    }
  }

  /** Runs one step before each look at the chain, and gives all that was yielded. */
  async function watch(steps, layers = [], options = {}) {
    const controller = new AbortController();
    const stepping = (node) => async (method, params) => {
      if (method === "eth_blockNumber") await (steps.shift() ?? (() => controller.abort()))();
      return node(method, params);
    };
    const seen = [];
    const { signal } = controller;
    const query = { ...chain.query, fromBlock: 0, pollInterval: 0, signal, ...options };
    try {
      for await (const { text, removed } of watchEvents(through(stepping, ...layers), query)) {
        seen.push(removed ? `-${text}` : text);
      }
    } catch (error) {
      if (!signal.aborted) throw Object.assign(error, { seen });
    }
    return seen;
  }
  const idle = (count) => Array(count).fill(() => {});

  it("asks little of a sound node", async () => {
    await mineEach(50);
    const provider = through();
    expect(await textsFrom(provider)).to.deep.equal(chain.texts);
    expect(provider.calls.length).to.be.at.most(29);

    const trusting = through();
    await chain.mineEmpty(40);
    expect(await textsFrom(trusting, { maxLag: 0 })).to.deep.equal(chain.texts);
    expect(trusting.calls.length).to.be.at.most(12);
  });

  it("reads from an endpoint that serves logs but not blocks", async () => {
    await mineEach(5, 20);
    const isAllowed = (method) => /getLogs|blockNumber/.test(method);
    for (const answer of [
      { error: { code: -32601, message: "not allowed" } },
      { error: { code: -32000, message: "not allowed" } },
      { error: { message: "unexpected method" } },
      { result: null },
    ]) {
      const provider = through(faults.failing((method) => !isAllowed(method) && answer));
      expect(await textsFrom(provider), JSON.stringify(answer)).to.deep.equal(chain.texts);
    }
  });

  it("blames no pruning for an outage, a limit or a bad key, and soon gives up", async () => {
    await mineEach(2, 30);
    const failure = (status, headers) => ({ error: { message: "no", status, headers } });
    for (const [answer, cause, mostCalls] of [
      [failure(502), /HTTP 502/, 30],
      [failure(401), /HTTP 401/, 30],
      [failure(429), /HTTP 429/, 45],
      [failure(429, { "retry-after": "3600" }), /pause of 3600 s/, 1],
      [new Promise(() => {}), /no answer/, 9],
    ]) {
      const provider = through(faults.failing((method) => onlyLogs(method) && answer));
      const timeout = answer instanceof Promise ? 300 : undefined;
      const message = await messageOf(read(provider, { timeout, retries: 4 }));
      expect(message).to.match(cause).and.not.include("fromBlock");
      expect(logCalls(provider).length, message).to.be.at.most(mostCalls);
    }
  });

  it("names the refusal of logs, though the block's receipts can be read", async () => {
    // The scan starts at the contract's creation: a block with a transaction and no log.
    await mineEach(2, 30);
    for (const [answer, cause] of [
      [{ error: { message: "pay up", status: 402 } }, /pay up \(HTTP 402\)/],
      [{ error: { message: "not on your plan", code: -32601 } }, /not on your plan/],
      [{ result: [null] }, /not a list of logs/],
    ]) {
      const provider = through(faults.failing((method) => onlyLogs(method) && answer));
      expect(await messageOf(read(provider, { fromBlock: 1, retries: 2 }))).to.match(cause);
    }
  });

  describe("that count logIndex within each transaction", () => {
    for (const blocksOnTop of [0, 40]) {
      it(`gives each event once, and resumes after any, ${blocksOnTop} blocks deep`, async () => {
        await chain.mine({ book: "zoo" }, { book: "lab" }, "math", { book: "acid" });
        await chain.mine({ book: "zebra" }, { book: "zebra" });
        await chain.mineEmpty(blocksOnTop);
        const provider = through(faults.repeatedLogs, faults.indexPerTransaction);
        const own = { address: chain.book, events: GUESTBOOK_EVENTS };
        const all = await read(provider, own);
        const placeOf = ({ name, transactionHash }) => name + transactionHash;
        expect(all.map(placeOf)).to.deep.equal(
          chain.events.filter(({ text }) => text !== "math").map(placeOf),
        );
        for (const [at, event] of all.entries()) {
          for (const after of [
            event,
            { blockNumber: event.blockNumber, logIndex: event.logIndex },
          ]) {
            expect(await read(provider, { ...own, after })).to.deep.equal(all.slice(at + 1));
          }
        }
      });
    }
  });

  describe("with a server that lags", () => {
    for (const style of ["clamp", "empty", "error"]) {
      it(`loses nothing where its answer to eth_getLogs is "${style}"`, async () => {
        await mineEach(15, 3);
        const lagging = faults.lagging({ depth: 8, style, takes: onlyLogs });
        expect(await textsFrom(through(lagging))).to.deep.equal(chain.texts);
        expect(await textsFrom(through(faults.noBlooms, lagging))).to.deep.equal(chain.texts);
        expect(await watch(idle(2), [lagging])).to.deep.equal(chain.texts);
        // The fault is real: taken at its word, this node loses events.
        if (style !== "error") {
          expect(await textsFrom(through(lagging), { maxLag: 0 })).not.to.include(
            chain.texts.at(-1),
          );
        }
      });
    }

    it("finds a server that is further back than `maxLag`, if it refuses a block's hash", async () => {
      await mineEach(3, 45);
      const lagging = faults.lagging({ depth: 100, takes: onlyLogs });
      expect(await textsFrom(through(lagging))).to.deep.equal(chain.texts);
      expect(await watch(idle(2), [lagging])).to.deep.equal(chain.texts);
    });

    it("looks further back once it has seen logs go missing, or when told to", async () => {
      await mineEach(3, 45);
      const lagging = faults.lagging({ depth: 100, style: "empty", takes: onlyLogs });
      expect(await textsFrom(through(lagging), { maxLag: 120 })).to.deep.equal(chain.texts);
      await chain.mine("last");
      expect(await textsFrom(through(lagging))).to.deep.equal(chain.texts);
      expect(await watch(idle(2), [lagging])).to.deep.equal(chain.texts);
    });

    it("reads to the true head where every other request reaches it", async () => {
      await mineEach(20);
      for (let count of [0, 1]) {
        const provider = through(faults.lagging({ depth: 8, takes: () => count++ % 2 === 0 }));
        expect(await textsFrom(provider)).to.deep.equal(chain.texts);
      }
    });

    it("reads as far as it did before, or as `fromBlock` implies, past a run of old answers", async () => {
      await mineEach(20);
      let behind = 0;
      const lagging = faults.lagging({ depth: 8, takes: () => behind-- > 0 });
      const provider = through(lagging);
      expect(await textsFrom(provider)).to.deep.equal(chain.texts);
      behind = 9;
      expect(await textsFrom(provider)).to.deep.equal(chain.texts);
      behind = 9;
      expect(await textsFrom(through(lagging), { fromBlock: chain.head })).to.deep.equal(
        chain.texts.slice(-1),
      );
    });

    it("looks further back if the servers' heads are far apart", async () => {
      await mineEach(3, 45);
      let count = 0;
      const takes = (method) => onlyLogs(method) || (method === "eth_blockNumber" && count++ === 2);
      const lagging = faults.lagging({ depth: 100, style: "empty", takes });
      expect(await textsFrom(through(lagging))).to.deep.equal(chain.texts);
    });

    it("says so if no server has the block asked for", async () => {
      await mineEach(20);
      const behind = faults.lagging({ depth: 8 });
      expect(await messageOf(read(through(behind), { toBlock: chain.head }))).to.include(
        `chain ends at block ${chain.head - 8}`,
      );
      const noLogs = faults.lagging({ depth: 8, takes: (method) => /Logs|Receipt/.test(method) });
      expect(await messageOf(read(through(noLogs)))).to.match(/logs of block 15: .* may lag/);
    });

    it("waits, and reports no reorganisation", async () => {
      await mineEach(12);
      let isBehind = false;
      const steps = [...idle(1), () => (isBehind = true), () => mineEach(2), ...idle(30)];
      steps.push(() => (isBehind = false));
      const lagging = faults.lagging({ depth: 8, takes: () => isBehind });
      expect(await watch(steps, [lagging])).to.deep.equal(chain.texts);
    });

    it("still reports a reorganisation to a shorter chain", async () => {
      await mineEach(3);
      const steps = [...idle(1), async () => (await chain.drop(3), chain.mine("new"))];
      expect((await watch(steps)).slice(3)).to.deep.equal(["-item 4", "-item 3", "-item 2", "new"]);
    });
  });

  describe("that cut answers short in silence", () => {
    it("finds a limit on the range", async () => {
      await mineEach(6, 37);
      await chain.mine("last");
      for (const most of [1, 10, 50]) {
        expect(await textsFrom(through(faults.silentRangeLimit(most)))).to.deep.equal(chain.texts);
      }
    });

    it("finds a limit that only every other server has", async () => {
      await mineEach(40, 3);
      for (let count of [0, 1]) {
        const limited = (node) => (method, params) =>
          (onlyLogs(method) && count++ % 2 ? faults.silentRangeLimit(10)(node) : node)(
            method,
            params,
          );
        expect(await textsFrom(through(limited))).to.deep.equal(chain.texts);
      }
    });

    it("finds a limit on the results", async () => {
      for (let count = 0; count < 8; count++) await chain.mine(...Array(30).fill("zoo"));
      const provider = through(faults.silentResultLimit(100));
      expect(await read(provider)).to.have.length(240);
      await chain.mineEmpty(40);
      expect(await read(provider)).to.have.length(240);
    });
  });

  describe("that have pruned their history", () => {
    for (const blocksBefore of [20, 100, 700]) {
      it(`names the cause where the chain starts with ${blocksBefore} empty blocks`, async () => {
        chain = await EventChain.start({ blocksBefore });
        await mineEach(4);
        await chain.skip(60);
        const below = chain.head;
        await mineEach(1, 40);
        // This node keeps every state.
        const pruning = (node) => (method, params) =>
          (/Code|Balance|Count/.test(method) ? node : faults.pruned({ below })(node))(
            method,
            params,
          );
        expect(await messageOf(read(through(pruning, faults.blockReceipts)))).to.match(
          /pruned that history.*`fromBlock`/,
        );
      });
    }

    for (const style of ["error", "empty"]) {
      for (const blocksOnTop of [0, 100]) {
        it(`names the cause where the answer is "${style}", ${blocksOnTop} blocks deep`, async () => {
          await mineEach(10, 1);
          await chain.mineEmpty(blocksOnTop);
          const layers = [faults.pruned({ below: 12, style }), faults.blockReceipts];
          const cause = /pruned that history.*`fromBlock`/;
          expect(await messageOf(read(through(...layers)))).to.match(cause);
          expect(await messageOf(read(through(...layers), { fromBlock: 8 }))).to.match(cause);
          expect(await messageOf(watch(idle(50), layers))).to.match(cause);
          expect(await textsFrom(through(...layers), { fromBlock: 12 })).to.deep.equal(
            chain.texts.slice(5),
          );
        });
      }
    }
  });

  describe("with 300 million blocks and a small range limit", () => {
    const limit = faults.rangeLimit(1000);
    beforeEach(async () => {
      chain = await EventChain.start({ blocksBefore: 300_000_000 });
      await mineEach(3, 20);
    });

    it("starts at the contract's creation", async () => {
      for (const layers of [[limit], [limit, faults.recentStatesOnly("error")]]) {
        const provider = through(...layers);
        expect(await textsFrom(provider)).to.deep.equal(chain.texts);
        expect(provider.calls.length).to.be.below(120);
      }
      expect(await watch(idle(1), [limit])).to.deep.equal(chain.texts);
    });

    for (const style of ["error", "empty"]) {
      it(`says what to pass where the answer about old states is "${style}"`, async () => {
        await chain.skip(5000);
        await mineEach(130);
        const provider = through(limit, faults.recentStatesOnly(style));
        expect(await messageOf(read(provider))).to.include("Pass that block as `fromBlock`");
        expect(provider.calls.length).to.be.below(250);
        expect(await textsFrom(provider, { fromBlock: 300_000_000 })).to.deep.equal(chain.texts);
      });
    }
  });

  describe("that refuse a long list of topics", () => {
    const texts = Array.from({ length: 1000 }, (_, at) => `item ${at}`);
    const isFull = ({ params }) => params[0].topics?.[2]?.length === texts.length;

    for (const refusals of [1, 5]) {
      it(`keeps the list whole after ${refusals} refusals that pass`, async () => {
        await mineEach(3);
        await chain.mineEmpty(40);
        let left = refusals;
        const refusal = { error: { code: -32000, message: "backend is busy" } };
        const busy = faults.failing((_, [filter]) => filter?.topics?.[2] && left-- > 0 && refusal);
        const provider = through(busy);
        const search = { texts, verified: false, fromBlock: 4, toBlock: 4 };
        expect(await textsFrom(provider, search)).to.deep.equal(["item 3"]);
        expect(logCalls(provider).length).to.be.at.most(refusals + 6);
        expect(isFull(logCalls(provider).at(-1))).to.equal(true);
      });
    }

    it("joins a split list again once the node takes it", async () => {
      await mineEach(3);
      await chain.mineEmpty(150);
      let most = 20;
      const limited = (node) => (method, params) => faults.topicLimit(most)(node)(method, params);
      const provider = through(limited, faults.rangeLimit(5));
      const search = { texts, verified: false, onProgress: () => (most = Infinity) };
      expect(await textsFrom(provider, search)).to.deep.equal(chain.texts);
      expect(logCalls(provider).filter(isFull).length).to.be.above(20);
      expect(logCalls(provider).length).to.be.below(400);
    });
  });

  describe("whose chain changes", () => {
    it("refuses a switch of chains, and yields nothing of the other", async () => {
      const other = await EventChain.start();
      for (let count = 0; count < 60; count++) await other.mine("wrong");
      await mineEach(2);
      let hasSwitched = false;
      const switching = faults.failing(
        (method, params) =>
          hasSwitched &&
          (method === "eth_chainId"
            ? { result: "0x2105" }
            : faults.nodeWith(other)(method, params)),
      );
      const error = await rejectionOf(watch([...idle(1), () => (hasSwitched = true)], [switching]));
      expect(error.message).to.include("from chain 31337 to chain 8453");
      expect(error.seen).to.deep.equal(chain.texts);

      hasSwitched = false;
      await mineEach(40);
      const onProgress = () => (hasSwitched = true);
      expect(await messageOf(read(through(switching), { onProgress }))).to.include("switched");
    });

    it("refuses to resume after an event that has left the chain", async () => {
      await mineEach(2);
      const after = (await read(through())).at(-1);
      const replace = async () => (await chain.drop(2), mineEach(3));
      expect(await messageOf(watch([...idle(1), replace], [], { after }))).to.include("`after`");
      expect(await messageOf(read(through(), { after }))).to.include("`after`");
    });

    it("refuses a reorganisation of blocks that a read has passed", async () => {
      await mineEach(50);
      let hasChanged = false;
      const reading = (async () => {
        for await (const event of readEvents(through(), chain.query)) {
          if (hasChanged || !(hasChanged = event.blockNumber === 5)) continue;
          await chain.drop(45);
          await chain.mineEmpty(46);
        }
      })();
      expect(await messageOf(reading)).to.include("reorganised");
    });
  });

  const SOCKETS = {
    ethers: (url) => new WebSocketProvider(url),
    viem: (url) => createPublicClient({ transport: webSocket(url, { reconnect: false }) }),
  };
  for (const [library, connect] of Object.entries(SOCKETS)) {
    it(`ends with an error when ${library}'s WebSocket closes`, async () => {
      const anvil = await startAnvil();
      const client = connect(anvil.url.replace("http", "ws"));
      const query = { dictionaries: [dictionaries.bip39], pollInterval: 20, retryDelay: 1 };
      const watching = watchEvents(client, { ...query, timeout: 2000 }).next();
      setTimeout(anvil.close, 300);
      expect(await messageOf(watching)).to.include("The node did not answer");
    });
  }
});
