import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "chai";
import { dictionaryRoot } from "../../../sdk/evm/index.js";
import { checksumOf } from "../../../sdk/dictionary/checksum.js";
import {
  buildDictionary,
  DictionaryError,
  encode,
  loadDictionary,
  loadDictionaryByVersion,
  loadLatestDictionary,
  parseDictionary,
  saveDictionary,
  trainDictionary,
  WordBin,
} from "../../../sdk/index.js";
import { dictionaries, rejectionOf, ROOT } from "../../support/fixtures.js";
import { scratchFolder } from "../../support/processes.js";
import { Random } from "../../support/random.js";

const { trained, custom } = dictionaries;

describe("dictionary: parsing", () => {
  it("reads each kind back from its JSON, however it was saved", () => {
    for (const dictionary of Object.values(dictionaries)) {
      const json = JSON.stringify(dictionary, null, 1);
      const utf16 = Buffer.from(`\ufeff${json}`, "utf16le");
      for (const file of [
        json,
        JSON.parse(json),
        Buffer.from(`\ufeff${json.replaceAll("\n", "\r\n")}`),
        utf16,
        Buffer.from(utf16).swap16(),
      ]) {
        expect(JSON.stringify(parseDictionary(file), null, 1) === json).to.equal(true);
      }
    }
  });

  it("never takes a damaged packed file for another dictionary", () => {
    const random = new Random(1);
    const file = Buffer.from(JSON.stringify(trained));
    let refused = 0;
    for (let count = 0; count < 500; count++) {
      let parsed;
      try {
        parsed = parseDictionary(random.mutate(file));
      } catch (error) {
        expect(error).to.be.instanceOf(DictionaryError);
        refused++;
        continue;
      }
      expect(dictionaryRoot(parsed)).to.equal(dictionaryRoot(trained));
    }
    expect(refused).to.be.above(450);
  });

  it("names the damage", () => {
    const resealed = (changes) => ({
      ...trained,
      ...changes,
      checksum: checksumOf({ ...trained, ...changes }),
    });
    const edited = (from, to) =>
      resealed({ pieces: JSON.parse(JSON.stringify(trained.pieces).replace(from, to)) });
    for (const [file, cause] of [
      ["", "empty"],
      ["<!DOCTYPE html>", "not JSON"],
      [JSON.stringify(trained).slice(0, 200), "cut short"],
      [Uint8Array.of(0x7b, 0xe9), "not UTF-8"],
      ["[]", "Not a WordBin dictionary"],
      [{ ...trained, format: "other" }, '"format"'],
      [{ ...trained, formatVersion: 2 }, "newer wordbin"],
      [{ ...trained, header: undefined }, '"header"'],
      [{ ...trained, pieces: [] }, '"pieces"'],
      [{ ...trained, header: "972b" }, "checksum"],
      [resealed({ header: "98" }), "header must be"],
      [edited("+%00", "+%00 +extra"), "complete Huffman code"],
      [edited("+%00", "+other"), "lacks a control or a single byte"],
      [edited("+%00", "+%0"), "no hex"],
      [edited("+%00", "+"), "not a valid piece"],
      [edited("!upper", "!lower"), "not a valid piece"],
      [edited("+%00", `+${"a".repeat(32)}`), "not a valid piece"],
      [{ ...custom, version: 128 }, '"version"'],
      [{ ...custom, words: [] }, '"words"'],
      [{ ...custom, words: {} }, "no words"],
      [{ ...custom, words: { ab: ["a"] } }, "not an ID"],
      [{ ...custom, words: { abcd: "a" } }, "ID abcd"],
    ]) {
      expect(() => parseDictionary(file)).to.throw(DictionaryError, cause);
    }
  });
});

describe("dictionary: classic lists", () => {
  it("trims and lower-cases words, and defaults to version 3", async () => {
    const dictionary = await buildDictionary([" Red ", "", "BLUE"]);
    expect([dictionary.version, Object.values(dictionary.words).flat().sort()]).to.deep.equal([
      3,
      ["blue", "red"],
    ]);
  });

  it("refuses what is not a list of words", async () => {
    for (const [words, options, cause] of [
      [[" "], {}, "empty"],
      ["red", {}, "Expected a list"],
      [["red", 7], {}, "Entry 2"],
      [["red"], { version: 0x94 }, "1 to 127"],
    ]) {
      expect((await rejectionOf(buildDictionary(words, options))).message).to.include(cause);
    }
  });

  it("commits to no word too long for a bucket, and no malformed ID", async () => {
    expect(() => dictionaryRoot({ ...custom, words: { ABCD: ["x"] } })).to.throw(
      DictionaryError,
      "lower-case hex",
    );
    const dictionary = await buildDictionary(["x".repeat(256)]);
    expect(() => dictionaryRoot(dictionary)).to.throw(DictionaryError, "255 bytes");
  });
});

describe("dictionary: files on disk", () => {
  beforeEach(() => {
    process.chdir(scratchFolder());
    mkdirSync("data");
  });
  afterEach(() => process.chdir(ROOT));
  const failure = async (promise) => (await rejectionOf(promise)).message;

  it("saves and loads, once", async () => {
    await saveDictionary("labels.json", trained);
    expect(await loadDictionary("labels.json")).to.deep.equal(trained);
    expect(await loadDictionary("labels.json")).to.equal(await loadDictionary("labels.json"));
    await saveDictionary("labels.json", custom);
    expect(await loadDictionary("labels.json")).to.deep.equal(custom);
  });

  it("reads a classic file from disk as it reads its parsed JSON, damaged or not", async () => {
    const random = new Random(2);
    const twice = {
      version: 3,
      description: "",
      words: { 9999: ["a"], abcd: ["a"], "0012": ["é"] },
    };
    const files = [
      JSON.stringify(twice, null, 2),
      '{"version":3,"description":"","words":{"abcd":["a"],"9999":["a"]}}',
    ];
    const outcomeOf = (loading) =>
      loading.then(
        (read) => [JSON.stringify(read), encode(read, "a é")],
        ({ name }) => name,
      );
    for (let count = 0; count < 300; count++) {
      const file = Buffer.from(files[count] ?? random.mutate(Buffer.from(files[0])));
      writeFileSync(`${count}.json`, file);
      expect(await outcomeOf(loadDictionary(`${count}.json`)), String(file)).to.deep.equal(
        await outcomeOf((async () => parseDictionary(file))()),
      );
    }
  });

  it("leaves nothing behind when a save fails", async () => {
    writeFileSync("data/kept", "kept");
    expect(await failure(saveDictionary("data", trained))).to.include("Cannot save data");
    expect([readdirSync("."), readFileSync("data/kept", "utf8")]).to.deep.equal([["data"], "kept"]);
  });

  it("finds the highest version in ./data, by number", async () => {
    expect((await loadLatestDictionary()).version).to.equal(1);
    await saveDictionary("data/dict-v3.json", custom);
    await saveDictionary(
      "data/dict-v10-more.json",
      await buildDictionary(["ten"], { version: 10 }),
    );
    writeFileSync("data/dict-v11.json.tmp", "{");
    writeFileSync("data/dict-v12x.json", "{");
    expect((await loadLatestDictionary()).version).to.equal(10);

    const wordbin = await WordBin.create();
    expect((await wordbin.encode("ten")).dictVersion).to.equal(10);
    expect((await wordbin.decode(encode(custom, "red green"))).text).to.equal("red green");
  });

  it("says how to get a missing version, and what is wrong with a bad file", async () => {
    expect(await failure(loadDictionaryByVersion(2))).to.include("wordbin build --version 2");
    expect(await failure(loadDictionaryByVersion(0))).to.include("1 to 127");
    writeFileSync("data/dict-v2-dwyl.json", '{"version": 2, "wor');
    expect(await failure(loadDictionaryByVersion(2))).to.match(/dict-v2-dwyl.json.*cut short/);
    expect((await new WordBin().decode("0x026f41af")).notice).to.include("cut short");
    await saveDictionary("data/dict-v4.json", custom);
    expect(await failure(loadDictionaryByVersion(4))).to.include(
      "another dictionary than its name says",
    );
  });

  it("gives no text while two installed dictionaries share a tag", async () => {
    const payload = encode(trained, "Iron Sword of Fire");
    await saveDictionary("data/dict-972a.json", trained);
    expect((await new WordBin().decode(payload)).text).to.equal("Iron Sword of Fire");
    await saveDictionary(
      "data/dict-972a-other.json",
      await trainDictionary(["other"], { tag: 0x2a }),
    );
    const { isWordBin, notice } = await new WordBin().decode(payload);
    expect([isWordBin, notice.includes("Two different dictionaries")]).to.deep.equal([false, true]);
  });
});
