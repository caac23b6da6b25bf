// The reader's promise, under seeded mixes of node faults and reorganisations: each event once and
// in order, or an error that names a real cause. NODE_SCHEDULES sets how many, NODE_SEED the first.
import { isDeepStrictEqual } from "node:util";
import { expect } from "chai";
import { ChainError, readEvents, watchEvents } from "../../../sdk/evm/index.js";
import { EventChain, GUESTBOOK_EVENTS, READERS } from "../../support/event-chain.js";
import { startProxy } from "../../support/proxy.js";
import { Random } from "../../support/random.js";
import { Schedule } from "../../support/schedule.js";

const COUNT = Number(process.env.NODE_SCHEDULES ?? 16);
const FIRST_SEED = Number(process.env.NODE_SEED ?? 1);
const LOOKS_TO_CATCH_UP = 150;

const placeOf = ({ name, text, blockNumber, blockHash, transactionHash }) =>
  [blockNumber, name, text, blockHash.slice(0, 10), transactionHash.slice(0, 10)].join(" ");

/** A query, and the test by which the chain's own record says what it should find. */
function searchOf(chain, random) {
  const texts = ["zoo", "lab", ...Array.from({ length: 40 }, (_, at) => `absent ${at}`)];
  const fromVerifier = ({ name }) => name === "LabelEmitted";
  return random.pick([
    [{}, fromVerifier],
    [{ texts }, (event) => fromVerifier(event) && texts.includes(event.text)],
    [{ address: chain.book, events: GUESTBOOK_EVENTS }, (event) => !fromVerifier(event)],
  ]);
}

async function read({ chain, schedule, random, client, query, isWanted }) {
  const fromBlock = schedule.chance(30) ? random.below(chain.head) : undefined;
  const toBlock = schedule.chance(30) ? chain.head - random.below(10) : undefined;
  const leastHead = chain.head - schedule.lag - 6;
  const found = [];
  let [after, progress] = [undefined, -1];
  const onProgress = (block) => (progress = block);
  const inRange = ({ blockNumber }) => blockNumber >= (fromBlock ?? 0) && blockNumber <= progress;

  // Stopping and resuming is sound only from an event that no reorganisation reaches.
  for (let isDone = false; !isDone;) {
    isDone = true;
    for await (const event of readEvents(client, {
      ...query,
      fromBlock,
      toBlock,
      after,
      onProgress,
    })) {
      expect(event.blockNumber, "an event after its block's progress").to.be.above(progress);
      found.push(placeOf(event));
      if (event.blockNumber > leastHead - 30 || !schedule.chance(5)) continue;
      const { blockNumber, logIndex } = event;
      [after, isDone] = [schedule.chance(50) ? event : { blockNumber, logIndex }, false];
      break;
    }
  }

  if (progress === -1 && fromBlock > Math.min(leastHead, toBlock ?? Infinity)) {
    return expect(found).to.deep.equal([]);
  }
  expect(progress, "the last block read").to.be.at.least(
    toBlock ?? leastHead - schedule.versions.length,
  );
  const truths = schedule.versions
    .filter(({ head }) => head >= progress)
    .map(({ events }) => events.filter(isWanted).filter(inRange).map(placeOf));
  expect(found).to.deep.equal(
    truths.find((truth) => isDeepStrictEqual(truth, found)) ?? truths.at(-1),
  );
}

async function watch({ chain, schedule, random, client, query, isWanted, onLook }) {
  const fromBlock = schedule.chance(50) ? 0 : random.below(chain.head);
  const confirmations = random.pick([0, 0, 0, 2, 40]);
  const controller = new AbortController();
  const standing = [];
  const truth = () =>
    chain.events.filter((event) => isWanted(event) && event.blockNumber >= fromBlock).map(placeOf);

  // The chain moves for a while. Then it only grows, and the watcher must catch up with it.
  let looks = -schedule.between(5, 25);
  onLook(async () => {
    if (++looks < 0) return schedule.chance(60) && schedule.move();
    schedule.isMoving = false;
    if (looks > LOOKS_TO_CATCH_UP || (looks > 8 && isDeepStrictEqual(standing, truth()))) {
      controller.abort();
    } else await chain.mineEmpty(confirmations > 2 ? 4 : 1);
  });

  const { signal } = controller;
  const options = { ...query, fromBlock, confirmations, pollInterval: 0, signal };
  try {
    for await (const event of watchEvents(client, options)) {
      if (!event.removed) {
        const wasMined = [chain, ...schedule.versions].some(({ events }) =>
          events.some((each) => placeOf(each) === placeOf(event)),
        );
        expect(wasMined, placeOf(event)).to.equal(true);
        standing.push(placeOf(event));
        continue;
      }
      expect(placeOf(event), "a removal").to.equal(standing.pop());
      // Only a server on another branch can make a block that stands look replaced.
      if (!schedule.names.includes("stale branch")) {
        expect(schedule.droppedHashes).to.include(event.blockHash);
      }
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
  expect(standing).to.deep.equal(truth());
}

/** The cause that an error names, which must be one that the schedule holds. */
function causeOf(error, { names, hasSwitched, droppedHashes }) {
  const causes = [
    ["switched", hasSwitched, /switched from chain 31337 to chain 8453/],
    ["pruned", names.includes("pruned"), /pruned .*`fromBlock`/],
    ["lagging", names.includes("lag"), /may lag|`toBlock` is|unknown block/],
    ["reorganised", droppedHashes.size > 0, /reorganised|may lag|`toBlock` is/],
  ];
  const cause = causes.find(([, isThere, words]) => isThere && words.test(error.message));
  if (!(error instanceof ChainError) || !cause) throw error;
  return cause[0];
}

describe("events: under schedules of faults", () => {
  it(`keeps its promise in ${COUNT} of them`, async function () {
    this.timeout(0);
    const [chain, otherChain] = [await EventChain.start(), await EventChain.start()];
    for (let count = 0; count < 60; count++) await otherChain.mine("wrong", { book: "wrong" });
    let node, beforeLook;
    const proxy = await startProxy(chain.provider, async (method, params) => {
      if (method === "eth_blockNumber") await beforeLook?.();
      return node(method, params);
    });
    const clients = Object.values(READERS).map((connect) => connect(proxy.url));
    const outcomes = {};

    try {
      for (let seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
        const random = new Random(seed);
        const schedule = new Schedule(chain, random, otherChain);
        await chain.mine();
        await schedule.build();
        [node, beforeLook] = [schedule.node(), undefined];
        const [search, isWanted] = searchOf(chain, random);
        const run = random.pick([read, watch]);
        const outcome = await run({
          ...{ chain, schedule, random, isWanted, client: random.pick(clients) },
          query: { ...chain.query, ...search, retryDelay: 0 },
          onLook: (step) => (beforeLook = step),
        })
          .then(
            () => "exact",
            (error) => causeOf(error, schedule),
          )
          .catch((error) => {
            error.message = `Seed ${seed}, ${run.name}: ${schedule.names.join(", ")}. ${error.message}`;
            throw error;
          });
        outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
        await chain.drop(chain.blocks.length);
      }
    } finally {
      proxy.close();
    }
    if (process.env.NODE_SCHEDULES) console.log(outcomes);
    expect(outcomes.exact, JSON.stringify(outcomes)).to.be.at.least(Math.floor(0.75 * COUNT));
  });
});
