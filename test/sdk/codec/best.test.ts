import { expect } from "chai";
import { boundTableOf, leastBytes, outlineOf } from "../../../sdk/codec/packed/bound.js";
import { codebookOf } from "../../../sdk/codec/packed/codebook.js";
import { languages } from "../../../sdk/dictionary/languages/index.js";
import {
  DictionaryError,
  dictionaryOf,
  encode,
  encodeBest,
  encodeBestRecord,
  encodeRecord,
  InvalidTextError,
  MAX_TEXT_BYTES,
} from "../../../sdk/index.js";
import { dataLines, dictionaries, FUZZ_CASES, FUZZ_SEED, hex } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

const { english, trained } = dictionaries;
const bundled = [english, ...languages];
const everyKind = [...languages, ...Object.values(dictionaries)];

const firstShortest = (all) =>
  all.reduce((best, each) => (each.length < best.length ? each : best));

function expectBest(list, text) {
  const expected = firstShortest(list.map((dictionary) => encode(dictionary, text)));
  expect(hex(encodeBest(list, text)), JSON.stringify(text)).to.equal(hex(expected));
}

describe("codec: the best of several dictionaries", () => {
  const textOf = (random, most) =>
    random.below(4) ? random.textIn(random.pick(bundled), most) : random.text(most);
  /** In any order, with repeats, and of every kind. */
  const listOf = (random) =>
    random.below(2)
      ? bundled
      : Array.from({ length: 1 + random.below(8) }, () => random.pick(everyKind));

  it("gives the payload that trying them all does, the first on a tie", () => {
    const random = new Random(FUZZ_SEED);
    for (let count = 0; count < 3 * FUZZ_CASES; count++) {
      expectBest(listOf(random), textOf(random, random.pick([1, 3, 12])));
    }
  });

  it("gives the record that trying them all does", () => {
    const random = new Random(FUZZ_SEED);
    for (let count = 0; count < FUZZ_CASES; count++) {
      const [list, texts] = [listOf(random), random.texts((most) => textOf(random, most))];
      const expected = firstShortest(list.map((dictionary) => encodeRecord(dictionary, texts)));
      expect(hex(encodeBestRecord(list, texts)), JSON.stringify(texts)).to.equal(hex(expected));
    }
  });

  it("is right for bytes, for a text that changes language, and at the limit", () => {
    const random = new Random(2);
    for (let count = 0; count < 100; count++) expectBest(bundled, random.bytes(random.below(20)));
    expectBest(bundled, `The golden dragon of ${"北の金の竜".repeat(20)}`);
    expectBest(bundled, "да ".repeat(MAX_TEXT_BYTES / 5));
  });

  it("is right on real sentences", function () {
    for (const line of dataLines(this, "corpora/multilingual.txt")) expectBest(bundled, line);
  });

  it("never bounds a size above the true one, wherever the search stops", () => {
    const random = new Random(FUZZ_SEED);
    for (let count = 0; count < 5 * FUZZ_CASES; count++) {
      const dictionary = random.pick([...bundled, trained]);
      const text = random.textIn(dictionary, random.pick([1, 3, 12]));
      const bound = leastBytes(
        boundTableOf(codebookOf(dictionary)),
        outlineOf(Buffer.from(text)),
        random.pick([Infinity, random.below(20)]),
        random.pick([Infinity, random.below(40)]),
      );
      expect(bound, JSON.stringify(text)).to.be.at.most(encode(dictionary, text).length - 1);
    }
  });

  it("bounds a size closely enough to rule out the other languages", () => {
    const text = "Die Sitzung wurde auf den nächsten Dienstag verschoben.";
    const size = encodeBest(bundled, text).length - 1;
    const rivals = bundled.filter(
      (each) =>
        leastBytes(boundTableOf(codebookOf(each)), outlineOf(Buffer.from(text)), size, Infinity) <=
        size,
    );
    expect(rivals.map(({ description }) => description)).to.deep.equal(["German"]);
  });

  it("refuses what encode refuses, and a list with no dictionary", () => {
    for (const list of [[], english, undefined, [english, undefined], new Array(2)]) {
      expect(() => encodeBest(list, "a")).to.throw(DictionaryError);
      expect(() => encodeBestRecord(list, ["a"])).to.throw(DictionaryError);
    }
    for (const text of ["\ud800", "a".repeat(MAX_TEXT_BYTES + 1), 5]) {
      expect(() => encodeBest(bundled, text)).to.throw(InvalidTextError);
      expect(() => encodeBestRecord(bundled, ["a", text])).to.throw(InvalidTextError, "Field 1");
    }
  });

  it("says which dictionary won", () => {
    const random = new Random(FUZZ_SEED);
    const classicFirst = [dictionaries.v1, ...bundled, trained];
    for (const text of [
      "",
      "\u13a0\u13a1",
      ...Array.from({ length: 60 }, () => textOf(random, 30)),
    ]) {
      const [payload, record] = [
        encodeBest(classicFirst, text),
        encodeBestRecord(classicFirst, [text]),
      ];
      expect(encode(dictionaryOf(classicFirst, payload), text)).to.deep.equal(payload);
      expect(encodeRecord(dictionaryOf(classicFirst, hex(record)), [text])).to.deep.equal(record);
    }
    for (const payload of ["82ff", "97", ""])
      expect(() => dictionaryOf([english, trained], payload)).to.throw(DictionaryError, "header");
  });
});
