import { wordlist } from "@scure/bip39/wordlists/english.js";
import { expect } from "chai";
import * as fc from "fast-check";
import { fitsLabel, toLabel } from "../../../sdk/evm/index.js";
import { encode, WordBin } from "../../../sdk/index.js";
import { fromBase58 } from "../../../sdk/wordbin/base58.js";
import { bytesOf, dictionaries, hex } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

const { english, bip39, v1, trained } = dictionaries;
const FORMATS = ["hex", "base58", "base64", "bin21"];

describe("WordBin: decoding", () => {
  const reader = new WordBin(v1, { dictionaries: [trained] });

  for (const [name, dictionary] of Object.entries({ english, bip39, v1, trained })) {
    it(`reads every form of ${name}'s payloads, one-word ones included`, async () => {
      const random = new Random(1);
      const writer = new WordBin(dictionary);
      for (const text of [...wordlist, ...Array.from({ length: 500 }, () => random.text())]) {
        const result = await writer.encode(text);
        for (const format of FORMATS) {
          expect(await reader.decode(result[`${format}Payload`]), text).to.include({
            text,
            isWordBin: true,
          });
        }
        if (fitsLabel(result.encoded)) {
          expect((await reader.decode(toLabel(result.encoded))).text).to.equal(text);
        }
      }
    });
  }

  it("reads each form as people paste it", async () => {
    const text = "Golden Dragon ~?~ of the North, with a tail long enough to wrap ÿÿÿ>>>";
    const { hexPayload, base58Payload, base64Payload, encoded } = await new WordBin(v1).encode(
      text,
    );
    const wrapped = (form) => form.replace(/.{16}/g, "$&\r\n  ");
    const pastes = {
      hex: [
        `0x${hexPayload}`,
        `0X${hexPayload.toUpperCase()}\n`,
        wrapped(hexPayload),
        hexPayload.replace(/../g, "$& "),
        `"0x${hexPayload}"`,
      ],
      base58: [` ${base58Payload}\n`, wrapped(base58Payload)],
      base64: [
        `${base64Payload}\r\n`,
        wrapped(base64Payload),
        Buffer.from(encoded).toString("base64url"),
      ],
      bytes: [encoded, Buffer.from(encoded), encoded.buffer],
    };
    for (const [detectedFormat, inputs] of Object.entries(pastes)) {
      for (const input of inputs)
        expect(await reader.decode(input)).to.include({ text, detectedFormat });
    }
  });

  it("reads Bin21 untrimmed, in Latin-1 or Windows-1252", async () => {
    expect((await reader.decode("\x94\xc2\x80 \n")).text).to.equal("\x80 \n");
    expect((await reader.decode("”Â€ \n")).text).to.equal("\x80 \n");
  });

  it("reads each form of the longest payloads", async () => {
    const text = "a ".repeat(8192);
    const result = await reader.encode(text);
    for (const format of FORMATS)
      expect((await reader.decode(result[`${format}Payload`])).text === text).to.equal(true);
  });

  it("reports a real ambiguity, and obeys `format`", async () => {
    const input = "2a2b3c4d";
    const readsAs = (format, word) => {
      const payload = format === "hex" ? input : hex(fromBase58(input));
      const words = { [payload.slice(2, 8)]: [word], [payload.slice(8) || "0000"]: [word] };
      return { version: parseInt(payload.slice(0, 2), 16), description: "", words };
    };
    const wordbin = new WordBin(readsAs("hex", "one"), {
      dictionaries: [readsAs("base58", "two")],
    });
    const result = await wordbin.decode(input);
    expect(result).to.deep.include({ text: "one", alternatives: ["two two"] });
    expect(result.notice).to.include("as hex and as base58");
    expect(await wordbin.decode(input, { format: "base58" }))
      .to.include({ text: "two two" })
      .and.not.have.property("notice");
  });

  it("warns of a packed reading that the encoder would not have written", async () => {
    expect((await reader.decode("lift")).notice).to.include("may be other data");
  });

  it("takes no junk for a form", async () => {
    for (const [input, format] of [
      ["0158a6ad06fg", "hex"],
      ["0158a6ad06f", "hex"],
      ["AVim*rQb6", "base64"],
      ["AQ2x=", "base64"],
      ["0OIl", "base58"],
      ["世", "bin21"],
    ]) {
      expect(await reader.decode(input, { format })).to.include({
        isWordBin: false,
        notice: `The input is not valid ${format}.`,
      });
      expect((await reader.decode(input)).isWordBin).to.equal(false);
    }
    expect(await reader.decode("0x6B")).to.include({ detectedFormat: "hex", text: "[raw:k]" });
  });

  it("tells a label from a payload of 32 bytes, and obeys `label`", async () => {
    const word = `0x94${"61".repeat(30)}1f`;
    expect((await reader.decode(word)).text).to.equal("a".repeat(30));
    expect((await reader.decode(word, { label: false })).text).to.equal(`${"a".repeat(30)}\x1f`);
    expect((await reader.decode("0x9461", { label: true })).isWordBin).to.equal(false);
    expect((await reader.decode(toLabel("940761"))).notice).to.include(
      "both as a label and as a payload",
    );
  });

  it("says so when a misread payload has several readings", async () => {
    const words = { ff01: ["a"], "0203": ["b"], ff010203: ["c"] };
    const result = await new WordBin({ version: 3, description: "", words }).decode("03ff010203");
    expect(result).to.include({ isWordBin: false });
    expect(result.notice).to.match(/^Ambiguous/);
    expect(result.alternatives).to.have.members(["a b", "c"]);
  });

  it("says how to get a missing dictionary, in any form", async () => {
    const payload = bytesOf("026f41af22c72a5eb67f");
    for (const input of [
      payload,
      "026f41af22c72a5eb67f",
      Buffer.from(payload).toString("base64"),
    ]) {
      const { isWordBin, notice } = await reader.decode(input);
      expect([isWordBin, notice.includes("wordbin build --version 2")]).to.deep.equal([
        false,
        true,
      ]);
    }
    expect((await new WordBin().decode(encode(trained, "Iron Sword"))).notice).to.include(
      "header 972a is not loaded",
    );
    expect((await reader.decode("Hello there")).notice).to.not.include("dictionary");
  });

  it("keeps known words in foreign data and marks the rest", async () => {
    expect(await reader.decode("68656c6c6f20776f726c6421")).to.deep.include({
      text: "hello world[raw:!]",
      rawSegments: ["[raw:!]"],
      isWordBin: false,
      detectedFormat: "hex",
    });
    expect(await reader.decode(bytesOf("dea511ff2a8a00"))).to.deep.include({
      text: "[0xde] lab canyon [0x00]",
      rawSegments: ["[0xde]", "[0x00]"],
    });
    expect((await reader.decode("Hello café")).text).to.equal("Hello [raw:café]");
    expect((await reader.decode("hello 世界")).text).to.equal("hello [raw:世界]");
  });

  it("drops no byte of foreign data", async () => {
    const ids = new Map(Object.entries(v1.words).map(([id, [word]]) => [word, id]));
    const random = new Random(2);
    for (let count = 0; count < 300; count++) {
      const input = Buffer.from([0x80, ...random.bytes(random.below(40))]);
      const parts = (await reader.decode(input)).text.split(" ");
      expect(parts.map((part) => ids.get(part) ?? part.slice(3, 5)).join("")).to.equal(
        input.toString("hex"),
      );
    }
  });

  it("never throws", async () => {
    const hostile = new Proxy({}, { getPrototypeOf: () => expect.fail("touched") });
    const inputs = await fc.sample(
      fc.oneof(fc.anything(), fc.string({ unit: "binary" }), fc.uint8Array(), fc.base64String()),
      { seed: 1, numRuns: 1500 },
    );
    for (const input of [...inputs, "", "\ud800", Symbol.iterator, hostile]) {
      const { text, isWordBin, notice } = await reader.decode(input, null);
      expect(text).to.be.a("string");
      if (!isWordBin) expect(notice).to.be.a("string");
    }
  });

  it("refuses input past the limit", async () => {
    for (const input of ["2".repeat(1e7), "00".repeat(32_770), new Uint8Array(32_770)]) {
      const { text, notice } = await reader.decode(input);
      expect([text, notice.includes("over the limit")]).to.deep.equal(["", true]);
    }
  });
});
