import { expect } from "chai";
import { hexlify, solidityPackedKeccak256, toBeHex, ZeroHash } from "ethers";
import { dictionaryRoot, toLabel } from "../../sdk/evm/index.js";
import { encode, encodeRecord } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dictionaries, FUZZ_CASES, FUZZ_SEED } from "../support/fixtures.js";
import { Random } from "../support/random.js";

describe("contracts: TextSlots", function () {
  this.timeout(0);
  const { english, bip39, v1, trained } = dictionaries;
  const random = new Random(FUZZ_SEED);
  let chain, harness;
  before(async () => (chain = await sharedChain()));
  beforeEach(async () => (harness = await chain.ethers.deployContract("StorageHarness")));

  /** The head, and the ten slots that can follow it. */
  function words() {
    const tail = Array.from({ length: 10 }, (_, at) =>
      solidityPackedKeccak256(["uint256", "uint256"], [at, 1]),
    );
    return Promise.all([0, ...tail].map((slot) => chain.ethers.provider.getStorage(harness, slot)));
  }

  it("reads as empty until it is written, and once it is cleared", async () => {
    for (let round = 0; round < 2; round++) {
      expect(await harness.get()).to.deep.equal(["0x", 0n]);
      expect([await harness.text(), await harness.texts()]).to.deep.equal(["", []]);
      expect(await harness.textFrom(chain.store, ZeroHash)).to.equal("");
      expect(await harness.textsFrom(chain.store, ZeroHash)).to.deep.equal([]);
      expect(await words()).to.deep.equal(Array(11).fill(ZeroHash));
      await harness.set(random.bytes(300), "0xff");
      await harness.clear();
    }
  });

  it("takes the fewest slots, and clears those that it gives up", async () => {
    const slotsFor = { 1: 1, 31: 1, 32: 2, 63: 2, 64: 3, 254: 8, 255: 9, 284: 9, 285: 10 };
    const lengths = Object.keys(slotsFor).map(Number);
    for (const length of [...lengths, ...lengths.toReversed(), 285, 1]) {
      const content = new Uint8Array(length).fill(7);
      await harness.set(content, "0xff");
      expect(await harness.get()).to.deep.equal([hexlify(content), BigInt(length)]);
      const stored = await words();
      expect(stored.filter((word) => word !== ZeroHash)).to.have.length(slotsFor[length]);
      if (length < 32) expect(stored[0]).to.equal(toLabel(content));
    }
  });

  it(`matches the layout whatever was there before, ${FUZZ_CASES / 20} times`, async () => {
    for (let count = 0; count < FUZZ_CASES / 20; count++) {
      const content = hexlify(random.bytes(random.below(random.pick([70, 320])))).slice(2);
      await harness.set(`0x${content}`, toBeHex(random.below(256), 1));
      const length = content.length / 2;
      const mark = length < 255 ? toBeHex(length, 1).slice(2) : `${toBeHex(length, 3).slice(2)}ff`;
      const room = 64 - mark.length;
      const expected = content.slice(0, room).padEnd(room, "0") + mark + content.slice(room);
      expect((await words()).join("").replaceAll("0x", "")).to.equal(expected.padEnd(11 * 64, "0"));
      expect((await harness.get())[0]).to.equal(`0x${content}`);
    }
  });

  it("finds the store and a bundled dictionary by itself", async () => {
    for (const dictionary of [english, bip39, v1]) {
      for (const text of ["zebra zoo", "金"]) {
        await harness.set(encode(dictionary, text), "0x00");
        expect(await harness.text()).to.equal(text);
        await harness.set(encodeRecord(dictionary, [text, ""]), "0x00");
        expect(await harness.texts()).to.deep.equal([text, ""]);
      }
    }
  });

  it("needs the root of any other", async () => {
    const args = [chain.store, dictionaryRoot(trained)];
    await harness.set(encode(trained, "Iron Sword"), "0x00");
    await expect(harness.text())
      .to.be.revertedWithCustomError(harness, "WordBinUnknownHeader")
      .withArgs("0x972a");
    expect(await harness.textFrom(...args)).to.equal("Iron Sword");
    await harness.set(encodeRecord(trained, ["Iron Sword"]), "0x00");
    expect(await harness.textsFrom(...args)).to.deep.equal(["Iron Sword"]);
    for (const bytes of ["0x", "0xa0", "0x03aa", "0xc0"]) {
      await expect(harness.rootOf(bytes)).to.be.revertedWithCustomError(
        harness,
        "WordBinUnknownHeader",
      );
    }
  });
});
