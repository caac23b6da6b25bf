import { wordlist } from "@scure/bip39/wordlists/english.js";
import { expect } from "chai";
import { getAddress } from "ethers";
import { japanese, languages, russian } from "../../../sdk/dictionary/languages/index.js";
import { toLabel } from "../../../sdk/evm/index.js";
import {
  decode,
  encode,
  encodeBest,
  encodeBestRecord,
  formatPayload,
  WordBin,
} from "../../../sdk/index.js";
import { OUTPUT_FORMATS } from "../../../sdk/wordbin/forms.js";
import { Random } from "../../support/random.js";

const TEXTS = [
  "北方的金色巨龙",
  "北の金の竜",
  "북쪽의 황금 용",
  "Золотой дракон",
  "التنين الذهبي",
  "มังกรทอง",
  "सुनहरा अजगर",
  "El dragón dorado",
  "Der goldene Drache",
  "Rồng vàng",
  "Ο χρυσός δράκος",
];

describe("WordBin: the language dictionaries", () => {
  const reader = new WordBin();

  it("reads their payloads and records in each form, with none given", async () => {
    for (const text of TEXTS) {
      const payload = encodeBest(languages, text);
      for (const input of [
        payload,
        toLabel(payload),
        ...OUTPUT_FORMATS.map((format) => formatPayload(payload, format)),
      ]) {
        expect(await reader.decode(input)).to.include({ text, isWordBin: true });
      }
      expect((await reader.decode(encodeBestRecord(languages, [text, ""]))).fields).to.deep.equal([
        text,
        "",
      ]);
    }
  });

  it("encodes with one by its header", async () => {
    expect((await reader.encode(TEXTS[1], { dictVersion: 0x82 })).encoded).to.deep.equal(
      encode(japanese, TEXTS[1]),
    );
  });

  it("takes no common word for one of their payloads, or for a record", async () => {
    const typed = [
      ...wordlist,
      "Škoda",
      "„Hallo",
      "…and so on",
      "¿Qué?",
      "£5",
      "like this",
      "is it",
    ];
    for (const word of typed) {
      const { encoded } = await reader.decode(word);
      if (encoded)
        expect(encoded[0] < 0x80 || (encoded[0] >= 0x94 && encoded[0] <= 0x97), word).to.equal(
          true,
        );
    }
  });

  it("takes no address with a checksum for one, unless told to", async () => {
    const payload = Array.from({ length: 20 }, (_, count) =>
      encode(russian, `Золотой дракон${" и".repeat(count)}`),
    ).find(({ length }) => length === 20);
    const digits = formatPayload(payload, "hex");
    for (const input of [`0x${digits}`, `0x${digits.toUpperCase()}`]) {
      expect(await reader.decode(input)).to.include({ isWordBin: true });
    }
    expect(await reader.decode(getAddress(digits))).to.include({ isWordBin: false });
    expect(await reader.decode(getAddress(digits), { format: "hex" })).to.include({
      isWordBin: true,
    });
  });

  it("takes few of the hashes that start with one of their headers", async () => {
    const random = new Random(4);
    let taken = 0;
    for (let count = 0; count < 600; count++) {
      const hash = Uint8Array.of(0x81 + (count % 15), ...random.bytes(31));
      taken += Number((await reader.decode(hash)).isWordBin);
    }
    expect(taken).to.be.below(60);
  });

  it("lets an older header win, and says that there is another reading", async () => {
    // As Base64URL this is a payload of the Russian dictionary, and as Base58 a stored one.
    const input = "hDh62GMCVQ9uuyLsP8K2BvAXsN7Fvw";
    const { encoded, notice, alternatives } = await reader.decode(input);
    const asRussian = decode(russian, Buffer.from(input, "base64url"));
    expect([encoded[0], alternatives]).to.deep.equal([0x94, [asRussian]]);
    expect(notice).to.include("as base58 and as base64");
  });
});
