// Anyone can make a root. A malformed dictionary under one must end in a custom error.
import { expect } from "chai";
import { concat, keccak256, toBeHex } from "ethers";
import { outcome, sharedChain } from "../support/chain.js";
import { partsOf, serialize, treeOf } from "../support/witness.js";

const MALFORMED = "WordBinMalformedDictionary";

const row = (lastWindow, bits, lastIndex) =>
  concat([toBeHex(lastWindow, 3), toBeHex(bits, 1), toBeHex(lastIndex, 2)]);
const descriptorOf = ({
  head = "0x029500",
  lastBucket = 0,
  perPage = 1,
  rows = [row(0xffffff, 1, 1)],
}) => concat([head, toBeHex(lastBucket, 2), toBeHex(perPage, 2), ...rows]);
const CLASSIC = descriptorOf({ head: "0x010300", rows: [] });
const TWO_PARTS = "0x01010000000000006162";

describe("contracts: dishonest roots", () => {
  let chain;
  before(async () => (chain = await sharedChain()));

  function read(descriptor, bucket, payload) {
    const tree = treeOf({ descriptor, buckets: [bucket] });
    const witness = serialize(partsOf(tree, descriptor, [0]));
    return outcome(chain.harness, "withWitness", [tree.root, payload, witness, "0x00"]);
  }

  it("reads the sound dictionaries that the other cases spoil", async () => {
    expect(await read(descriptorOf({}), TWO_PARTS, "0x9517")).to.deep.equal({ bytes: "616261" });
    expect(await read(CLASSIC, "0x02abcd0161", "0x03abcd")).to.deep.equal({ bytes: "61" });
  });

  const descriptors = {
    "no bytes": "0x",
    "an unknown format": descriptorOf({ head: "0x039500", rows: [] }),
    "rows in a classic one": descriptorOf({ head: "0x019500" }),
    "a record's header": descriptorOf({ head: "0x02b400" }),
    "no buckets a page": descriptorOf({ perPage: 0 }),
    "no rows": descriptorOf({ rows: [] }),
    "part of a row": descriptorOf({ rows: [row(0xffffff, 1, 1), "0x00"] }),
    "a code of no bits": descriptorOf({ rows: [row(0xffffff, 0, 0)] }),
    "a code of 25 bits": descriptorOf({ rows: [row(0xffffff, 1, 1), row(0xffffff, 25, 2)] }),
    "lengths out of order": descriptorOf({ rows: [row(0x7fffff, 2, 1), row(0xffffff, 1, 2)] }),
    "an empty row": descriptorOf({ rows: [row(0xffffff, 1, 1), row(0xffffff, 2, 1)] }),
    "a wrong last window": descriptorOf({ rows: [row(0x7fffff, 1, 1)] }),
    "an incomplete code": descriptorOf({ rows: [row(0x7fffff, 1, 0)] }),
    "a wrong last bucket": descriptorOf({ lastBucket: 1 }),
  };
  for (const [fault, descriptor] of Object.entries(descriptors)) {
    it(`refuses a descriptor with ${fault}`, async () => {
      expect((await read(descriptor, TWO_PARTS, "0x9517")).error).to.equal(MALFORMED);
    });
  }

  it("refuses a packed bucket that is not as long as its heads say", async () => {
    for (const bucket of ["0x", "0x0101", "0x1f1f0000000000006162", `${TWO_PARTS}63`]) {
      expect((await read(descriptorOf({}), bucket, "0x9517")).error).to.equal(MALFORMED);
    }
  });

  it("refuses a malformed classic entry", async () => {
    for (const bucket of [
      "0x000161",
      "0x01ab0161",
      "0x05abcd0000000161",
      "0x02abcd0261",
      "0x02ab",
    ]) {
      expect((await read(CLASSIC, bucket, "0x03abcd")).error).to.equal(MALFORMED);
    }
  });

  it("keeps the store to one descriptor for a root", async () => {
    const [first, second] = [1, 2].map((tag) =>
      descriptorOf({ head: `0x01030${tag}`, lastBucket: 1, rows: [] }),
    );
    const tree = treeOf({ descriptor: first, buckets: ["0x"] }, [[keccak256(second), 1, "0x"]]);
    await chain.store.publishPage(tree.root, 0, serialize(partsOf(tree, first, [0])));
    await expect(
      chain.store.publishPage(tree.root, 1, serialize(partsOf(tree, second, [1]))),
    ).to.be.revertedWithCustomError(chain.store, MALFORMED);
  });

  it("refuses a page too large to be code", async () => {
    const tree = treeOf({ descriptor: CLASSIC, buckets: [new Uint8Array(24_564)] });
    await expect(chain.store.publishPage(tree.root, 0, serialize(partsOf(tree, CLASSIC, [0]))))
      .to.be.revertedWithCustomError(chain.store, "WordBinInvalidPage")
      .withArgs(0);
  });
});
