import { expect } from "chai";
import { arabic, russian } from "../../../sdk/dictionary/languages/index.js";
import { toNarrowLabel } from "../../../sdk/evm/index.js";
import { encode, encodeRecord, WordBin } from "../../../sdk/index.js";
import { dictionaries, hex } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

const { english, bip39, v1 } = dictionaries;
const reader = new WordBin();
const word = (number) => `0x${number.toString(16).padStart(64, "0")}`;

const SAMPLES = [
  [arabic, "أريد أن"],
  [arabic, "الكلب"],
  [russian, "Золотой дракон"],
  [english, "Golden Dragon"],
  [bip39, "stock ridge avoid"],
  [v1, "cry math"],
];

describe("WordBin: zero padding", () => {
  it("drops it on the right at any width, and says so", async () => {
    for (const [dictionary, text] of SAMPLES) {
      for (let count = 4; count < 40; count++) {
        const input = `0x${hex(encode(dictionary, text))}${"00".repeat(count)}`;
        const result = await reader.decode(input);
        // Eleven zeros are also eight words of BIP-39, which is how the first release read them.
        const found = (dictionary === bip39 && result.alternatives?.[0]) || result.text;
        expect([found, /padding/.test(result.notice)], input).to.deep.equal([text, true]);
      }
    }
  });

  it("takes fewer zeros for padding if they would make a word, or nothing", async () => {
    expect(await reader.decode("0x851c91770000")).to.include({ text: "أريد أن" });
    expect((await reader.decode("0x96a0195a00")).notice).to.include("its 1 byte of zero padding");
    const record = hex(encodeRecord(english, ["Gold", "zoo"]));
    expect((await reader.decode(`0x${record}00`)).fields).to.deep.equal(["Gold", "zoo"]);
  });

  it("keeps the zeros that a text may end in, and offers the text without them", async () => {
    expect(await reader.decode("0x94e98791e381aee7ab9c000000000000")).to.deep.include({
      text: `金の竜${"\0".repeat(6)}`,
      alternatives: ["金の竜"],
    });
    for (const [dictionary, start, piece, most] of [
      [bip39, "zoo", " abandon", 20],
      [arabic, "الكلب", ".", 5],
    ]) {
      for (let count = 0; count <= most; count++) {
        const text = start + piece.repeat(count);
        expect(await reader.decode(hex(encode(dictionary, text)))).to.include({ text });
      }
    }
  });

  it("drops it on the left, unless the payload may as well be a number", async () => {
    for (const [dictionary, text] of SAMPLES.slice(2)) {
      for (const width of [16, 32]) {
        const input = `0x${hex(encode(dictionary, text)).padStart(2 * width, "0")}`;
        expect(await reader.decode(input), input).to.include({ text });
      }
    }
    const short = word(0x851c9177);
    expect((await reader.decode(short)).notice).to.match(/^Not readable.*padding/);
    expect(await reader.decode(short, { label: true })).to.include({ text: "أريد أن" });
  });

  it("takes hardly any count, round amount or address in a topic for text", async () => {
    const random = new Random(5);
    let taken = 0;
    for (let count = 1; count <= 500; count++) {
      for (const number of [count * 4099, BigInt(count) * 10n ** 15n, hex(random.bytes(20))]) {
        taken += Number((await reader.decode(word(number))).isWordBin);
      }
    }
    expect(taken).to.be.below(3);
  });
});

describe("WordBin: narrow labels", () => {
  it("reads one that is widened to a word, on either side", async () => {
    for (const [dictionary, text] of [...SAMPLES, [english, "金の竜"]]) {
      const digits = toNarrowLabel(encode(dictionary, text)).slice(2);
      for (const input of [digits.padEnd(64, "0"), digits.padStart(64, "0")]) {
        expect(await reader.decode(`0x${input}`), input).to.include({ text });
      }
    }
  });

  it("puts a full one first, if its header is a language's", async () => {
    const random = new Random(6);
    const words = ["الكلب", "أريد", "أن", "التنين", "الذهبي", "في", "من", "كبير", "بيت"];
    let doubtful = 0;
    for (let count = 0; count < 1000; count++) {
      const text = Array.from({ length: 5 + random.below(3) }, () => random.pick(words)).join(" ");
      const payload = encode(arabic, text);
      if (payload.length !== 11) continue;
      const label = toNarrowLabel(payload);
      const result = await reader.decode(label);
      expect(result.text).to.equal(text);
      expect((await reader.decode(label.padEnd(66, "0"))).text).to.equal(text);
      doubtful += Number(Boolean(result.alternatives));
    }
    expect(doubtful).to.be.above(0);
  });

  it("puts the payload first under an older header, as the first release did", async () => {
    const { encoded, alternatives } = await reader.decode("0x959087ff81e5463bffef1f0b");
    expect([encoded.length, alternatives.length]).to.deep.equal([12, 1]);
  });
});
