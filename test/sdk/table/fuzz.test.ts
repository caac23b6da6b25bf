// Random tables, written as programs write them and cut into random chunks. `npm run fuzz` runs more.
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { csvLine } from "../../../sdk/table/csv/write.js";
import { readFolder } from "../../../sdk/table/folder.js";
import { TableError } from "../../../sdk/table/table.js";
import { FUZZ_CASES, FUZZ_SEED } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";
import { collect, read } from "./tables.js";

const CASES = FUZZ_CASES / 16;
const MARKS = [..."ab1 ,;|\t\"'=-#\n\ré🚀\ufeff\u00a0\0`{}[]:\\"];

function cellOf(random) {
  if (random.below(2)) return random.text(3);
  return Array.from({ length: random.below(5) }, () => random.pick(MARKS)).join("");
}

/** No row is blank, as those are passed over. */
function tableOf(random) {
  const columns = Array.from({ length: 2 + random.below(4) }, (_, at) => `column ${at}`);
  const rows = Array.from({ length: 1 + random.below(8) }, () => columns.map(() => cellOf(random)));
  for (const row of rows) row[random.below(row.length)] ||= "x";
  return { columns, rows };
}

const objectsOf = ({ columns, rows }) =>
  rows.map((row) => Object.fromEntries(row.map((cell, at) => [columns[at], cell])));
const csvOf = ({ columns, rows }, delimiter) =>
  [columns, ...rows].map((row) => csvLine(row, delimiter)).join("\n");
const jsonOf = (table, random) =>
  random.pick([
    (objects) => JSON.stringify(objects, null, random.below(3)),
    (objects) => JSON.stringify({ count: objects.length, rows: objects }),
    (objects) => objects.map((each) => JSON.stringify(each)).join(random.pick(["\n", "\r\n\r\n"])),
  ])(objectsOf(table));

describe("tables: fuzzing the readers", function () {
  this.timeout(0);

  function fuzz(title, check) {
    it(`${title}, ${CASES} times`, async () => {
      const random = new Random(FUZZ_SEED + title.length);
      for (let count = 0; count < CASES; count++) {
        const options = {
          chunkLength: random.pick([5, 31, 1000, 1000]),
          once: random.below(2) === 0,
        };
        await check(tableOf(random), random, options);
      }
    });
  }

  fuzz(
    "reads back the CSV that it writes, where no cell is a formula",
    async (table, random, options) => {
      const delimiter = random.pick([",", ";", "\t"]);
      const text = csvOf(table, delimiter);
      expect(await read("t.csv", text, options), text).to.deep.include(table);
      for (const cell of parse(text, { delimiter, record_delimiter: "\n" }).flat()) {
        if (!/^-[\d.]+$/.test(cell)) expect(cell).to.not.match(/^[=+\-@\t\r]/);
      }
    },
  );

  fuzz(
    "reads a sheet with a title, empty rows and CRLF as the clean file",
    async (table, random, options) => {
      const { columns } = table;
      const rows = table.rows.map((row) => row.map((cell) => cell.replaceAll("\r", "?")));
      const blank = columns.map(() => "");
      const sheet = [
        ...(random.below(2) ? [["Spring drop", ...blank.slice(1)], blank] : []),
        columns,
        ...rows.flatMap((row) => (random.below(4) ? [row] : [blank, row])),
      ];
      const delimiter = random.pick([",", ";", "\t"]);
      const text = sheet
        .map((row) => `${csvLine(row, delimiter)}\n`)
        .join("")
        .replaceAll("\n", "\r\n");
      expect(await read("t.csv", text, options), text).to.deep.include({ columns, rows });
    },
  );

  fuzz("reads JSON and JSON Lines exactly", async (table, random, options) => {
    const text = jsonOf(table, random);
    expect(await read(random.pick(["t.json", "t"]), text, options), text).to.deep.include(table);
  });

  fuzz(
    "lines up the traits of a folder, in whatever order they stand",
    async ({ columns, rows }, random) => {
      const files = rows.map((row) => {
        const attributes = row.map((value, at) => ({ trait_type: columns[at], value }));
        if (random.below(2)) attributes.reverse();
        return JSON.stringify({ attributes: attributes.filter(({ value }) => value) });
      });
      const folder = {
        name: "meta",
        fileNames: files.map((_, at) => `${at + 7}.json`).sort(),
        read: (name) => [files[parseInt(name) - 7]],
      };
      const found = await collect(await readFolder(folder));
      const cellsOf = (row) => columns.map((name) => row[found.columns.indexOf(name)] ?? "");
      expect(found.rows.map(cellsOf)).to.deep.equal(rows);
    },
  );

  fuzz("gives even rows or a table's error for a damaged file", async (table, random, options) => {
    const characters = [...(random.below(2) ? csvOf(table, ",") : jsonOf(table, random))];
    for (let count = 1 + random.below(3); count > 0; count--) {
      characters.splice(
        random.below(characters.length),
        random.pick([0, 1, 40]),
        random.pick(MARKS),
      );
    }
    const [name, text] = [
      random.pick(["t.csv", "t.tsv", "t.json", "t.jsonl", "t"]),
      characters.join(""),
    ];
    const result = await read(name, text, options).catch((error) => error);
    if (result instanceof Error) expect(result, text).to.be.instanceOf(TableError);
    else for (const row of result.rows) expect(row, text).to.have.length(result.columns.length);
  });
});
