import { expect } from "chai";
import { keccak256 } from "ethers";
import { buildWitness, dictionaryRoot } from "../../sdk/chain/index.js";
import { commitmentOf } from "../../sdk/evm/commitment/commitment.js";
import { pageWitness } from "../../sdk/evm/commitment/witness.js";
import { outcome, readWithAnyWitness, sharedChain } from "../support/chain.js";
import { classicV2, dictionaries, hex, vectorFile, vectors } from "../support/fixtures.js";
import { limitCases } from "../support/limits.js";

describe("contracts: the vectors", () => {
  let chain;
  before(async () => (chain = await sharedChain()));

  it("refuses an empty payload, even if a stored header lies next in memory", async () => {
    const args = [chain.store.target, vectors.roots.english, "0x", "0x94"];
    const { error } = await outcome(chain.harness, "fromStore", args);
    expect(error).to.equal("WordBinMalformedPayload");
  });

  const readable = [
    ...vectors.exact.map((vector) => ({ ...vector, bytes: hex(Buffer.from(vector.text)) })),
    ...vectors.readable,
    ...vectorFile("classic-v1").exact.map(({ text, hex: payload }) => ({
      dictionary: "v1",
      payload,
      bytes: hex(Buffer.from(text)),
    })),
  ];

  for (const [name, build] of [
    ["harness", "with viaIR"],
    ["legacyHarness", "without viaIR"],
  ]) {
    it(`reads each from a witness and from the store, ${build}`, async () => {
      for (const { dictionary, payload, bytes } of readable) {
        const root = vectors.roots[dictionary];
        const witness = buildWitness(dictionaries[dictionary], payload);
        const proven = await outcome(chain[name], "withWitness", [
          root,
          `0x${payload}`,
          witness,
          "0xff",
        ]);
        const stored = await outcome(chain[name], "fromStore", [
          chain.store.target,
          root,
          `0x${payload}`,
          "0x41",
        ]);
        expect([proven, stored], payload).to.deep.equal([{ bytes }, { bytes }]);
      }
    });
  }

  for (const { dictionary, why, payload, error } of vectors.refused) {
    it(`refuses ${dictionary}: ${why}`, async () => {
      // 0xcd would complete the ID that is cut short, were it read.
      for (const dirt of ["0x00", "0x01", "0xcd", "0xff"]) {
        const args = [chain.store.target, vectors.roots[dictionary], `0x${payload}`, dirt];
        expect((await outcome(chain.harness, "fromStore", args)).error).to.equal(error);
      }
      const proven = await readWithAnyWitness(
        chain.harness,
        dictionaries[dictionary],
        `0x${payload}`,
      );
      expect(proven.error).to.equal(error);
    });
  }

  for (const { dictionary, why, payload, witness, error } of vectors.refusedWitnesses) {
    it(`refuses a witness with ${why}`, async () => {
      const args = [vectors.roots[dictionary], `0x${payload}`, witness, "0x00"];
      expect((await outcome(chain.harness, "withWitness", args)).error).to.equal(error);
    });
  }

  for (const { format, dictionary, longest, tooLong } of limitCases()) {
    it(`reads 16 KiB of ${format} text, and not a byte more`, async () => {
      const read = (payload) =>
        outcome(chain.harness, "fromStore", [
          chain.store.target,
          vectors.roots[dictionary],
          `0x${payload}`,
          "0x00",
        ]);
      expect((await read(longest)).bytes).to.have.length(2 * 16_384);
      expect((await read(tooLong)).error).to.equal("WordBinTextTooLong");
    });
  }

  it("keeps each page at its address, as the code in the vectors", async () => {
    const { store: address, pages } = vectorFile("pages");
    const code = await chain.store.getDeployedCode();
    await chain.ethers.provider.send("hardhat_setCode", [address, code]);
    for (const { dictionary, page, location, ...expected } of pages) {
      const witness = pageWitness(commitmentOf(dictionaries[dictionary]), page);
      await chain.store.attach(address).publishPage(vectors.roots[dictionary], page, witness);
      const kept = await chain.ethers.provider.getCode(location);
      const hashes = { witnessHash: keccak256(witness), codeHash: keccak256(kept) };
      expect({ witness, code: kept, ...hashes }).to.include(expected);
    }
  });

  it("verifies classic v2 with a witness", async function () {
    const v2 = await classicV2(this);
    for (const { text, hex: payload } of vectorFile("classic-v2").exact) {
      const witness = buildWitness(v2, payload);
      expect(
        await chain.verifier.verify(dictionaryRoot(v2), `0x${payload}`, text, witness),
      ).to.equal(true);
    }
  });
});
