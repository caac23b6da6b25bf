import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { csvLine } from "../../../sdk/table/csv/write.js";
import { checkList, detectFormat } from "../../../sdk/table/detect.js";
import { MAX_ROW_LENGTH } from "../../../sdk/table/table.js";
import { rejectionOf } from "../../support/fixtures.js";
import { read } from "./tables.js";

describe("tables: CSV", () => {
  const columns = ["id", "Name", "Hat"];
  const rows = [
    ["1", "Café Noir", "Cap, red"],
    ["2", 'The "Oak"\nShield', ""],
    ["3", " padded ", "Crown; 3,5"],
  ];
  const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
  const linesWith = (delimiter, write = (cell) => (/\W/.test(cell) ? quoted(cell) : cell)) =>
    [columns, ...rows].map((row) => row.map(write).join(delimiter));
  const [header, ...body] = linesWith(",");
  const clean = [header, ...body].join("\n");

  const saved = {
    "a clean file": clean,
    semicolons: linesWith(";").join("\n"),
    tabs: linesWith("\t").join("\n"),
    bars: linesWith("|").join("\n"),
    "every cell in quotes": linesWith(",", quoted).join("\n"),
    "space around cells": linesWith(" , ").join("\n"),
    CRLF: `${clean}\n`.replaceAll("\n", "\r\n"),
    CR: [header, ...body].join("\r"),
    "a sep line": `sep=;\n${linesWith(";").join("\n")}`,
    "a title": `Spring drop\n${clean}`,
    "a title as a sheet saves it": `Spring drop,,\n,,\n${clean}`,
    "export details": `Exported,today\nBy,me\n\n${clean}`,
    "export details with no gap": `Collection,Apes\nExported,2024-01-01\n${clean}`,
    "export details as a sheet saves them": `Collection,Apes,\nExported,2024-01-01,\n${clean}`,
    comments: `# Exported today, by me\n# Source: here\n${clean}`,
    "empty rows": `\n${header}\n\n${body.join("\n,,\n  \n")}\n,,\n\n`,
    "empty columns": linesWith(",")
      .map((line) => `,${line},,`)
      .join("\n"),
    "a code fence": `\`\`\`csv\n${clean}\n\`\`\`\n`,
    "two files joined": [header, body[0], header, ...body.slice(1)].join("\n"),
    "files joined with their columns in another order": [
      ...[header, body[0], "hat,ID,Name"],
      [2, 0, 1].map((at) => quoted(rows[1][at])).join(),
      ...[header, body[2]],
    ].join("\n"),
  };
  for (const [name, text] of Object.entries(saved)) {
    it(`reads ${name}, however it is cut into chunks`, async () => {
      for (const chunkLength of [1, 7, 1000]) {
        expect(await read("t.csv", text, { chunkLength })).to.deep.include({ columns, rows });
      }
    });
  }

  it("takes no tabs in a quoted cell's lines for the delimiter", async () => {
    const poem = "a\tb\nc\td\ne\tf\ng\th";
    expect(await read("t.csv", `poem,hat\n"${poem}",Fez`)).to.deep.include({
      columns: ["poem", "hat"],
      rows: [[poem, "Fez"]],
    });
  });

  it("takes columns by name, whatever its case, or by number", async () => {
    expect((await read("t.csv", clean, { columns: ["hat ", "2"] })).rows[0]).to.deep.equal([
      "Cap, red",
      "Café Noir",
    ]);
    expect((await read("t.csv", clean, { skip: ["ID"] })).columns).to.deep.equal(["Name", "Hat"]);
    expect((await read("t.csv", clean, { keep: ["Hat"] })).columns).to.deep.equal([
      "Hat",
      "id",
      "Name",
    ]);
  });

  it("finds a header that has unnamed columns, or obeys the line that it is given", async () => {
    expect((await read("t.csv", ",a\n0,x\n1,y")).columns).to.deep.equal(["1", "a"]);
    expect((await read("t.csv", "# items sold,Hat\n3,Cap\n4,Fez")).rows).to.have.length(2);
    expect((await read("t.csv", "# Exported: today, by me\na,b\nx,y")).rows).to.have.length(1);
    expect((await read("t.csv", "a,,c\nx,y,z\np,q,r")).rows).to.have.length(2);
    expect((await read("t.csv", "By,me\na,b\nx,y", { headerLine: 2 })).rows).to.deep.equal([
      ["x", "y"],
    ]);
    expect((await read("t.csv", "By,me\na,b\nx,y", { columns: ["b"] })).rows).to.deep.equal([
      ["y"],
    ]);
    expect((await read("t.csv", "a,,b\nx,,y", { headerLine: 0 })).rows.join(" ")).to.equal(
      "a,,b x,,y",
    );
  });

  it("reads one column, with the commas in it", async () => {
    const text = 'name\nOak\nSalt, Pepper\n"Big" Iron\nAsh';
    expect((await read("t.csv", text)).rows.flat()).to.deep.equal(text.split("\n").slice(1));
    expect((await read("t.csv", text, { isList: true })).rows.flat()).to.deep.equal(
      text.split("\n"),
    );
  });

  it("tells a table from a list with marks in it", async () => {
    for (const [text, format] of [
      [clean, "csv"],
      ["a\tb\nx\ty\n", "csv"],
      ["Iron Sword\t\nOak Shield\t\nWand\t\n", "lines"],
      ["AK-47 | Redline\nAWP | Asiimov\nM4A4 | Howl", "lines"],
      ["Paris, Texas, USA\nLyon, Rhone, France\nKyoto, Kansai, Japan", "lines"],
      ["1,000 Gold Coins\n2,500 Gems\n10,000 XP", "lines"],
      ["Veni; vidi\nCogito; sum", "lines"],
      ['"To be, or not."\n"I think!"', "lines"],
      ["id, face, hat\n0, angry, helm\n1, glossy, wreath", "csv"],
      ["Hat | Level\nCap | 1\nFez | 2", "csv"],
      ['"Hat", "Fur"\n"Cap", "Red"', "csv"],
      ["Smith, Ann\nJones, Bo\n", "lines"],
      ['"Grim" Wand\n[redacted]\n1,000 Needles\nOak\n', "lines"],
    ]) {
      expect(await detectFormat({ text, isWhole: true }), text).to.equal(format);
    }
    expect((await read("t.csv", "Oak,\nAsh,\n", { isList: true })).rows).to.deep.equal([
      ["Oak"],
      ["Ash"],
    ]);
  });

  it("reads a list without the quotes, commas and comments that it was saved with", async () => {
    for (const text of [
      '"word"\n"sword"\n"oak bow"\n"axe"\n',
      '"sword"\r\n"oak bow"\r\n"axe"',
      '"sword",\n"oak bow",\n"axe"\n',
      "sword,\noak bow,\naxe\n",
    ]) {
      expect(await detectFormat({ text, isWhole: true }), text).to.equal("csv");
      const { rows } = await read("t.txt", text, { isList: true });
      expect(rows.flat(), text).to.deep.equal(["sword", "oak bow", "axe"]);
    }
    const comments = "# Exported: today, by me\n# Source: here\n";
    for (const [text, options] of [
      [`${comments}Hat\nCap\nFez`],
      [`${comments}Cap\nFez`, { isList: true }],
      ['"Cap",\n"Fez"', { isList: true }],
      ["# of hats\nCap\nFez"],
    ]) {
      expect((await read("t.csv", text, options)).rows, text).to.deep.equal([["Cap"], ["Fez"]]);
    }
  });

  it("refuses a list that is not one entry a line", async () => {
    const check = (text) => checkList("list", { text, isWhole: true });
    for (const [text, cause] of [
      ["sword,shield,axe,bow", "on one line"],
      ["sword, shield, axe, oak bow\n", "on one line"],
      ["sword,".repeat(12_000), "on one line"],
      ["['sword', 'shield', 'axe']", "a program's syntax"],
      ['const words = [\n  "sword",\n  "axe",\n];', "a program's syntax"],
      ["'sword',\n'axe'", "a program's syntax"],
    ]) {
      expect((await rejectionOf(check(text))).message).to.include(cause);
    }
    for (const text of ["Paris, Texas, USA", "'tis\n'twas", '["a","b","c"]', "[redacted]\nOak"])
      await check(text);
  });

  it("keeps the quotes of a TSV file that has no quoting", async () => {
    expect((await read("t.tsv", 'a\tb\n"Grim" Wand\t6" nail\n')).rows).to.deep.equal([
      ['"Grim" Wand', '6" nail'],
    ]);
  });

  it("says what it guessed", async () => {
    for (const [text, note] of [
      [`Spring drop\n${clean}`, /line 2: taken as the header, under a title/],
      ["Oak,Red\nAsh,Red\n", /line 1: .*looks like data.*--header-line 0/],
      ["a,b\nx\ny,z\np,q", /line 2: fewer cells/],
      ["a,b\n,(kg)\nx,1", /line 2: .*units/],
      ["a,b\nx,1\nTotal,1", /line 3: .*totals/],
      ["a,b\nx,y\n,\nz,w\n", /line 3: 1 empty row inside/],
      ["\na,b\nx,y\n,\nz,w\n\np,q\n,\n", /line 4: the first of 2 empty rows/],
      ["a,b\nx,y\nb,a\nw,z", /line 3: .*another order/],
      ["a,b,c\nx,y,z\na,b,d\np,q,r", /line 3: .*header of another table/],
      ["a,b\nx,'07\n'@home,y", /line 2: an apostrophe.*write two/],
      ["a,b\n", /no row under this header/],
    ]) {
      expect((await read("t.csv", text)).notes.join()).to.match(note);
    }
    expect((await read("t.csv", "a\n''07")).rows).to.deep.equal([["'07"]]);
    expect((await read("t.csv", `${clean}\n,,\n\n`)).notes).to.deep.equal([]);
  });

  it("names the line and the cause of what it cannot read", async () => {
    for (const [text, cause, options] of [
      ['a,b\r\n"x\r\ny",z\r\np,"q\r\nr,s', /line 4: a quote that opens here is never closed/],
      ['a,b\nx,y\n"Grim" Wand,z', /line 3: text follows a closing quote/],
      ["a,b\nx,y\nSalt, Pepper,z\np,q", /line 3: a cell is in no column/],
      [`a,b\nx,y\n"${"z".repeat(MAX_ROW_LENGTH + 9)}`, /line 3: the row is over/],
      [clean, /no column "Cap". It has: id, Name, Hat/, { columns: ["Cap"] }],
      ["a,a\nx,y", /several columns named "a". Give a number: 1 or 2/, { columns: ["a"] }],
      [clean, /No column/, { skip: columns }],
      ["a,".repeat(2000), /over 1024 columns/],
      ["<!DOCTYPE html>\n<p>Sign in", /web page/],
      ["", /is empty/],
      [",,\n\n", /is empty/],
    ]) {
      expect(
        await read("t.csv", text, options).then(JSON.stringify, ({ message }) => message),
      ).to.match(cause);
    }
  });

  it("writes what a spreadsheet would run or rewrite as text", () => {
    const risky = [
      "=1+1",
      "+1",
      "-a",
      "@SUM(A1)",
      " =x",
      "\tx",
      "007",
      "1e5",
      "1/1",
      "1.50",
      "Mar 3",
      "TRUE",
      "50%",
      "9620376825407079",
      "'=x",
    ];
    expect(parse(csvLine(risky))).to.deep.equal([risky.map((text) => `'${text}`)]);
    const safe = ["Oak", "12", "-3.5", "0", "3d", "$$", "May", "'tis", "0x96a0195a", ""];
    expect(csvLine(safe)).to.equal(safe.join(","));
  });
});
