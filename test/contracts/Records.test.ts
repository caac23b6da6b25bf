import { expect } from "chai";
import { buildWitness, dictionaryRoot, toHex } from "../../sdk/evm/index.js";
import { decodeRecord, encode, encodeRecord } from "../../sdk/index.js";
import { outcome, sharedChain } from "../support/chain.js";
import { dictionaries, hex, vectorFile } from "../support/fixtures.js";

describe("contracts: Records", () => {
  const { english, bip39 } = dictionaries;
  const root = dictionaryRoot(english);
  const vectors = vectorFile("records");
  const traits = ["Silver Hoop", "", "Robot", "$"];
  const record = encodeRecord(english, traits);
  let chain, harness;
  before(async () => (harness = (chain = await sharedChain()).recordHarness));

  for (const name of ["recordHarness", "legacyRecordHarness"]) {
    it(`reads the vectors from the store and from a witness, with ${name}`, async () => {
      for (const vector of [...vectors.exact, ...vectors.readable]) {
        const dictionary = dictionaries[vector.dictionary];
        const args = [dictionaryRoot(dictionary), `0x${vector.record}`];
        const witness = buildWitness(dictionary, vector.record);
        const expected = { list: vector.texts.map((text) => hex(Buffer.from(text))) };
        expect([
          await outcome(chain[name], "fromStore", [chain.store.target, ...args, "0xff"]),
          await outcome(chain[name], "withWitness", [...args, witness, "0x0f"]),
        ]).to.deep.equal([expected, expected]);
      }
    });
  }

  for (const { dictionary, why, record, error } of vectors.refused) {
    it(`refuses one with ${why}`, async () => {
      const root = dictionaryRoot(dictionaries[dictionary]);
      for (const dirt of ["0x00", "0x01", "0xff"]) {
        const args = [chain.store.target, root, `0x${record}`, dirt];
        expect((await outcome(harness, "fromStore", args)).error).to.equal(error);
      }
    });
  }

  it("splits, counts and gets the vectors' fields with no dictionary", async () => {
    for (const { record, payloads } of vectors.exact) {
      expect(await outcome(harness, "toPayloads", [`0x${record}`, "0xff"])).to.deep.equal({
        list: payloads,
      });
      expect(await harness.count(`0x${record}`)).to.equal(payloads.length);
      for (const [index, payload] of payloads.entries()) {
        expect(await harness.get(`0x${record}`, index)).to.equal(`0x${payload}`);
      }
      expect(await outcome(harness, "get", [`0x${record}`, payloads.length])).to.deep.equal({
        error: "WordBinNoSuchField",
        args: [BigInt(payloads.length), BigInt(payloads.length)],
      });
    }
  });

  it("names no dictionary until a payload has one", async () => {
    const stored = await harness.fromPayloads(["0x946869", "0x94"], "0xff");
    expect(stored).to.equal("0xb4e20f6869");
    const replaced = await harness.replace(stored, 1, encode(english, "Robot"), "0xff");
    expect([replaced.slice(0, 4), decodeRecord(english, replaced)]).to.deep.equal([
      "0xb6",
      ["hi", "Robot"],
    ]);
  });

  it("takes no payload that is malformed or another dictionary's", async () => {
    const refusals = [
      ...["0x", "0x00aa", "0x80aa", "0x96", "0x97", "0x972a", "0xa0aa", record].map((payload) => [
        payload,
        "WordBinMalformedPayload",
      ]),
      [encode(bip39, "zebra"), "WordBinHeaderMismatch"],
      ["0x01", "WordBinHeaderMismatch"],
    ];
    for (const [payload, error] of refusals) {
      const payloads = [encode(english, "Robot"), payload];
      for (const dirt of ["0x01", "0x94"]) {
        expect((await outcome(harness, "fromPayloads", [payloads, dirt])).error).to.equal(error);
        expect((await outcome(harness, "replace", [record, 0, payload, dirt])).error).to.equal(
          error,
        );
      }
      expect(await harness.tryFromPayloads(payloads)).to.equal("0x");
      if (error !== "WordBinMalformedPayload") continue;
      expect((await outcome(harness, "fromPayloads", [[payload], "0x00"])).error).to.equal(error);
    }
    expect(await harness.tryFromPayloads(traits.map((text) => encode(english, text)))).to.equal(
      toHex(record),
    );
  });

  it("decodes and verifies one field", async () => {
    for (const [index, text] of traits.entries()) {
      const args = [chain.store, root, record, index];
      const witness = buildWitness(english, encode(english, text));
      expect(await harness.field(...args, witness)).to.deep.equal([text, text]);
      expect(await harness.fieldSays(...args, text, witness)).to.deep.equal([true, true]);
      expect(await harness.fieldSays(...args, "Ape", witness)).to.deep.equal([false, false]);
    }
  });

  it("verifies only the same texts in the same fields", async () => {
    const witness = buildWitness(english, record);
    expect(await chain.store.decodeRecord(root, record)).to.deep.equal(traits);
    expect(await chain.verifier.decodeRecord(root, record, witness)).to.deep.equal(traits);
    const others = [[], traits.slice(0, 3), [...traits, ""], ["Silver", " Hoop", "Robot", "$"]];
    for (const texts of [traits, ...others]) {
      expect([
        await chain.store.verifyRecord(root, record, texts),
        await chain.verifier.verifyRecord(root, record, texts, witness),
      ]).to.deep.equal([texts === traits, texts === traits]);
    }
  });

  it("takes one witness only", async () => {
    const attempts = [
      [record, encodeRecord(english, [...traits, "Zebra"]), "WordBinUnusedBucket"],
      [record, encodeRecord(english, ["Robot"]), "WordBinMissingBucket"],
      ["0xb4ff", record, "WordBinMalformedWitness"],
    ];
    for (const [given, other, error] of attempts) {
      const args = [root, given, buildWitness(english, other), "0x00"];
      expect((await outcome(harness, "withWitness", args)).error).to.equal(error);
    }
  });

  it("is no text's payload, and limits a stored field as it does a text", async () => {
    await expect(chain.store.decode(root, record)).to.be.revertedWithCustomError(
      chain.store,
      "WordBinHeaderMismatch",
    );
    const tooLong = await harness.fromPayloads([`0x94${"61".repeat(16_385)}`], "0x00");
    const { error } = await outcome(harness, "withWitness", [root, tooLong, "0x", "0x00"]);
    expect(error).to.equal("WordBinTextTooLong");
  });
});
