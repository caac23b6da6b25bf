import { expect } from "chai";
import { AbiCoder, getBytes, MinInt256, toBeHex } from "ethers";
import { dictionaryRoot, publishDictionary } from "../../sdk/chain/index.js";
import { encode, encodeRecord, trainDictionary } from "../../sdk/index.js";
import { outcome, sharedChain } from "../support/chain.js";
import { dictionaries, FUZZ_CASES, FUZZ_SEED } from "../support/fixtures.js";
import { jsonOf } from "../support/metadata.js";
import { Random } from "../support/random.js";

const TOKEN = "(bytes,bytes,bytes,bytes,bytes,(bytes,bytes,bool,bytes)[])";
const COLLECTION = "(bytes,bytes,bytes,bytes,bytes,bytes)";

/** Encodes a struct whose strings may be given as bytes. */
function struct(type, fields) {
  const raw = (value) =>
    Array.isArray(value) ? value.map(raw) : typeof value === "string" ? Buffer.from(value) : value;
  return AbiCoder.defaultAbiCoder().encode([type], [raw(fields)]);
}

describe("contracts: metadata", function () {
  this.timeout(0);
  const { english, trained, v1, custom } = dictionaries;
  const root = dictionaryRoot(english);
  let chain, harness;
  before(async () => {
    chain = await sharedChain();
    harness = await chain.ethers.deployContract("MetadataHarness");
  });

  const tokenOf = async (fields, dirt = "0xff") =>
    jsonOf(await harness.tokenURI(struct(TOKEN, fields), dirt));
  const attributesOf = async (traits) => (await tokenOf(["", "", "", "", "", traits])).attributes;

  describe("Metadata", () => {
    it("writes each field of a token and of a collection, and leaves out the empty ones", async () => {
      expect(await tokenOf(["n", "d", "i", "a", "e", [["t", "v", false, "date"]]])).to.deep.equal({
        ...{ name: "n", description: "d", image: "i", animation_url: "a", external_url: "e" },
        attributes: [{ trait_type: "t", value: "v" }],
      });
      expect(await tokenOf(["", "", "", "", "", []])).to.deep.equal({ name: "", attributes: [] });
      expect(jsonOf(await harness.contractURI(struct(COLLECTION, [..."nsdibe"])))).to.deep.equal({
        ...{ name: "n", symbol: "s", description: "d" },
        ...{ image: "i", banner_image: "b", external_link: "e" },
      });
    });

    it("leaves out empty traits wherever they stand", async () => {
      const traits = ["", "a", "", "", "b", ""].map((value) => ["t", value, true, "number"]);
      expect((await attributesOf(traits)).map(({ value }) => value)).to.deep.equal(["a", "b"]);
    });

    it("writes as a number only what every parser gives back", async () => {
      const numbers = ["0", "7", "-12", "0.5", "-0.25", "9".repeat(15), "1234567.12345678"];
      const texts = [
        ...["-", "007", "-01", "1.", ".5", "1.2.3", "1,5", "1e3", "+1", " 1", "1.5x", "0x1f", "٣"],
        ...['1,"a":1', "9".repeat(16), "1234567.123456789"],
      ];
      const traits = [...numbers, ...texts].map((value) => ["t", value, true, "boost_number"]);
      expect(await attributesOf(traits)).to.deep.equal([
        ...numbers.map((each) => ({ trait_type: "t", value: +each, display_type: "boost_number" })),
        ...texts.map((value) => ({ trait_type: "t", value })),
      ]);
      expect(await attributesOf([["t", "7", false, ""]])).to.deep.equal([
        { trait_type: "t", value: "7" },
      ]);
      for (const [given, value] of [
        [-5, -5],
        [MinInt256, String(MinInt256)],
      ]) {
        expect(jsonOf(await harness.withNumber(given, "")).attributes).to.deep.equal([
          { trait_type: "Level", value },
        ]);
      }
    });

    it(`parses, and gives the text back, for any bytes, ${FUZZ_CASES / 20} times`, async () => {
      const random = new Random(FUZZ_SEED);
      const any = () => Buffer.from(random.mutate(Buffer.from(`"${random.text(4)}\\`)));
      for (let count = 0; count < FUZZ_CASES / 20; count++) {
        const traits = Array.from({ length: random.below(4) }, () => [any(), any(), true, any()]);
        const fields = [any(), any(), any(), any(), any(), traits];
        const {
          name,
          image = "",
          attributes,
        } = await tokenOf(fields, toBeHex(random.below(256), 1));
        expect([name, image]).to.deep.equal([String(fields[0]), String(fields[2])]);
        expect(
          attributes.map(({ trait_type, value }) => [trait_type, String(value)]),
        ).to.deep.equal(
          traits
            .filter((trait) => trait[1].length > 0)
            .map((trait) => trait.slice(0, 2).map(String)),
        );
      }
    });
  });

  describe("SafeDecode", () => {
    const traitsFrom = async (types, values) =>
      jsonOf(await harness.withRecords(chain.store, root, types, values)).attributes.map(
        Object.values,
      );

    it("gives traits from records of any length, and from malformed ones", async () => {
      const types = encodeRecord(english, ["Hat", "Eyes"]);
      expect(await traitsFrom(types, encodeRecord(english, ["", "Laser", "Extra"]))).to.deep.equal([
        ["Eyes", "Laser"],
        ["", "Extra"],
      ]);
      expect(await traitsFrom(types, "0x")).to.deep.equal([]);
      expect(await traitsFrom(types, "0xb630")).to.deep.equal([["Hat", "(unreadable)"]]);
      expect(await traitsFrom(types, "0xb613ffa0a0195a")).to.deep.equal([
        ["Hat", "(unreadable)"],
        ["Eyes", "Golden Dragon"],
      ]);
    });

    it("reads a bundled dictionary's payload under any root, up to the limit", async () => {
      const read = (payload) => harness.text(chain.store, dictionaryRoot(trained), payload);
      for (const dictionary of [english, trained]) {
        expect(await read(encode(dictionary, "Iron Sword"))).to.equal("Iron Sword");
      }
      expect(await read("0x")).to.equal("");
      expect(await read(encode(english, "Ж".repeat(128)))).to.equal("Ж".repeat(128));
      expect(await read(encode(english, `${"Ж".repeat(128)}a`))).to.equal("(too long)");
      expect(await read(new Uint8Array(600))).to.equal("(too long)");
    });

    it("reverts for want of gas, and shows no placeholder that would be cached", async () => {
      const args = [chain.store.target, root, encode(english, "the of and ".repeat(150))];
      const { error } = await outcome(harness, "text", args, { gasLimit: 200_000 });
      expect(error).to.equal("WordBinStoreCallFailed");
    });

    it("names the cause where there is no store, and never waits for a record's dictionary", async () => {
      const { error } = await outcome(harness, "text", [chain.signers[0].address, root, "0x9441"]);
      expect(error).to.equal("WordBinStoreCallFailed");
      expect(await harness.text(chain.store, root, "0xa1ff")).to.equal("(unreadable)");
    });

    it("spends a bounded gas on a payload of one-bit codes, and enough on any text", async () => {
      const terse = await trainDictionary(Array(2000).fill("Common"));
      await publishDictionary(chain.store, terse);
      const payload = encode(terse, "Common ".repeat(2000).trim());
      expect(payload.length).to.be.below(257);
      const read = (dictionary, bytes, gasLimit) =>
        harness.text(chain.store, dictionaryRoot(dictionary), bytes, { gasLimit });
      expect(await read(terse, payload, 1_200_000)).to.equal("(too long)");
      const withPlenty = await harness.text.send(chain.store, dictionaryRoot(terse), payload, {
        gasLimit: 10_000_000,
      });
      expect((await withPlenty.wait()).gasUsed).to.be.below(1_100_000);

      for (const [dictionary, unit] of [
        [english, "a B"],
        [terse, "aB"],
        [v1, "zoo "],
        [custom, "a "],
      ]) {
        const text = unit.repeat(256).slice(0, 256);
        expect(await read(dictionary, encode(dictionary, text), 700_000)).to.equal(text);
      }
    });
  });

  describe("Lines", () => {
    // At the harness's font size of 10, a Latin letter is 6 wide.
    const wrap = async (text, width, maxLines = 1000) =>
      (await harness.wrap(Buffer.from(text), width, maxLines)).list.map((line) =>
        Buffer.from(getBytes(line)),
      );

    it("breaks after spaces, and else between characters", async () => {
      const cases = [
        [60, ["Ancient ", "Sword of ", "the North"]],
        [24, ["abcd ", "efgh", "ij"]],
        [30, ["金の竜", "と剣"]],
        [1, ["e\u0301", "👩‍👩‍👧", "👍🏽", "🇯🇵", "🇫🇷", "क्षि", "เก่", "a"]],
        [1, ["น้ำ", "ไป", "ກາ", "한".normalize("NFD"), "ខ្មែ", "မြ", "සිං", "а\u0483", "a\u1dc4"]],
        [60, []],
      ];
      for (const [width, lines] of cases) {
        expect((await wrap(lines.join(""), width)).map(String)).to.deep.equal(lines);
      }
    });

    it("marks a text that it cuts", async () => {
      expect((await wrap("ab cd ef", 12, 2)).map(String)).to.deep.equal(["ab ", "cd …"]);
      expect((await wrap("ab cd", 12, 2)).map(String)).to.deep.equal(["ab ", "cd"]);
    });

    it("loses no byte of damaged text", async () => {
      const random = new Random(FUZZ_SEED);
      for (let count = 0; count < 30; count++) {
        const bytes = Buffer.from(random.mutate(Buffer.from(random.text())));
        const lines = await wrap(bytes, random.below(80));
        expect(Buffer.concat(lines)).to.deep.equal(bytes);
        expect(lines.join("")).to.equal(String(bytes));
      }
    });

    it("takes its direction from the first letter", async () => {
      const cases = {
        "#12 تنين Gold": true,
        "🐉 דרקון": true,
        "Gold تنين": false,
        金تنين: false,
        12: false,
      };
      for (const [text, expected] of Object.entries(cases)) {
        expect((await harness.wrap(Buffer.from(text), 100, 1)).isRightToLeft, text).to.equal(
          expected,
        );
      }
    });
  });
});
