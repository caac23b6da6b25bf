import { expect } from "chai";
import { buildWitness, encodeRecordForChain, SeedPhraseError } from "../../../sdk/evm/index.js";
import * as sdk from "../../../sdk/index.js";
import { bytesOf, dictionaries, hex, SEED_PHRASE, vectorFile } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

const { decodeRecord, encodeRecord, InvalidPayloadError, InvalidTextError } = sdk;

describe("codec: records", () => {
  const { english } = dictionaries;
  const vectors = vectorFile("records");

  it("writes and reads the vectors", () => {
    for (const { dictionary: name, texts, record, payloads, witness } of vectors.exact) {
      const dictionary = dictionaries[name];
      expect(hex(encodeRecord(dictionary, texts))).to.equal(record);
      expect(decodeRecord(dictionary, record)).to.deep.equal(texts);
      expect(sdk.recordPayloads(record).map(hex)).to.deep.equal(payloads);
      if (witness) expect(buildWitness(dictionary, record)).to.equal(witness);
    }
    for (const { dictionary, texts, record } of vectors.readable) {
      expect(decodeRecord(dictionaries[dictionary], record)).to.deep.equal(texts);
    }
  });

  for (const { dictionary, why, record, error } of vectors.refused) {
    it(`refuses one with ${why}`, () => {
      expect(() => decodeRecord(dictionaries[dictionary], record)).to.throw(InvalidPayloadError);
      if (error === "WordBinMalformedRecord") {
        expect(() => sdk.recordPayloads(record)).to.throw(InvalidPayloadError, "record");
      }
    });
  }

  it("gives any list back, and refuses it cut short or padded", () => {
    const random = new Random(10);
    for (let count = 0; count < 300; count++) {
      const dictionary = random.pick(Object.values(dictionaries));
      const texts = random.texts();
      const record = encodeRecord(dictionary, texts);
      expect(decodeRecord(dictionary, record)).to.deep.equal(texts);
      for (const other of [record.subarray(0, random.below(record.length)), [...record, 0]]) {
        expect(() => decodeRecord(dictionary, Uint8Array.from(other))).to.throw(
          InvalidPayloadError,
        );
      }
    }
  });

  it("holds many fields, and fields of the greatest length", () => {
    for (const texts of [Array(70_000).fill("gm"), ["Ж".repeat(8192), "a ".repeat(8192)]]) {
      expect(decodeRecord(english, encodeRecord(english, texts))).to.deep.equal(texts);
    }
  });

  it("is never taken for a text, nor a text for it", () => {
    for (const dictionary of Object.values(dictionaries)) {
      const [record, payload] = [encodeRecord(dictionary, ["zoo"]), sdk.encode(dictionary, "zoo")];
      expect([sdk.isRecord(record), sdk.isRecord(payload)]).to.deep.equal([true, false]);
      expect(() => sdk.decode(dictionary, record)).to.throw("use decodeRecord");
      expect(() => decodeRecord(dictionary, payload)).to.throw("use decode");
    }
  });

  it("names the field at fault", () => {
    expect(() => encodeRecord(english, "Robot")).to.throw(InvalidTextError, "array");
    for (const texts of [["a", 7], ["a", undefined], Object.assign(Array(2), ["a"])]) {
      expect(() => encodeRecord(english, texts)).to.throw(InvalidTextError, "Field 1");
    }
    expect(() => encodeRecord(english, ["", "\ud800"])).to.throw(InvalidTextError, "Field 1");
    expect(() => decodeRecord(english, bytesOf("b60e1fff"))).to.throw(/^Field 1.*UTF-8/);
  });

  it("guards a seed phrase in one field or across them", () => {
    for (const texts of [["a", SEED_PHRASE], SEED_PHRASE.split(" ")]) {
      expect(() => encodeRecordForChain(english, texts)).to.throw(SeedPhraseError);
      const record = encodeRecordForChain(english, texts, { allowSeedPhrase: true });
      expect(decodeRecord(english, record)).to.deep.equal(texts);
    }
  });
});
