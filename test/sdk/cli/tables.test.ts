import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wordlist as korean } from "@scure/bip39/wordlists/korean.js";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { japanese } from "../../../sdk/dictionary/languages/index.js";
import { toNarrowLabel } from "../../../sdk/evm/index.js";
import {
  buildDictionary,
  decodeRecord,
  encode,
  encodeRecord,
  parseDictionary,
  trainDictionary,
} from "../../../sdk/index.js";
import { dataPath, dictionaries, hex } from "../../support/fixtures.js";
import { scratchFolder, wordbin } from "../../support/processes.js";

const { english } = dictionaries;
const linesOf = ({ stdout }) => stdout.split("\n").slice(0, -1);

describe("CLI: tables", () => {
  const cwd = scratchFolder();
  const cli = (args, input = "") => wordbin(args.split(" "), { cwd, input });
  const saved = (name) => JSON.parse(readFileSync(join(cwd, name), "utf8"));
  const rows = [
    ["Café Noir", "Cap, red"],
    ["=1+1", ""],
  ];
  const clean = 'id,Name,Hat\n7,Café Noir,"Cap, red"\n8,=1+1,\n';
  const records = rows.map((row) => `0x${hex(encodeRecord(english, row))}`);

  before(() => {
    writeFileSync(join(cwd, "clean.csv"), clean);
    const sheet = "\ufeffDrop;;\r\n;;\r\nid;Name;Hat\r\n7;Café Noir;Cap, red\r\n;;\r\n8;=1+1;\r\n";
    writeFileSync(join(cwd, "sheet.CSV"), Buffer.from(sheet, "utf16le"));
    writeFileSync(
      join(cwd, "rows.jsonl"),
      rows.map(([Name, Hat], at) => JSON.stringify({ id: at, Name, Hat })).join("\n"),
    );
    mkdirSync(join(cwd, "meta"));
    rows.forEach((row, at) => {
      const attributes = ["Name", "Hat"]
        .map((trait_type, column) => ({ trait_type, value: row[column] }))
        .filter(({ value }) => value);
      writeFileSync(
        join(cwd, "meta", `${9 + at}.json`),
        `\ufeff${JSON.stringify({ id: at, attributes })}`,
      );
    });
  });

  it("prints one record a row of any kind of table", async () => {
    const sources = ["-f sheet.CSV", "-f rows.jsonl", "-f meta", "--table csv"];
    for (const result of await Promise.all(
      sources.map((source) => cli(`encode --records --skip id ${source}`, clean)),
    )) {
      expect([result.code, linesOf(result)]).to.deep.equal([0, records]);
    }
  });

  it("reads a folder as a table unasked, and hides a mistaken option's URL", async () => {
    const [folder, mistaken] = await Promise.all([
      cli("encode -f meta"),
      cli("--rpc=http://127.0.0.1/KEY deploy"),
    ]);
    expect(linesOf(folder)).to.deep.equal([
      "Name,Hat",
      ...rows.map((row) => row.map((text) => `0x${hex(encode(english, text))}`).join()),
    ]);
    expect(mistaken.stderr).to.include("unknown option").and.not.include("KEY");
  });

  it("turns records into rows that stay text, and that give the same records", async () => {
    const { stdout } = await cli("decode --names Name,Hat --bom", records.join("\n"));
    expect(stdout).to.equal('\ufeffName,Hat\nCafé Noir,"Cap, red"\n\'=1+1,\n');
    expect(linesOf(await cli("encode --records", stdout))).to.deep.equal(records);
  });

  it("carries a column along, with records or with a payload for each cell", async () => {
    await Promise.all(
      [
        ["--records", "--names Name,Hat"],
        ["-c Name,Hat", "--keep id -c Name,Hat"],
      ].map(async ([encoding, decoding]) => {
        const { stdout } = await cli(`encode -f clean.csv --keep id ${encoding}`);
        expect((await cli(`decode ${decoding}`, stdout)).stdout).to.equal(clean.replace("=", "'="));
      }),
    );
  });

  it("knows a table of records however a spreadsheet has saved it", async () => {
    const table = (header, rowOf) =>
      [header, ...records.map((each, at) => rowOf(7 + at, each))].join("\n");
    const plain = (id, record) => `${id},${record}`;
    const semicolons = (id, record) => `${id};${record}`;
    const saves = [
      table("id,record,", (id, record) => `${id},${record},`),
      table("id,Record", plain),
      table(" id , record ", (id, record) => `${id}, ${record}`),
      table("\ufeffrecord,id", (id, record) => `${record},${id}`),
      table("Spring drop,\n,\nid,record", plain),
      table("sep=;\nid;record", semicolons),
      Buffer.from(table('\ufeff"id";"RECORD"', semicolons), "utf16le"),
    ];
    const results = await Promise.all([
      ...saves.map((input) => cli("decode --names Name,Hat", input)),
      cli("decode --names Name,Hat --table csv", saves[1]),
    ]);
    for (const result of results)
      expect(result).to.include({ code: 0, stdout: clean.replace("=", "'=") });
    const noted = table("id,record,Note", (id, record) => `${id},${record},ok`);
    expect(linesOf(await cli("decode", noted))[0]).to.equal('7,ok,Café Noir,"Cap, red"');
  });

  it("takes a first row of payloads for data, and a word that is Base64 for a header", async () => {
    const payloads = ["Golden Dragon", "Fez"].map((text) => Buffer.from(encode(english, text)));
    const results = await Promise.all([
      cli("decode --table csv", records.join("\n")),
      ...["hex", "base64url"].map((form) =>
        cli("decode -c 1", payloads.map((each) => each.toString(form)).join("\n")),
      ),
      cli("decode -c 1", ["llin", ...payloads.map(hex)].join("\n")),
    ]);
    expect(results.map(linesOf)).to.deep.equal([
      ['Café Noir,"Cap, red"', "'=1+1,"],
      ["Golden Dragon", "Fez"],
      ["Golden Dragon", "Fez"],
      ["llin", "Golden Dragon", "Fez"],
    ]);
    expect(results[3].stderr).to.include("If it is a payload, add --header-line 0");
  });

  it("decodes a record that is longer than any payload", async () => {
    const long = [..."#$%&*"].map((mark) => `a${mark}`.repeat(8000));
    const { stdout } = await cli("encode --records --table csv", `a,b,c,d,e\n${long.join()}\n`);
    expect(stdout.length).to.be.above(140_000);
    for (const flags of ["", " --whole"]) {
      expect(linesOf(await cli(`decode${flags}`, stdout))).to.deep.equal([long.join()]);
    }
  });

  it("prints no header that does not fit its rows", async () => {
    for (const result of await Promise.all([
      cli("decode --names A", records.join("\n")),
      cli(`decode --names A,B,C,D ${records[0]}`),
      cli("decode --names A", `id,record\n7,${records[0]}\n`),
    ])) {
      expect(result).to.include({ code: 1, stdout: "" });
      expect(result.stderr).to.match(/--names gives (1 name|4 names), and the row has 2 texts/);
    }
  });

  it("shows a record's fields, and writes narrow labels", async () => {
    const [decoded, inspected, narrow] = await Promise.all([
      cli(`decode --json ${records[0]}`),
      cli(`inspect ${records[0]}`),
      cli("encode --format narrow-label Oak"),
    ]);
    expect(JSON.parse(decoded.stdout).fields).to.deep.equal(rows[0]);
    expect(inspected.stdout).to.match(
      /^fields +\["Café Noir","Cap, red"\][^]*\nlengths [^]*\nfield 1\n/,
    );
    expect(linesOf(narrow)).to.deep.equal([toNarrowLabel(encode(english, "Oak"))]);
  });

  it("trains and builds on a table's cells, and not on its commas and header", async () => {
    const [, , refused, named] = await Promise.all([
      cli("train - --skip id -o a.json", clean),
      cli("train - -o b.json", JSON.stringify(rows)),
      cli("build --custom -", clean),
      cli("build --custom clean.csv --columns Hat"),
    ]);
    const expected = await trainDictionary(rows.flat());
    expect([saved("a.json"), saved("b.json")]).to.deep.equal([expected, expected]);
    expect([refused.code, refused.stderr.includes("--columns")]).to.deep.equal([1, true]);
    expect(saved(named.stdout.trim()).words).to.deep.equal(
      (await buildDictionary(["Cap, red"])).words,
    );
  });

  it("warns that it composes a decomposed list, and keeps it so when told", async () => {
    const words = korean.slice(0, 100);
    const [composed] = await Promise.all([
      cli("train - -o c.json", words.join("\n")),
      cli("train - --no-normalize -o d.json", words.join("\n")),
    ]);
    expect(composed.stderr).to.match(/NFKD.*--no-normalize/);
    expect(
      encode(parseDictionary(saved("d.json")), words.slice(0, 12).join(" ")).length,
    ).to.be.below(25);
  });

  it("keeps the output, and gives a hint, where a file may have been meant", async () => {
    const utf16 = Buffer.from("\ufeffOak", "utf16le");
    const cases = [
      ["encode clean.csv", "", "clean.csv", "--file"],
      ["encode -", "Oak\n", "-", "standard input"],
      ["encode -f clean.csv", "", "id,Name,Hat", "--columns"],
      ["encode --whole", utf16, utf16, "--encoding utf-16le"],
      ["encode --whole --encoding utf-16le", utf16, "Oak", ""],
    ];
    await Promise.all(
      cases.map(async ([args, input, text, hint]) => {
        const result = await cli(args, input);
        expect([result.code, linesOf(result)[0]]).to.deep.equal([0, hex(encode(english, text))]);
        expect(result.stderr).to.include(hint);
      }),
    );
  });

  it("takes a language by name or picks one, unless a file has that name", async () => {
    const text = "北の金の竜です";
    writeFileSync(join(cwd, "thai"), JSON.stringify(dictionaries.trained));
    const results = await Promise.all([
      cli(`encode -d japanese ${text}`),
      cli("encode -d auto", `${text}\nOak Shield\n`),
      cli("encode -d thai Oak"),
      cli("encode -d auto --records", `a\n${text}\n`),
    ]);
    expect(results.flatMap(linesOf)).to.deep.equal([
      ...[
        encode(japanese, text),
        encode(japanese, text),
        encode(english, "Oak Shield"),
        encode(dictionaries.trained, "Oak"),
      ].map(hex),
      `0x${hex(encodeRecord(japanese, [text]))}`,
    ]);
  });

  it("picks only among the languages that are listed", async () => {
    const [listed, all, mistyped] = await Promise.all(
      ["english,japanese", "auto", "english,japanes"].map((dict) =>
        cli(`encode -d ${dict}`, "Alice\n金の竜\n"),
      ),
    );
    expect(linesOf(listed)).to.deep.equal(
      [encode(english, "Alice"), encode(japanese, "金の竜")].map(hex),
    );
    expect(linesOf(all)[0]).to.match(/^89/);
    expect(mistyped.stderr).to.include('No dictionary "english,japanes"');
  });

  it("gives back every value of real collections", async function () {
    const folder = dataPath(this, "collections");
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      const encoded = await wordbin(["encode", "--records", "--file", path]);
      const found = linesOf(encoded).map((record) => decodeRecord(english, record));
      if (name.endsWith(".csv"))
        expect(found).to.deep.equal(parse(readFileSync(path), { trim: true, from: 2 }));
      else if (name.endsWith(".jsonl")) {
        expect(found).to.deep.equal(
          readFileSync(path, "utf8")
            .trim()
            .split("\n")
            .map((line) => Object.values(JSON.parse(line))),
        );
      } else {
        const valuesOf = (_, at) =>
          JSON.parse(readFileSync(join(path, `${at}.json`), "utf8"))
            .attributes.map(({ value }) => value)
            .sort();
        expect(found.map((row) => row.filter(Boolean).sort())).to.deep.equal(
          readdirSync(path).map(valuesOf),
        );
      }
    }
  });
});
