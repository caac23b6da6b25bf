import { wordlist } from "@scure/bip39/wordlists/english.js";
import { expect } from "chai";
import { codebookOf } from "../../../sdk/codec/packed/codebook.js";
import { assignCodes } from "../../../sdk/dictionary/huffman.js";
import {
  decode,
  DictionaryError,
  encode,
  parseDictionary,
  trainDictionary,
  WordBin,
} from "../../../sdk/index.js";
import { dataLines, rejectionOf } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

const meanSize = (dictionary, lines) =>
  lines.reduce((sum, line) => sum + encode(dictionary, line).length, 0) / lines.length;

describe("dictionary: the trainer", () => {
  it("makes a sound, deterministic dictionary of at most `size` pieces from any sample", async () => {
    const random = new Random(1);
    for (const size of [261, 262, 300, 1000, 65_536]) {
      const lines = ["x", ...Array.from({ length: random.below(150) }, () => random.text())];
      const dictionary = await trainDictionary(lines, { size });
      expect(await trainDictionary(lines.toReversed(), { size })).to.deep.equal(dictionary);
      expect(codebookOf(dictionary).kinds.length).to.be.at.most(size);
      const loaded = parseDictionary(JSON.stringify(dictionary));
      for (const text of [...lines, random.text(), "unlike the sample: 𓂀"]) {
        expect(decode(loaded, encode(dictionary, text))).to.equal(text);
      }
    }
  });

  it("learns pieces that span words, in any script", async () => {
    const random = new Random(2);
    const parts = [
      ["Grand Old", "Великий древний", "偉大な"],
      ["Tower Shield", "щит", "魔法の盾"],
      ["of the Night", "+1"],
    ];
    const line = () => parts.map((choices) => random.pick(choices)).join(" ");
    const dictionary = await trainDictionary(Array.from({ length: 200 }, line));
    expect(meanSize(dictionary, Array.from({ length: 50 }, line))).to.be.at.most(4.5);
  });

  it("gives each word of a word list a short code", async () => {
    const random = new Random(3);
    const phrases = Array.from({ length: 50 }, () => random.phrase(12));
    expect(meanSize(await trainDictionary(wordlist), phrases)).to.be.at.most(20);
    expect(codebookOf(await trainDictionary(wordlist, { size: 500 })).kinds).to.have.length(500);
  });

  it("learns no carriage return or byte-order mark from a file split at line feeds", async () => {
    expect(await trainDictionary("\ufeffred ink\r\nblue ink\r\n".split("\n"))).to.deep.equal(
      await trainDictionary(["red ink", "blue ink"]),
    );
  });

  it("reports rising progress up to 1", async () => {
    const seen = [];
    await trainDictionary(["a b"], { onProgress: (fraction) => seen.push(fraction) });
    expect(seen.length).to.be.above(2);
    expect(seen).to.deep.equal([...new Set(seen)].sort((a, b) => a - b));
    expect(seen.at(-1)).to.equal(1);
  });

  it("names what is wrong with a sample or an option", async () => {
    for (const [lines, options, cause] of [
      [["", " "], {}, "empty"],
      [["a", "\ud800"], {}, "Entry 2"],
      [["a", "b".repeat(16_385)], {}, "Entry 2"],
      [["a"], { size: 260 }, "size"],
      [["a"], { tag: 256 }, "tag"],
    ]) {
      const error = await rejectionOf(trainDictionary(lines, options));
      expect(error).to.be.instanceOf(DictionaryError).with.property("message").that.includes(cause);
    }
  });

  it("treats two dictionaries with one tag as an error", async () => {
    const [first, second] = [
      await trainDictionary(["a b"], { tag: 7 }),
      await trainDictionary(["c d"], { tag: 7 }),
    ];
    expect(() => new WordBin(first, { dictionaries: [second] })).to.throw(
      DictionaryError,
      "header 9707",
    );
    expect(() => new WordBin(first, { dictionaries: [structuredClone(first)] })).to.not.throw();
  });

  it("limits codes to 24 bits however skewed the weights", () => {
    const bits = assignCodes(
      Array.from({ length: 60 }, (_, at) => ({ kind: 0, text: "a", weight: 2 ** at })),
    ).map((piece) => piece.bits);
    expect(Math.max(...bits)).to.be.at.most(24);
    expect(bits.reduce((sum, length) => sum + 2 ** -length, 0)).to.equal(1);
  });

  for (const [name, most] of [
    ["loot-items", 7],
    ["address-labels", 11],
    ["multilingual", 31],
  ]) {
    it(`packs unseen ${name} in at most ${most} bytes`, async function () {
      const lines = dataLines(this, `corpora/${name}.txt`);
      const unseen = lines.splice(lines.length >> 1);
      expect(meanSize(await trainDictionary(lines), unseen)).to.be.at.most(most);
    });
  }
});
