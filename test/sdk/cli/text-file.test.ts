import { expect } from "chai";
import { readList } from "../../../sdk/cli/input/text-file.js";
import { rejectionOf } from "../../support/fixtures.js";

describe("CLI: lists as people save them", () => {
  const words = ["café", "œuf “dur”", "zoo"];
  const clean = `${words.join("\n")}\n`;
  const utf16 = Buffer.from(`\ufeff${clean}`, "utf16le");
  const windows1252 = Buffer.from("caf\xe9\r\n\x9cuf \x93dur\x94\r\nzoo", "latin1");
  const read = (file, encoding, chunkSize = 1000) => {
    const bytes = Buffer.from(file);
    const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, at) =>
      bytes.subarray(at * chunkSize, (at + 1) * chunkSize),
    );
    return readList({ name: "list", chunks, encoding });
  };

  const variants = {
    "a byte-order mark": [`\ufeff${clean}`],
    "UTF-16LE": [utf16],
    "UTF-16BE": [Buffer.from(utf16).swap16()],
    "named UTF-16": [utf16.subarray(2), "utf-16le"],
    "named Windows-1252": [windows1252, "windows-1252"],
    "files joined with their byte-order marks": [words.map((word) => `\ufeff${word}\n`).join("")],
    CRLF: [words.join("\r\n")],
    CR: [words.join("\r")],
    "blank lines and stray spaces": ["\n \n\u00a0café \t\n\nœuf  “dur”\u200b\nzoo\n\x1a"],
    "decomposed accents": [clean.normalize("NFD")],
  };
  for (const [name, [file, encoding]] of Object.entries(variants)) {
    it(`reads ${name}, however it is cut into chunks`, async () => {
      for (const chunkSize of [1, 3, 1000])
        expect(await read(file, encoding, chunkSize)).to.deep.equal(words);
    });
  }

  it("names the line where another encoding was appended", async () => {
    const wide = (text) => Buffer.from(text, "utf16le");
    for (const added of [
      "Oak Shield\r\n",
      "Oak\n",
      "Дуб и щит\r\n",
      "金の竜\r\n",
      "\ufeffOak Shield\r\n",
    ]) {
      for (const [parts, cause] of [
        [[Buffer.from(clean), wide(added)], /line 4: the text is UTF-16 here/],
        [[utf16, Buffer.from(added)], /line 4: the text is UTF-8 here/],
      ]) {
        expect((await rejectionOf(read(Buffer.concat(parts)))).message, added).to.match(cause);
        expect((await rejectionOf(read(Buffer.concat(parts), undefined, 3))).message).to.match(
          /line [45]/,
        );
      }
    }
  });

  it("names the line of UTF-8 that stands between lines of UTF-16", async () => {
    for (const added of [
      "Золотой дракон\n",
      "Дуб\n",
      "金の竜\n",
      "Oak\n",
      "Café\n",
      "Hi there\n",
    ]) {
      for (const isSwapped of [false, true]) {
        const wide = (text) => Buffer.from(text, "utf16le")[isSwapped ? "swap16" : "subarray"]();
        // Big-endian, these four bytes are also two Chinese characters.
        if (isSwapped && added === "Oak\n") continue;
        const parts = [wide("\ufeffIron Sword\r\n"), Buffer.from(added), wide("Oak\r\n")];
        expect((await rejectionOf(read(Buffer.concat(parts)))).message, added).to.match(
          /line 2: the text is UTF-8 here/,
        );
      }
    }
  });

  it("takes no UTF-16 text for appended UTF-8", async () => {
    for (const last of ["上海", "晚上", "海上的风", "ਪੰਜਾਬੀ", "ગુજરાતી", "กรุงเทพ", "東京都"]) {
      for (const end of ["", "\n"]) {
        const file = Buffer.from(`\ufeffname\n${last}${end}`, "utf16le");
        expect(await read(file)).to.deep.equal(["name", last]);
        if (end) expect(await read(file.swap16())).to.deep.equal(["name", last]);
      }
    }
    // These last four bytes are also "fZN" and a line feed.
    const doubtful = Buffer.from("\ufeffname\n晚上", "utf16le").swap16();
    expect((await rejectionOf(read(doubtful))).message).to.include("add --encoding utf-16be");
    expect(await read(doubtful, "utf-16be")).to.deep.equal(["name", "晚上"]);
  });

  it("names the cause where it would have to guess", async () => {
    for (const [file, cause] of [
      [Buffer.concat([Buffer.from("a\r\nb\r\n"), windows1252]), /line 3: not UTF-8.*windows-1252/],
      [utf16.subarray(2), /UTF-16 with no byte-order mark/],
      [Buffer.from("Золотой\nдракон\n", "utf16le"), /no byte-order mark.*--encoding utf-16le/],
      [utf16.subarray(0, -1), /not valid UTF-16LE/],
      [Buffer.from("fffe000061000000", "hex"), /UTF-32/],
      ["PK\x03\x04", /workbook.*CSV UTF-8/],
      ["words\0", /not a text file/],
      ["\n<!DOCTYPE html>\n<p>Not found", /web page/],
      [" \n", /no words/],
      ["", /no words/],
      ["a".repeat(200_000), /line 1: the line is too long/],
    ]) {
      expect((await rejectionOf(read(file))).message).to.match(cause);
    }
  });
});
