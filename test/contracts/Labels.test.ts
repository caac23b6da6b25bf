import { expect } from "chai";
import { hexlify, ZeroHash } from "ethers";
import { fitsLabel, fromLabel, labelOf, toLabel } from "../../sdk/chain/index.js";
import { InvalidPayloadError } from "../../sdk/index.js";
import { outcome, sharedChain } from "../support/chain.js";
import { hex } from "../support/fixtures.js";
import { Random } from "../support/random.js";

describe("contracts: Labels, beside the SDK's", () => {
  const random = new Random(3);
  let harness;
  before(async () => ({ harness } = await sharedChain()));

  it("holds each length from 1 to 31, trailing zeros included", async () => {
    for (let length = 1; length <= 31; length++) {
      const payload = random.bytes(length).fill(0, Math.max(1, length - (length % 3)));
      expect(await harness.fromPayload(payload)).to.equal(toLabel(payload));
      expect(await harness.toPayload(toLabel(payload))).to.equal(hexlify(payload));
      expect(hex(fromLabel(toLabel(payload)))).to.equal(hex(payload));
    }
  });

  it("refuses a payload that does not fit", async () => {
    for (const payload of [new Uint8Array(0), random.bytes(32), random.bytes(257)]) {
      expect((await outcome(harness, "fromPayload", [payload])).error).to.equal(
        "WordBinPayloadDoesNotFit",
      );
      expect(fitsLabel(payload)).to.equal(false);
      expect(() => toLabel(payload)).to.throw(InvalidPayloadError, "1 to 31 bytes");
    }
  });

  it("refuses a word that is not a label", async () => {
    const words = [
      ZeroHash,
      `0x${"11".repeat(31)}20`,
      `0x9601${"00".repeat(29)}01`,
      `0x96${"00".repeat(29)}0101`,
      labelOf(random.bytes(40)),
    ];
    for (const word of words) {
      const refusal = { error: "WordBinInvalidLabel", args: [word] };
      expect(await outcome(harness, "toPayload", [word])).to.deep.equal(refusal);
      expect(await outcome(harness, "get", [word])).to.deep.equal(refusal);
      expect(() => fromLabel(word)).to.throw(InvalidPayloadError);
    }
  });

  it("reads a slot that was never written as the empty text, when asked to", async () => {
    expect(await harness.getOrEmpty(ZeroHash)).to.deep.equal(["0x94", "0x94"]);
    expect(await harness.getOrEmpty(toLabel("0x9641"))).to.deep.equal(["0x9641", "0x9641"]);
  });

  it("keeps longer payloads in the overflow", async () => {
    const payloads = [5, 31, 32, 33, 200].map((length) => random.bytes(length));
    for (const payload of payloads) {
      await harness.put(payload);
      expect(await harness.kept()).to.equal(labelOf(payload));
    }
    for (const payload of payloads)
      expect(await harness.get(labelOf(payload))).to.equal(hexlify(payload));
  });
});
