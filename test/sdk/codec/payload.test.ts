import { runInNewContext } from "node:vm";
import { expect } from "chai";
import * as fc from "fast-check";
import {
  decode,
  decodeBytes,
  DictionaryError,
  encode,
  inspectPayload,
  InvalidPayloadError,
  InvalidTextError,
  MAX_TEXT_BYTES,
} from "../../../sdk/index.js";
import { bytesOf, dataLines, dictionaries, hex } from "../../support/fixtures.js";
import { limitCases } from "../../support/limits.js";
import { Random } from "../../support/random.js";
import { Reference } from "../../support/reference.js";

const { english, bip39, v1 } = dictionaries;

describe("codec: encode and decode", () => {
  for (const [name, dictionary] of Object.entries(dictionaries)) {
    describe(name, () => {
      it("returns any text exactly", async () => {
        const random = new Random(1);
        const texts = [
          ...Array.from({ length: 2000 }, () => random.text()),
          ...(await fc.sample(fc.string({ unit: "binary" }), { seed: 1, numRuns: 300 })),
        ];
        for (const text of texts) {
          const payload = encode(dictionary, text);
          expect(decode(dictionary, payload)).to.equal(text);
          if (dictionary.pieces) expect(payload.length).to.be.at.most(Buffer.byteLength(text) + 1);
        }
      });

      it("returns awkward text at the limit", () => {
        for (const unit of ["a ", " ", "aB", "ZOO ", "🚀", "canyon\n "]) {
          const text = unit.repeat(MAX_TEXT_BYTES / Buffer.byteLength(unit));
          expect(decode(dictionary, encode(dictionary, text)) === text, unit).to.equal(true);
        }
      });

      it("accounts for every bit and character when inspecting", () => {
        const random = new Random(2);
        for (let count = 0; count < 200; count++) {
          const text = random.text();
          const payload = encode(dictionary, text);
          const segments = inspectPayload(dictionary, payload);
          const bits = Array.from(payload, (byte) => byte.toString(2).padStart(8, "0"));
          expect(segments.map((segment) => segment.bits).join("")).to.equal(bits.join(""));
          const shown = segments.filter(({ role }) => role === "piece" || role === "literal");
          expect(shown.map((segment) => segment.text).join("")).to.equal(text);
        }
      });

      if (!dictionary.pieces) return;
      const reference = new Reference(dictionary);

      it("writes the shortest payload, with the specified tie-break", () => {
        const random = new Random(3);
        for (let count = 0; count < 120; count++) {
          const text = random.text(3);
          expect(hex(encode(dictionary, text)), text).to.equal(reference.encode(text));
        }
      });

      it("reads random bits as the plain twin does", () => {
        const random = new Random(4);
        for (let count = 0; count < 3000; count++) {
          const payload = bytesOf(dictionary.header + hex(random.bytes(random.below(10))));
          const expected = reference.decode(payload);
          if (expected === undefined)
            expect(() => decodeBytes(dictionary, payload)).to.throw(InvalidPayloadError);
          else expect(hex(decodeBytes(dictionary, payload))).to.equal(expected);
        }
      });
    });
  }

  it("packs 12 BIP-39 words in 18 bytes and 24 in 35, and reads every phrase back in classic", () => {
    const random = new Random(5);
    for (let count = 0; count < 2000; count++) {
      const [short, long] = [random.phrase(12), random.phrase(24)];
      expect([encode(bip39, short).length, encode(bip39, long).length]).to.deep.equal([18, 35]);
      expect(decode(v1, encode(v1, long))).to.equal(long);
    }
  });

  it("takes UTF-8 bytes as text, and stores other bytes", () => {
    for (const dictionary of [english, v1]) {
      expect(encode(dictionary, Buffer.from("zoo é"))).to.deep.equal(encode(dictionary, "zoo é"));
      expect(hex(encode(dictionary, bytesOf("61ff")))).to.equal("9461ff");
      expect(() => decode(dictionary, "9461ff")).to.throw(InvalidPayloadError, "not UTF-8");
    }
  });

  it("takes a payload as hex, a Buffer or another realm's array, and returns a copy", () => {
    for (const payload of [
      "0x946869",
      "946869",
      Buffer.from("946869", "hex"),
      runInNewContext("Uint8Array.of(0x94, 0x68, 0x69)"),
    ]) {
      decodeBytes(english, payload).fill(0);
      expect(decode(english, payload)).to.equal("hi");
    }
  });

  it("returns bytes that the next call leaves alone", () => {
    for (const text of ["Golden Dragon", "Golden Dragon ".repeat(100)]) {
      const bytes = decodeBytes(english, encode(english, text));
      decode(english, encode(english, "Something else"));
      expect(Buffer.from(bytes.buffer).toString()).to.equal(text);
    }
  });

  it("refuses text that it cannot return, without quoting it", () => {
    for (const [text, cause] of [
      ["secret \ud800", "lone surrogate"],
      ["\udc00secret", "lone surrogate"],
      ["secret".padEnd(MAX_TEXT_BYTES + 1), "over the limit"],
      ["é".repeat(MAX_TEXT_BYTES / 2 + 1), "over the limit"],
      [new Uint8Array(MAX_TEXT_BYTES + 1), "over the limit"],
      [42, "must be a string"],
    ]) {
      expect(() => encode(english, text))
        .to.throw(InvalidTextError, cause)
        .with.property("message")
        .not.include("secret");
    }
  });

  it("bounds what it decodes", () => {
    for (const { dictionary, longest, tooLong } of limitCases()) {
      expect(decode(dictionaries[dictionary], longest)).to.have.length(MAX_TEXT_BYTES);
      expect(() => decode(dictionaries[dictionary], tooLong)).to.throw(
        InvalidPayloadError,
        "over the limit",
      );
    }
  });

  it("names the fault in its arguments", () => {
    expect(() => decode(english, "96zz")).to.throw(InvalidPayloadError, "hex");
    expect(() => decode(english, encode(bip39, "zoo zoo"))).to.throw(
      "header is 95, but this dictionary's is 96",
    );
    for (const notADictionary of [undefined, "english", {}, Promise.resolve(english)]) {
      expect(() => encode(notADictionary, "a")).to.throw(DictionaryError, "Expected a dictionary");
    }
  });

  it("returns every line of the corpora", function () {
    for (const name of ["sentences", "multilingual", "address-labels", "nft-traits"]) {
      for (const line of dataLines(this, `corpora/${name}.txt`)) {
        expect(decode(english, encode(english, line))).to.equal(line);
      }
    }
  });
});
