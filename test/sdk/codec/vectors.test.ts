import { createHash } from "node:crypto";
import { expect } from "chai";
import { buildWitness, dictionaryRoot, labelOf } from "../../../sdk/evm/index.js";
import { CLASSIC_V2_ROOT } from "../../../sdk/dictionary/classic-v2.js";
import { decode, decodeBytes, encode, InvalidPayloadError, WordBin } from "../../../sdk/index.js";
import { classicV2, dictionaries, hex, vectorFile, vectors } from "../../support/fixtures.js";

describe("codec: the vectors", () => {
  it("keeps the released roots", () => {
    const roots = Object.entries(dictionaries).map(([name, dictionary]) => [
      name,
      dictionaryRoot(dictionary),
    ]);
    expect(Object.fromEntries(roots)).to.deep.equal(vectors.roots);
  });

  it("writes and reads each exact payload", () => {
    for (const { dictionary, text, payload } of vectors.exact) {
      expect(hex(encode(dictionaries[dictionary], text)), text).to.equal(payload);
      expect(decode(dictionaries[dictionary], payload)).to.equal(text);
    }
  });

  it("reads payloads that the encoder would not write", () => {
    for (const { dictionary, why, payload, bytes } of vectors.readable) {
      expect(hex(decodeBytes(dictionaries[dictionary], payload)), why).to.equal(bytes);
    }
  });

  it("refuses malformed payloads", () => {
    for (const { dictionary, why, payload } of vectors.refused) {
      expect(() => decodeBytes(dictionaries[dictionary], payload), why).to.throw(
        InvalidPayloadError,
      );
      expect(() => buildWitness(dictionaries[dictionary], payload), why).to.throw(
        InvalidPayloadError,
      );
    }
  });

  it("keeps the released labels and witnesses", () => {
    for (const { dictionary, payload, label, witness } of vectors.proofs) {
      expect(labelOf(payload)).to.equal(label);
      if (witness) expect(buildWitness(dictionaries[dictionary], payload)).to.equal(witness);
    }
  });

  for (const name of ["classic-v1", "classic-v2"]) {
    describe(`the original's ${name}`, () => {
      const { entries, tableSha256, exact, misread } = vectorFile(name);
      let dictionary;
      beforeEach(async function () {
        dictionary = name === "classic-v1" ? dictionaries.v1 : await classicV2(this);
      });

      it("has the same table", () => {
        const lines = Object.entries(dictionary.words).map(([id, [word]]) => `${id} ${word}\n`);
        expect(lines).to.have.length(entries);
        expect(createHash("sha256").update(lines.sort().join("")).digest("hex")).to.equal(
          tableSha256,
        );
        expect(dictionaryRoot(dictionary)).to.equal(
          name === "classic-v1" ? vectors.roots.v1 : CLASSIC_V2_ROOT,
        );
      });

      it("writes and reads the same bytes", () => {
        for (const { text, hex: payload } of exact) {
          expect(hex(encode(dictionary, text))).to.equal(payload);
          expect(decode(dictionary, payload)).to.equal(text);
        }
      });

      it("recovers what the original misreads, and writes it readably", async () => {
        for (const { text, hex: payload } of misread) {
          expect(() => decode(dictionary, payload)).to.throw(InvalidPayloadError);
          const result = await new WordBin(dictionary).decode(payload);
          expect(result).to.include({ text, isWordBin: true });
          expect(result.notice).to.match(/^Recovered/);
          expect(decode(dictionary, encode(dictionary, text))).to.equal(text);
        }
      });
    });
  }
});
