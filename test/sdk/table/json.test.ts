import { expect } from "chai";
import { readFolder } from "../../../sdk/table/folder.js";
import { rejectionOf } from "../../support/fixtures.js";
import { collect, read } from "./tables.js";

const token = (name, traits) => ({
  name,
  attributes: Object.entries(traits).map(([trait_type, value]) => ({ trait_type, value })),
});

describe("tables: JSON", () => {
  const objects = [
    { name: "Café", level: 12 },
    { level: null, hat: "Cap", name: "Oak" },
  ];
  const expected = {
    columns: ["name", "level", "hat"],
    rows: [
      ["Café", "12", ""],
      ["Oak", "", "Cap"],
    ],
  };
  const lines = objects.map((each) => JSON.stringify(each));
  const shapes = {
    "a list": JSON.stringify(objects),
    "an indented list": JSON.stringify(objects, null, 2).replaceAll("\n", "\r\n"),
    "JSON Lines": `${lines.join("\n\n")}\n`,
    "indented objects, one after another": objects
      .map((each) => JSON.stringify(each, null, 1))
      .join("\n"),
    "a list under a key": JSON.stringify({ count: 2, about: { by: "me" }, tokens: objects }),
    "a list deep in an answer": JSON.stringify({ data: { all: objects }, meta: { cost: 1 } }),
    "a list in a collection with an image": JSON.stringify({ image: "a.png", items: objects }),
    "an object by ID under a key": JSON.stringify({ n: 2, all: { 7: objects[0], 8: objects[1] } }),
    "an object by name": JSON.stringify({ one: objects[0], other: objects[1] }),
    "an answer of the Sheets API": JSON.stringify({
      range: "Sheet1!A1:C4",
      majorDimension: "ROWS",
      values: [["name", "level", "hat"], ["Café", "12"], [], ["Oak", "", "Cap"]],
    }),
    "an object by ID": JSON.stringify({ 7: objects[0], 8: objects[1] }),
    "two lists joined": lines.map((line) => `[${line}]\n`).join(""),
  };
  for (const [shape, text] of Object.entries(shapes)) {
    it(`lines up the keys of ${shape}`, async () => {
      for (const [name, chunkLength, once] of [
        ["t.json", 1, false],
        ["t.json", 999, false],
        ["standard input", 5, true],
      ]) {
        expect(await read(name, text, { chunkLength, once })).to.deep.include(expected);
      }
    });
  }

  it("reads lists of texts and of lists, and nested keys", async () => {
    expect((await read("t.json", '["a", "b"]')).rows).to.deep.equal([["a"], ["b"]]);
    expect((await read("t.json", '{"words": ["a", "b"]}')).rows).to.deep.equal([["a"], ["b"]]);
    expect((await read("t.jsonl", '["a", "b"]\n')).rows).to.deep.equal([["a", "b"]]);
    expect((await read("t.json", '[["a", "b"], ["c"]]')).rows).to.deep.equal([
      ["a", "b"],
      ["c", ""],
    ]);
    expect(
      await read("t.jsonl", '{"by": {"name": "me"}, "tags": ["x", true], "__proto__": "p"}'),
    ).to.deep.include({
      columns: ["by.name", "tags.1", "tags.2", "__proto__"],
      rows: [["me", "x", "true", "p"]],
    });
  });

  it("finds a list at any depth, and says where", async () => {
    const tokens = [token("1", { Hat: "Cap" }), token("2", { Hat: "Fez" })];
    for (const [value, texts, where, options] of [
      [{ data: { tokens } }, ["Cap", "Fez"], 'items of "data.tokens"'],
      [{ traits: { Hat: 2 }, tokens }, ["Cap", "Fez"], 'items of "tokens"'],
      [{ language: "en", words: ["sword", "axe"] }, ["sword", "axe"], 'items of "words"'],
      [{ name: { 0: "Sword", 1: "Axe" } }, ["Sword", "Axe"], 'items of "name"'],
      [{ sword: 1, key: 1 }, ["sword", "key"], "keys of its object", { isList: true }],
      [{ sword: 1, axe: 1 }, ["sword", "axe"], "keys of its object", { columns: ["key"] }],
    ]) {
      const { rows, notes } = await read("t.json", JSON.stringify(value), options);
      expect(rows).to.deep.equal(texts.map((text) => [text]));
      expect(notes.join()).to.include(where);
    }
  });

  it("passes over the schema of a table from pandas", async () => {
    const fields = ["index", "hat", "fur"].map((name) => ({ name, type: "string" }));
    const table = { schema: { fields, primaryKey: ["index"] }, data: [{ hat: "Fez", fur: "Red" }] };
    expect((await read("a.json", JSON.stringify(table))).rows).to.deep.equal([["Fez", "Red"]]);
  });

  it("says that rows may be a server's pages, but not for their tags", async () => {
    const notesOf = async (row) =>
      (await read("a.json", `${JSON.stringify(row)}\n`.repeat(2))).notes;
    const [note] = await notesOf({ items: [{ word: "Axe" }, { word: "Oak" }], next: "p2" });
    expect(note).to.include('read as 2 rows. If the rows are the items of "items"');
    expect(await notesOf({ word: "Axe", tags: ["iron", "old"] })).to.deep.equal([]);
  });

  it("keeps one token's metadata as one row", async () => {
    const ape = { ...token("A", { Hat: "Cap", Fur: "Red" }), tags: ["a", "b"] };
    const files = [{ uri: "a.png" }, { uri: "b.png" }];
    for (const value of [
      ape,
      { ...ape, creators: [{ name: "a" }, { name: "b" }] },
      { data: { token: ape } },
      { name: "A", image: "a.png", colours: ["red", "tan"], files, properties: { files } },
      { name: "A", description: "An ape", tags: ["a", "b"] },
    ]) {
      const text = JSON.stringify(value);
      expect((await read("t.json", text)).rows, text).to.have.length(1);
    }
  });

  it("lines up traits by their types, however the pair is spelled", async () => {
    for (const spell of [
      (type, value) => ({ type, value }),
      (trait_type, trait_value) => ({ trait_type, trait_value }),
      (trait_type, Value) => ({ trait_type, Value, display_type: "string" }),
      (TraitType, option) => ({ TraitType, option }),
      (layer, value) => ({ layer, value }),
      (name, value) => ({ type: "string", name, value }),
      (type, value) => ({ [type]: value }),
    ]) {
      const lists = [[spell("Hat", "Cap"), spell("Fur", "Red")], [spell("Fur", "Tan")]];
      const text = JSON.stringify(lists.map((attributes) => ({ attributes })));
      expect(await read("t.json", text), text).to.deep.include({
        columns: ["Hat", "Fur"],
        rows: [
          ["Cap", "Red"],
          ["", "Tan"],
        ],
      });
    }
  });

  it("says which rows are empty, and which columns look alike", async () => {
    const tokens = [token("A", { Hat: "Cap" }), { name: "B" }, token("C", { HAT: "Fez" })];
    expect(
      (await read("t.jsonl", tokens.map((each) => JSON.stringify(each)).join("\n"))).notes.join(),
    )
      .to.include("line 2: read as an empty row, as it has no traits")
      .and.include('"Hat" and "HAT"');
  });

  it("takes the first of its lists for a header when told", async () => {
    const text = '[["Hat", "Fur"], ["Cap", "Red"]]';
    expect((await read("t.json", text)).notes.join()).to.include("--header-line 1");
    expect(await read("t.json", text, { headerLine: 1 })).to.deep.include({
      columns: ["Hat", "Fur"],
      rows: [["Cap", "Red"]],
    });
  });

  it("keeps every digit of a number", async () => {
    const id = (2n ** 200n).toString();
    expect((await read("t.json", `[[${id}, 12.0, 1e3, 1e999]]`)).rows).to.deep.equal([
      [id, "12", "1000", "1e999"],
    ]);
  });

  it("keeps U+FEFF in a text, written out or escaped", async () => {
    expect((await read("t.json", '["\ufeffa", "b\\ufeff"]')).rows).to.deep.equal([
      ["\ufeffa"],
      ["b\ufeff"],
    ]);
  });

  it("takes a token's traits, and its other keys when asked", async () => {
    const tokens = [token("A", { Hat: "Cap", name: "Bo" }), token("B", { Fur: "Red", Hat: 3 })];
    tokens[1].attributes.push({ trait_type: "Hat", value: "Pin" }, { value: "Rare" });
    const text = JSON.stringify(tokens);
    expect(await read("t.json", text)).to.deep.include({
      columns: ["Hat", "name", "Fur", "Hat 2", "trait"],
      rows: [
        ["Cap", "Bo", "", "", ""],
        ["3", "", "Red", "Pin", "Rare"],
      ],
    });
    expect((await read("t.json", text, { columns: [".name", "fur"] })).rows).to.deep.equal([
      ["A", ""],
      ["B", "Red"],
    ]);
    expect((await read("t.json", JSON.stringify(tokens[0]))).rows).to.deep.equal([["Cap", "Bo"]]);
  });

  it("finds a key of the last row in a file, and refuses to lose it from a pipe", async () => {
    const text = `${'{"a":"x"}\n'.repeat(20_000)}{"b":"y"}`;
    expect((await read("t.jsonl", text)).rows.at(-1)).to.deep.equal(["", "y"]);
    expect((await rejectionOf(read("t.jsonl", text, { once: true }))).message).to.match(
      /line 20001: "b" is in none of the first/,
    );
  });

  it("names the line and the cause of what it cannot read", async () => {
    for (const [text, cause] of [
      ['[\r\n{"a": 1},\r\n]', /line 3: not valid JSON.*comma after the last item/],
      ['// made today\n[{"a": 1}]', /line 1: .*no comments/],
      ['[{"a": 1},\n{"a": "x', /line 2: the JSON is cut short/],
      ['{"a": [{"x": 1}], "b": [{"y": 2}]}', /lists under both "a" and "b"/],
      ['{"name": {"0": "Sword"}, "kind": {"0": "a"}}', /column by column.*orient="records"/],
      [
        JSON.stringify({ name: { ...Array(20_000).fill("Axe") }, kind: { 0: "a" } }),
        /column by column/,
      ],
      ['{"majorDimension": "COLUMNS", "values": [["Hat", "Cap"]]}', /majorDimension=ROWS/],
      [
        JSON.stringify([{ page: [token("A", {}), token("B", {})] }]),
        /several tokens, under "page"/,
      ],
      ['{"data": {"tokens": []}, "errors": [{"message": "x"}]}', /answer with "errors"/],
      ["[".repeat(100_000), /nested over 64 deep/],
      [`["${"a".repeat(2 ** 22 + 2 ** 17)}"]`, /a row is over/],
      ["[]", /has no rows/],
    ]) {
      expect((await rejectionOf(read("t.json", text))).message).to.match(cause);
    }
  });
});

describe("tables: a folder of metadata", () => {
  const open = async (files, options = {}) => {
    const notes = [];
    const folder = {
      name: "meta",
      fileNames: Object.keys(files),
      read: (file) => [JSON.stringify(files[file])],
    };
    return collect(
      await readFolder(folder, { ...options, onNote: (note) => notes.push(note) }),
      notes,
    );
  };

  it("reads the tokens in numeric order, with their traits lined up", async () => {
    const { columns, rows, notes } = await open(
      {
        "10.json": token("C", { Rare: "Yes" }),
        "9.JSON": token("B", { Fur: "Red", Hat: "Pin" }),
        "_metadata.json": [],
        "._9.json": null,
        "9.png": null,
        2: token("A", { Hat: "Cap" }),
      },
      { keep: ["file"] },
    );
    expect([columns, ...rows]).to.deep.equal([
      ["file", "Hat", "Fur", "Rare"],
      ["2", "Cap", "", ""],
      ["9", "Pin", "Red", ""],
      ["10", "", "", "Yes"],
    ]);
    expect(notes.join()).to.include("passed over _metadata.json").and.include("9.JSON follows 2");
  });

  it("reads ERC-1155's hex names in order", async () => {
    const files = ["10", "0a", "09"].map((id) => [
      `${id.padStart(64, "0")}.json`,
      token(id, { Id: id }),
    ]);
    expect((await open(Object.fromEntries(files))).rows.flat()).to.deep.equal(["09", "0a", "10"]);
  });

  it("takes each token once, and nothing else", async () => {
    const [one, two] = [token("A", { Hat: "Cap" }), token("B", { Hat: "Fez" })];
    const about = { name: "Apes" };
    for (const [others, reason] of [
      [{ "1 (1).json": one, "2 copy.json": two, "2 - Copy (2).json": two }, "the same token"],
      [{ 1: one, 2: two }, "the same token"],
      [{ "erc721-contract.json": about }, "not named as the tokens are"],
      [{ "_metadata.json": [], "collection.json": about, "contract.json": about }, "not named as"],
    ]) {
      const { rows, notes } = await open({ "1.json": one, "2.json": two, ...others });
      expect(rows).to.deep.equal([["Cap"], ["Fez"]]);
      for (const part of [...Object.keys(others), reason]) expect(notes.join()).to.include(part);
    }
    const alone = await open({ "1.json": one, "_metadata.json": [], "collection.json": about });
    expect(alone.rows).to.deep.equal([["Cap"]]);
    for (const [first, second] of [
      ["ape (1)", "ape (2)"],
      ["1", "2 (1)"],
      ["1-cap", "2-fez"],
      ["cap", "fez"],
      ["collection-9", "collection-10"],
    ]) {
      const { rows } = await open({ [`${second}.json`]: two, [`${first}.json`]: one });
      expect(rows, first).to.deep.equal([["Cap"], ["Fez"]]);
    }
  });

  it("refuses a server's error in a token's place", async () => {
    const files = { "1.json": token("A", { Hat: "Cap" }), "2.json": { error: "rate limited" } };
    expect((await rejectionOf(open(files))).message).to.match(/2.json: .*rate limited.*error/);
    const messages = { "1.json": { message: "gm", by: "me" }, "2.json": { message: "gn" } };
    expect((await open(messages)).rows).to.have.length(2);
  });

  it("names the file that it cannot read", async () => {
    expect((await rejectionOf(open({ "1.json": {}, "2.json": [] }))).message).to.include(
      "meta/2.json does not hold one JSON object",
    );
    expect((await rejectionOf(open({ "1.png": null }))).message).to.include("no metadata files");
  });
});
