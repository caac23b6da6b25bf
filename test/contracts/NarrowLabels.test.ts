import { expect } from "chai";
import { concat, hexlify } from "ethers";
import { fitsNarrowLabel, fromNarrowLabel, toLabel, toNarrowLabel } from "../../sdk/evm/index.js";
import { InvalidPayloadError } from "../../sdk/index.js";
import { outcome, sharedChain } from "../support/chain.js";
import { FUZZ_CASES, FUZZ_SEED, hex, vectorFile } from "../support/fixtures.js";
import { Random } from "../support/random.js";

describe("contracts: NarrowLabels, beside the SDK's", function () {
  this.timeout(0);
  const ZERO = `0x${"00".repeat(12)}`;
  let chain, harness;
  before(async () => {
    chain = await sharedChain();
    harness = await chain.ethers.deployContract("StorageHarness");
  });

  it("matches the vectors", async () => {
    for (const { payload, label } of vectorFile("records").narrowLabels) {
      expect([toNarrowLabel(payload), hex(fromNarrowLabel(label))]).to.deep.equal([label, payload]);
      expect(await harness.fromPayload(`0x${payload}`)).to.equal(label);
      expect(await harness.toPayloadOrEmpty(label)).to.equal(`0x${payload}`);
      expect(await harness.widen(label)).to.equal(toLabel(payload));
    }
  });

  it("shares a slot with an address", async () => {
    const label = toNarrowLabel("0x96a0195a");
    await harness.own(label);
    expect(await chain.ethers.provider.getStorage(harness, 2)).to.equal(
      concat([label, chain.signers[0].address]),
    );
  });

  it("reads zero as the empty text only when asked to", async () => {
    expect(await harness.toPayloadOrEmpty(ZERO)).to.equal("0x94");
    await expect(harness.own(ZERO)).to.be.revertedWithCustomError(harness, "WordBinInvalidLabel");
  });

  it("refuses a payload that does not fit", async () => {
    for (const payload of [0, 12, 267].map((length) => new Uint8Array(length).fill(0x94))) {
      const { error } = await outcome(harness, "fromPayload", [payload]);
      expect([error, fitsNarrowLabel(payload)]).to.deep.equal(["WordBinPayloadDoesNotFit", false]);
      expect(() => toNarrowLabel(payload)).to.throw(InvalidPayloadError, "1 to 11 bytes");
    }
  });

  it(`agrees on which bytes are one, ${FUZZ_CASES / 8} times`, async () => {
    const random = new Random(FUZZ_SEED);
    for (let count = 0; count < FUZZ_CASES / 8; count++) {
      const word = random.bytes(12).fill(0, random.below(12));
      word[11] = random.below(random.pick([14, 14, 256]));
      let expected;
      try {
        expected = { bytes: hex(fromNarrowLabel(word)) };
      } catch {
        expected = { error: "WordBinInvalidLabel", args: [hexlify(word).padEnd(66, "0")] };
      }
      expect(await outcome(harness, "toPayload", [word]), hex(word)).to.deep.equal(expected);
    }
  });
});
