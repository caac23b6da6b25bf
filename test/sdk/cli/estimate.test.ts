import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { ZeroHash } from "ethers";
import { network } from "hardhat";
import { publishDictionary } from "../../../sdk/chain/index.js";
import * as languages from "../../../sdk/dictionary/languages/index.js";
import { derivableColumns } from "../../../sdk/estimate/derivable.js";
import { estimate } from "../../../sdk/estimate/estimate.js";
import { publishingCost } from "../../../sdk/estimate/gas.js";
import { recommend } from "../../../sdk/estimate/recommend.js";
import { sampleOf } from "../../../sdk/estimate/sample.js";
import { fitsLabel, toLabel, toNarrowLabel } from "../../../sdk/evm/index.js";
import { encode, encodeRecord } from "../../../sdk/index.js";
import { dictionaries, rejectionOf, ROOT } from "../../support/fixtures.js";
import { scratchFolder, wordbin } from "../../support/processes.js";
import { Random } from "../../support/random.js";
import { WITH_SLOW } from "../../support/slow.js";

const { english, bip39, trained } = dictionaries;
const bundled = { english, bip39, ...languages };
const SAMPLE = readFileSync(join(ROOT, "scripts/bench/sample.txt"), "utf8").trim().split("\n");
const TRAITS = [
  ["Silver Hoop", "Gold Stud", ""],
  ["Orange", "Army Green", "Aquamarine"],
  ["Striped Shirt", "Leather Jacket", "Wool Sweater"],
  ["Bored Cigarette", "Small Grin"],
  ["Sea Captain's Hat", "Party Hat", ""],
];

const tableOf = (rows) => ({
  name: "rows",
  columns: rows[0].map((_, at) => `column ${at}`),
  batches: [rows.map((cells, place) => ({ cells, place }))],
});
const wayOf = (ways, name, dictionary) =>
  ways.find((each) => each.way === name && each.dictionary === dictionary);
const tokens = (count, random = new Random(1)) =>
  Array.from({ length: count }, () => TRAITS.map((values) => random.pick(values)));

describe("estimate: gas against real transactions", () => {
  let ethers, bench;
  let id = 0;
  before(async () => {
    ({ ethers } = await network.create());
    bench = await ethers.deployContract("GasBench");
  });
  const expectNear = (estimated, real, name) =>
    expect(estimated / Number(real), name).to.be.within(0.95, 1.05);
  const expectCall = async (way, method, argument) =>
    expectNear(
      way.gas,
      (await (await bench[method](++id, argument)).wait()).gasUsed,
      `${method} ${argument}`,
    );

  it("is within 5% for one text, alone or with an owner", async () => {
    for (const text of [
      "Oak",
      "Golden Dragon",
      SAMPLE[0],
      SAMPLE.slice(0, 3).join(" "),
      SAMPLE.slice(0, 40).join(" "),
    ]) {
      const { ways, withOwner, publishing } = await estimate(tableOf([[text]]));
      const { dictionary } = publishing[0];
      const payload = encode(bundled[dictionary], text);
      await expectCall(wayOf(ways, "strings"), "storeString", text);
      await expectCall(wayOf(ways, "joined"), "storeBytes", Buffer.from(text));
      const [method, argument] = fitsLabel(payload)
        ? ["storeLabel", toLabel(payload)]
        : ["storeBytes", payload];
      await expectCall(wayOf(ways, "labels", dictionary), method, argument);
      await expectCall(wayOf(withOwner, "string"), "storeOwnerAndString", text);
      if (payload.length < 12) {
        await expectCall(
          wayOf(withOwner, "narrow", dictionary),
          "storeOwnerAndNarrowLabel",
          toNarrowLabel(payload),
        );
      }
    }
  });

  it("is within 5% for rows, sparse and wide ones included", async () => {
    for (const row of [
      ...tokens(3),
      ["Oak Shield", ...Array(25).fill("")],
      SAMPLE.filter((text) => text.length < 50).slice(0, 40),
    ]) {
      const { ways, publishing } = await estimate(tableOf([row]));
      const { dictionary: name } = publishing[0];
      await expectCall(wayOf(ways, "strings"), "storeStrings", row);
      await expectCall(wayOf(ways, "joined"), "storeBytes", Buffer.from(row.join("|")));
      await expectCall(
        wayOf(ways, "records", name),
        "storeBytes",
        encodeRecord(bundled[name], row),
      );
      await expectCall(
        wayOf(ways, "labels", name),
        "storeLabels",
        row.map((text) => (text ? toLabel(encode(bundled[name], text)) : ZeroHash)),
      );
    }
  });

  it("is within 5% for publishing", async () => {
    const store = await ethers.deployContract("WordBinStore");
    for (const dictionary of [trained, bip39, ...(WITH_SLOW ? [english] : [])]) {
      const { gasUsed, publishedPages } = await publishDictionary(store, dictionary);
      expectNear(publishingCost(dictionary).gas, gasUsed, dictionary.description);
      expect(publishingCost(dictionary).pages).to.equal(publishedPages.length);
    }
  });
});

describe("estimate: the answer", () => {
  it("is records for traits, with a word on indexes, and leaves out the IDs", async () => {
    const result = await estimate(tableOf(tokens(200).map((row, at) => [`Ape #${at}`, ...row])));
    expect(result).to.deep.include({ rowsRead: 200, leftOut: ["column 0"] });
    expect(result.recommendation).to.include({
      way: "records",
      dictionary: "trained",
      paysForPublishing: true,
    });
    expect(result.caveats.join()).to.include("closed set of 12");
    const { gas, breakEvenRows } = result.publishing[1];
    const saving = wayOf(result.ways, "joined").gas - wayOf(result.ways, "records", "trained").gas;
    expect(gas).to.be.within((breakEvenRows - 1) * saving, breakEvenRows * saving);
  });

  it("leaves out the numbers of tokens, and keeps numbers that are data", async () => {
    const count = 9000;
    const scattered = (at) => (at * 7919) % count;
    const makers = {
      row: (at) => at + 1,
      TOKEN_ID: (at) => 3 * scattered(at),
      image: (at) => `ipfs://Qm1/${3 * scattered(at)}.png`,
      chain: () => "Base 1",
      rank: (at) => scattered(at) + 1,
      power: (at) => 5 * at + (at % 3),
      sku: (at) => `SKU-${100_000 + 11 * scattered(at)}`,
    };
    const rows = Array.from({ length: count }, (_, at) =>
      Object.values(makers).map((make) => String(make(at))),
    );
    const sample = await sampleOf({ ...tableOf(rows), columns: Object.keys(makers) });
    expect(derivableColumns(sample)).to.deep.equal([0, 1, 2, 3]);
  });

  it("keeps a column that varies only in a row that is not measured", async () => {
    const plain = () => Array.from({ length: 9000 }, () => ["Fez", "", "Level 1", "Base"]);
    const { positions } = await sampleOf(tableOf(plain()));
    const rows = plain();
    const unmeasured = rows.findIndex((_, at) => !positions.includes(at + 1));
    rows[unmeasured] = ["Cap", "Dragon King", "Level 2", "Base"];
    const sample = await sampleOf(tableOf(rows));
    expect(sample.rows.flat()).to.not.include("Dragon King");
    expect(derivableColumns(sample)).to.deep.equal([3]);
  });

  it("says why it passes over a dictionary that costs less a row", () => {
    const { dictionary, text } = recommend({
      rows: 500,
      columns: ["text"],
      ways: [
        { way: "strings", gas: 70_000 },
        { way: "labels", dictionary: "japanese", gas: 45_000 },
        { way: "labels", dictionary: "trained", gas: 47_000 },
      ],
      publishing: [
        { dictionary: "japanese", gas: 25_000_000, breakEvenRows: 1000 },
        { dictionary: "trained", gas: 2_300_000, breakEvenRows: 100 },
      ],
    });
    expect(dictionary).to.equal("trained");
    expect(text).to.match(/japanese.* 45,000 gas.* 1,000 rows, and you have 500/);
  });

  it("gives commands that encode the rows that it measured", async () => {
    const cwd = scratchFolder();
    const rows = tokens(30);
    const long = rows.map((row) => row.slice(1, 4).join(" and "));
    const files = {
      "a.csv": ["id,Ear,Sky,Shirt,Mouth,Hat", ...rows.map((row, at) => [at, ...row])].join("\n"),
      "b.csv": long.join("\n"),
      "c.txt": long.join("\n"),
      "d.json": JSON.stringify(long),
    };
    await Promise.all(
      Object.entries(files).map(async ([name, text]) => {
        writeFileSync(join(cwd, name), text);
        const { next } = JSON.parse((await wordbin(["estimate", name, "--json"], { cwd })).stdout);
        let result;
        for (const step of next) {
          const args = step.replace("dictionary.json", `${name}.dict`).split(" ").slice(1);
          result = await wordbin(args, { cwd });
          expect(result.code, step).to.equal(0);
        }
        expect(result.stdout.trim().split("\n"), name).to.have.length(rows.length);
      }),
    );
  });

  it("offers an address's slot only to texts that fit it", async () => {
    const { stdout } = await wordbin(["estimate", "-"], { input: SAMPLE.slice(0, 4).join(" ") });
    expect(stdout).to.include("A label is").and.not.include("With an address");
  });

  it("is plain strings for short names, and plain joined ones for a few short traits", async () => {
    const random = new Random(2);
    const names = await estimate(tableOf(Array.from({ length: 60 }, () => [random.phrase(3)])));
    expect(names.recommendation).to.include({ way: "strings" });
    expect(names.caveats.join()).to.include("narrow labels").and.not.include("closed set");
    const pairs = await estimate(tableOf(tokens(60).map((row) => row.slice(0, 2))));
    expect(pairs.recommendation).to.include({ way: "joined" });
  });

  it("measures a trained dictionary on rows that it has not seen", async () => {
    const random = new Random(3);
    const noise = () => Buffer.from(random.bytes(15)).toString("hex");
    // A dictionary that had seen these would hold each as one piece.
    const { ways } = await estimate(tableOf(Array.from({ length: 40 }, () => [noise()])));
    expect(wayOf(ways, "labels", "trained").bytes).to.be.above(15);
  });

  it("picks the bundled dictionary that suits the data, and says when publishing does not pay", async () => {
    const { recommendation } = await estimate(
      tableOf([["Золотой дракон живёт на далёком севере"]]),
    );
    expect(recommendation).to.include({
      way: "labels",
      dictionary: "russian",
      paysForPublishing: false,
    });
  });

  it("has the next command use only the languages whose publishing it counted", async () => {
    const input =
      "Золотой дракон живёт на далёком севере\n金の竜は遠い北の山に静かに住んでいます\n";
    const { next } = JSON.parse((await wordbin(["estimate", "-", "--json"], { input })).stdout);
    expect(next.at(-1)).to.include("--dict japanese,russian");
  });

  it("counts every row of a long table, and measures a sample", async () => {
    const { rowsRead, rowsMeasured } = await estimate(
      tableOf(Array.from({ length: 30_000 }, (_, at) => [at % 2 ? "Oak" : "Ash"])),
    );
    expect(rowsRead).to.equal(30_000);
    expect(rowsMeasured).to.be.within(5000, 6000);
  });

  it("names the row that cannot be encoded", async () => {
    expect(
      (await rejectionOf(estimate(tableOf([["a"], ["a".repeat(20_000)]])))).message,
    ).to.include("line 1: The text is over");
  });

  it("ends on one recommendation, with progress apart from it, and gives the same as JSON", async () => {
    const input = `Ear;Sky;Shirt;Mouth;Hat\n${tokens(50)
      .map((row) => row.join(";"))
      .join("\n")}`;
    const [text, json] = await Promise.all(
      [[], ["--json"]].map((flags) => wordbin(["estimate", "-", ...flags], { input })),
    );
    const { recommendation, next } = JSON.parse(json.stdout);
    expect(
      text.stdout.replace(/\s+/g, " ").trim().split("Recommendation: ").slice(1),
    ).to.deep.equal([`${recommendation.text} To do so: ${next.join(" ")}`]);
    expect(text.stderr).to.include("Training 100%");
  });
});
