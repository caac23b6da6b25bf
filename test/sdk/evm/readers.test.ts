// Each library wraps a node's answers and errors in its own way, so each meets every fault over HTTP.
import { inspect } from "node:util";
import { expect } from "chai";
import { ChainError, readEvents, watchEvents } from "../../../sdk/evm/index.js";
import { EventChain, GUESTBOOK_EVENTS, READERS } from "../../support/event-chain.js";
import { rejectionOf } from "../../support/fixtures.js";
import * as faults from "../../support/node-faults.js";
import { startProxy } from "../../support/proxy.js";

const KEY = "9aa3d95b3bc440fa88ea12eaa4456161";
const CREATION = 300_000_001;

describe("events: through each library", () => {
  let chain, proxy, node, calls;
  const said = () => chain.events.filter(({ name }) => name === "LabelEmitted");
  const textsOf = (events) => events.map(({ text, removed }) => (removed ? `-${text}` : text));

  before(async () => {
    chain = await EventChain.start({ blocksBefore: CREATION - 1 });
    await chain.mine({ book: "zoo" }, { book: "lab" }, "math");
    for (let at = 0; at < 14; at++) {
      await chain.mineEmpty(2);
      await chain.mine(`item ${at}`);
    }
    proxy = await startProxy(chain.provider, (method, params) => {
      calls.push({ method, params, time: Date.now() });
      return node(method, params);
    });
  });
  after(() => proxy.close());

  for (const [library, connect] of Object.entries(READERS)) {
    function through(...layers) {
      [node, calls] = [faults.nodeWith(chain, ...layers), []];
      return connect(`${proxy.url}/v3/${KEY}`);
    }
    const read = (client, options) =>
      Array.fromAsync(readEvents(client, { ...chain.query, fromBlock: CREATION, ...options }));
    const watch = (client, options) =>
      watchEvents(client, { ...chain.query, fromBlock: CREATION, pollInterval: 0, ...options });
    async function take(events, count) {
      const taken = [];
      while (taken.length < count) taken.push((await events.next()).value);
      return textsOf(taken);
    }
    const expectAll = async (client, options) =>
      expect(textsOf(await read(client, options))).to.deep.equal(textsOf(said()));
    async function expectError(work, cause) {
      const error = await rejectionOf(work);
      expect(error).to.be.instanceOf(ChainError).with.property("message").that.matches(cause);
      expect(inspect(error, { depth: null })).not.to.include(KEY);
    }

    describe(library, () => {
      it("gives and resumes a block whose logIndex counts within each transaction", async () => {
        const client = through(faults.indexPerTransaction);
        const own = { address: chain.book, events: GUESTBOOK_EVENTS, toBlock: CREATION + 2 };
        const all = await read(client, own);
        expect(textsOf(all)).to.deep.equal(["zoo", "zoo", "lab", "lab"]);
        expect(await read(client, { ...own, after: all[2] })).to.deep.equal(all.slice(3));
      });

      it("loses nothing to a server that lacks the last blocks, or clamps a range", async () => {
        const takes = (method) => method === "eth_getLogs";
        for (const style of ["clamp", "empty", "error"]) {
          await expectAll(through(faults.lagging({ depth: 8, style, takes })));
        }
        await expectAll(through(faults.silentRangeLimit(5)));
      });

      it("waits for a server that is 8 blocks back", async () => {
        let requestsBehind = 0;
        const events = watch(
          through(faults.lagging({ depth: 8, takes: () => requestsBehind-- > 0 })),
        );
        expect(await take(events, said().length)).to.deep.equal(textsOf(said()));
        requestsBehind = 30;
        await chain.mine("later");
        expect(await take(events, 1)).to.deep.equal(["later"]);
      });

      it("names pruned history", async () => {
        for (const style of ["error", "empty"]) {
          const client = through(
            faults.pruned({ below: CREATION + 8, style }),
            faults.blockReceipts,
          );
          await expectError(read(client, { retries: 1 }), /pruned that history.*`fromBlock`/);
        }
      });

      it("starts a long chain at the contract's creation", async () => {
        await expectAll(through(faults.rangeLimit(1000)), { fromBlock: undefined });
        expect(calls.length).to.be.below(100);
      });

      it("keeps a list of topics whole after a refusal that passes", async () => {
        const texts = ["math", ...Array.from({ length: 499 }, (_, at) => `absent ${at}`)];
        const failures = [...faults.PASSING_FAILURES];
        const lengthOf = ([filter]) => filter?.topics?.[2]?.length;
        const client = through(faults.failing((_, params) => lengthOf(params) && failures.pop()));
        const search = { texts, verified: false, fromBlock: CREATION + 2, toBlock: CREATION + 2 };
        expect(textsOf(await read(client, search))).to.deep.equal(["math"]);
        const lengths = calls.map(({ params }) => lengthOf(params)).filter(Boolean);
        expect(lengths.length).to.be.at.most(10);
        expect(lengths.at(-1)).to.equal(texts.length);
      });

      it("asks nothing more until the pause of a 429 is over", async () => {
        const limits = [{ error: {}, status: 429, headers: { "retry-after": "0.3" } }];
        await expectAll(
          through(faults.failing((method) => method === "eth_getLogs" && limits.pop())),
        );
        const at = calls.findIndex(({ method }) => method === "eth_getLogs");
        expect(calls[at + 1].params).to.deep.equal(calls[at].params);
        expect(calls[at + 1].time - calls[at].time).to.be.at.least(299);
      });

      it("ends a watch at a switch of chains, or at an outage that lasts", async () => {
        for (const [failure, cause] of [
          [(method) => method === "eth_chainId" && { result: "0x2105" }, /to chain 8453/],
          [() => ({ error: { message: `no route for ${KEY}` }, status: 502 }), /HTTP 502/],
        ]) {
          let hasFailed = false;
          const events = watch(through(faults.failing((method) => hasFailed && failure(method))));
          await take(events, said().length);
          hasFailed = true;
          await expectError(events.next(), cause);
        }
      });
    });
  }
});
