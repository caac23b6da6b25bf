import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { english } from "../../sdk/dictionary/english.js";
import { toHex } from "../../sdk/evm/index.js";
import { encodeRecord } from "../../sdk/index.js";
import { scratchFolder, wordbin } from "../support/processes.js";
import { describeSlowly } from "../support/slow.js";
import {
  chooseFiles,
  drop,
  expectNoInjection,
  expectNoOverflow,
  MARKUP,
  PHONE,
  press,
  shows,
  textsOf,
  useChromium,
} from "./browser.js";
import { useSite } from "./site.js";

const COLUMNS = ["Hat", "Weapon"];
const ROWS = [
  ["Golden Crown", "Sword of the North, broken"],
  ["", "Silver Dagger"],
  ["Leather Hood", 'The "Old" Hunting Bow'],
];
const RECORDS = ROWS.map((row) => toHex(encodeRecord(english, row)));
const OBJECTS = ROWS.map(([Hat, Weapon]) => ({ Hat, Weapon }));
const TOKENS = Object.fromEntries(
  ROWS.map((row, at) => {
    const attributes = row.map((value, column) => ({ trait_type: COLUMNS[column], value }));
    return [`${9 + at}.json`, JSON.stringify({ name: `Hero ${at}`, attributes })];
  }),
);

const csvOf = (delimiter, end = "\n") =>
  [COLUMNS, ...ROWS]
    .map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(delimiter))
    .join(end);

describeSlowly("playground: tables", () => {
  const open = useChromium();
  const site = useSite();

  async function expectRecords(page, name) {
    await shows(page, "#records-note:visible", `${name}: 3 rows`);
    expect(await textsOf(page, "#records th"), name).to.deep.equal(COLUMNS);
    expect(await textsOf(page, "#records .texts td"), name).to.deep.equal(ROWS.flat());
    expect(await textsOf(page, "#records code"), name).to.deep.equal(RECORDS);
  }

  it("shows pasted cells as records, and takes a choice of columns", async () => {
    const page = await open(site.url);
    await page.fill("#table-text", csvOf("\t"));
    await expectRecords(page, "Your table");
    await shows(page, "#estimate-method", "Training needs");

    await page.click("#table-options summary");
    await page.fill("#table-columns", "hats");
    await page.keyboard.press("Enter");
    await shows(page, "#table-status.error", 'no column "hats". It has: Hat, Weapon');
    expect(await page.isVisible("#records")).to.equal(false);
    await page.fill("#table-columns", "weapon");
    await page.keyboard.press("Enter");
    await shows(page, "#owned:visible", "A narrow label");
    expect(await textsOf(page, "#records th")).to.deep.equal(["Weapon"]);
  });

  it("reads a dropped folder of metadata files, in the order of their numbers", async () => {
    const folder = scratchFolder();
    for (const [name, json] of Object.entries(TOKENS)) writeFileSync(join(folder, name), json);
    writeFileSync(join(folder, "cover.png"), "\x89PNG\0");
    const page = await open(site.url);
    await drop(page, "h1", folder);
    await expectRecords(page, folder.split("/").at(-1));
    await shows(page, "#table-notes", /also has name.*under Options/);
  });

  it("gives the same records however the table was saved", async () => {
    const page = await open(site.url);
    for (const [name, content] of Object.entries({
      "plain.csv": csvOf(","),
      "excel.csv": `\ufeffMy heroes;\r\n;\r\n${csvOf(";", "\r\n")}\r\n;\r\n`,
      "unicode.txt": Buffer.from(`\ufeff${csvOf("\t", "\r\n")}`, "utf16le"),
      "array.json": JSON.stringify(OBJECTS, null, 2),
      "lines.jsonl": OBJECTS.map((each) => `\ufeff${JSON.stringify(each)}`).join("\n"),
    })) {
      await chooseFiles(page, "table", { [name]: content });
      await expectRecords(page, name);
      expect(await page.textContent("#table-notes")).not.to.include("--");
    }
    await chooseFiles(page, "table", TOKENS);
    await expectRecords(page, "The files");
  });

  it("gives the command line's estimate and recommendation, with progress", async () => {
    const page = await open(site.url);
    await press(page, "Try an example table");
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "table.csv"), await page.inputValue("#table-text"));
    const { stdout } = await wordbin(["estimate", "table.csv", "--json"], { cwd });
    const { ways, recommendation } = JSON.parse(stdout);

    await shows(page, "#recommendation:visible", recommendation.text);
    expect(await textsOf(page, "#ways td:last-child")).to.deep.equal(
      ways.map(({ gas }) => gas.toLocaleString("en-US")),
    );
    expect(recommendation.way).to.equal("records");
    await shows(page, "#ways .best", "A record");
    await shows(page, "#table-notes", /Left out.*: ID/);
    expect(await page.getAttribute("#table-progress", "value")).to.equal("1");
  });

  it("says what is wrong with a table, and can be cancelled", async () => {
    const page = await open(site.url);
    for (const [files, message] of [
      [
        { "a.csv": `a,b\n1,2\n3,4\n5,6\n7,8,9` },
        /a.csv, line 5: a cell is in no column.*under Options/,
      ],
      [{ "a.json": `[{"a": "b"}, {"a"` }, /^a.json/],
      [{ "a.csv": "a,b", "b.csv": "a,b" }, "Choose one table"],
    ]) {
      await chooseFiles(page, "table", files);
      await shows(page, "#table-status.error", message);
    }
    // The worker is held back, so the work cannot end first.
    await page.route("**/table-worker.js", () => {});
    await press(page, "Try an example table");
    await press(page, "Cancel");
    await shows(page, "#table-status", "Cancelled");
  });

  it("keeps markup as text, and fits a phone", async () => {
    const page = await open(site.url, PHONE);
    const row = { [MARKUP]: MARKUP, Long: "W".repeat(500), Name: "דרקון זהב" };
    await chooseFiles(page, "table", { [`${MARKUP}.json`]: JSON.stringify([row, row]) });
    await shows(page, "#recommendation:visible", /\w/);
    await shows(page, "#records td", MARKUP.slice(0, 50));
    await expectNoInjection(page);
    await expectNoOverflow(page);
  });
});
