import { expect } from "chai";
import { toLabel, toNarrowLabel } from "../../../sdk/evm/index.js";
import { encodeRecord, formatPayload, inspectPayload, WordBin } from "../../../sdk/index.js";
import { dictionaries, hex } from "../../support/fixtures.js";
import { pastes } from "./pastes.js";

const { english, trained } = dictionaries;

describe("WordBin: records", () => {
  const fields = ["Gold", "", "zoo"];
  const reader = new WordBin(dictionaries.v1, { dictionaries: [trained, dictionaries.custom] });

  for (const [name, dictionary] of Object.entries(dictionaries)) {
    it(`encodes a list with ${name}, and finds its fields in each form and in a label`, async () => {
      const result = await new WordBin(dictionary).encode(fields);
      expect(result).to.deep.include({
        encoded: encodeRecord(dictionary, fields),
        fields,
        originalBytes: 7,
      });
      const { encoded, hexPayload, base58Payload, base64Payload, bin21Payload } = result;
      for (const input of [
        encoded,
        hexPayload,
        base58Payload,
        base64Payload,
        bin21Payload,
        toLabel(encoded),
      ]) {
        expect(await reader.decode(input)).to.deep.include({
          fields,
          text: JSON.stringify(fields),
          isWordBin: true,
        });
      }
    });
  }

  it("takes neither a record for a text, nor a text for a record", async () => {
    const wordbin = new WordBin(english);
    expect(
      (await wordbin.decode(toNarrowLabel(encodeRecord(english, ["Gold"])))).fields,
    ).to.deep.equal(["Gold"]);
    expect(await wordbin.decode((await wordbin.encode('["Gold"]')).payload)).to.not.have.property(
      "fields",
    );
    expect(
      (await wordbin.encode(await wordbin.encode(fields), { dictVersion: 1 })).fields,
    ).to.deep.equal(fields);
  });

  it("reads a record that a contract built from stored payloads", async () => {
    expect((await reader.decode("0xb4e20f6869")).fields).to.deep.equal(["hi", ""]);
  });

  it("reads one that is longer than any payload, except as Base58", async () => {
    for (const count of [3, 12]) {
      const texts = Array.from({ length: count }, () => "竜".repeat(5000));
      const record = encodeRecord(english, texts);
      const formats = ["hex", "0x", "base64", "base64url", "bin21", "qr"];
      for (const input of [
        record,
        pastes["the ABI's bytes"](record),
        ...formats.map((format) => formatPayload(record, format)),
      ]) {
        expect((await reader.decode(input)).text === JSON.stringify(texts)).to.equal(true);
      }
      expect((await reader.decode(formatPayload(record, "base58"))).notice).to.include(
        "over the limit",
      );
    }
  });

  it("refuses a long one that does not read, with the cause and no best-effort text", async () => {
    const record = encodeRecord(trained, Array(3).fill("竜".repeat(5000)));
    const endlessLengths = new Uint8Array(2 ** 23).fill(0xb6, 0, 1).fill(0xff, -1);
    for (const [input, cause] of [
      [record, "972a is not loaded"],
      [record.subarray(0, -1), "cut short"],
      [endlessLengths, "over the limit"],
    ]) {
      const { text, notice } = await new WordBin().decode(input);
      expect([text, notice.includes(cause)], notice).to.deep.equal(["", true]);
    }
  });

  it("gives the cause for a malformed one", async () => {
    const record = hex(encodeRecord(english, fields));
    for (const [input, cause] of [
      [record.slice(0, -2), "cut short"],
      [`${record}01`, "1 byte after its last field"],
      ["b61f00", "Field 0"],
    ]) {
      const result = await reader.decode(`0x${input}`);
      expect(result).to.include({ isWordBin: false }).and.not.have.property("fields");
      expect(result.notice).to.include(cause);
    }
    expect((await new WordBin().decode(encodeRecord(trained, fields))).notice).to.include(
      "972a is not loaded",
    );
  });

  it("accounts for each bit of a record, field by field", () => {
    for (const dictionary of Object.values(dictionaries)) {
      const texts = [
        "Gold Ring",
        "",
        "金の竜",
        "a long text that needs more than one nibble for its length",
      ];
      const record = encodeRecord(dictionary, texts);
      const segments = inspectPayload(dictionary, record);
      expect(BigInt(`0b${segments.map(({ bits }) => bits).join("")}`)).to.equal(
        BigInt(`0x${hex(record)}`),
      );
      const textOf = (index) =>
        segments
          .filter(({ role, field }) => field === index && /piece|literal/.test(role))
          .map(({ text }) => text)
          .join("");
      expect(texts.map((_, index) => textOf(index))).to.deep.equal(texts);
    }
  });
});
