import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { dictionaryRoot, toLabel } from "../../../sdk/evm/index.js";
import { encode } from "../../../sdk/index.js";
import { bytesOf, dictionaries, hex } from "../../support/fixtures.js";
import { CLI, run, scratchFolder, wordbin } from "../../support/processes.js";

const { english, bip39, trained } = dictionaries;
const COMMAND = [process.execPath, ...CLI].map((part) => `"${part}"`).join(" ");

describe("CLI: encode, decode and inspect", () => {
  const text = "Golden Dragon — №1";
  const payload = hex(encode(english, text));

  it("prints just the payload, and just the text", async () => {
    expect(await wordbin(["encode", text])).to.include({
      code: 0,
      stdout: `${payload}\n`,
      stderr: "",
    });
    expect(await wordbin(["decode", payload])).to.include({
      code: 0,
      stdout: `${text}\n`,
      stderr: "",
    });
  });

  it("pipes in every form", async () => {
    for (const format of ["base58", "base64", "label", "bin21"]) {
      const { bytes } = await wordbin(["encode", "--format", format, text]);
      const options = format === "bin21" ? ["--format", format] : [];
      expect((await wordbin(["decode", ...options], { input: bytes })).stdout).to.equal(
        `${text}\n`,
      );
    }
  });

  it("takes each of encode's names for a form", async () => {
    for (const format of ["0x", "base64url", "label", "narrow-label"]) {
      const { stdout: input } = await wordbin(["encode", "--format", format, "Golden Dragon"]);
      expect(await wordbin(["decode", "--format", format], { input })).to.include({
        stdout: "Golden Dragon\n",
        stderr: "",
      });
    }
  });

  it("names the flag that settles a doubt, and obeys it", async () => {
    const doubtful = "0x959087ff81e5463bffef1f0b";
    expect((await wordbin(["decode", doubtful])).stderr).to.include("--label or --no-label");
    for (const flags of [["--label"], ["--format", "narrow-label"]]) {
      const { stdout, stderr } = await wordbin(["inspect", "--json", ...flags, doubtful]);
      expect([JSON.parse(stdout).payloadBytes, stderr]).to.deep.equal([11, ""]);
    }
  });

  it("streams lines exactly, whatever ends them", async () => {
    const lines = ["one", "", "  two\t", ...Array.from({ length: 20_000 }, (_, at) => `é ${at}`)];
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "lines.txt"), `\ufeff${lines.join("\r\n")}`);
    const { stdout } = await wordbin(["encode", "--file", "lines.txt"], { cwd });
    expect(
      (await wordbin(["decode"], { input: stdout })).stdout === `${lines.join("\n")}\n`,
    ).to.equal(true);
  });

  it("takes all of its input as one item with --whole", async () => {
    for (const input of [Buffer.from("two\nlines\n"), Buffer.from(bytesOf("00ff0a80"))]) {
      const { stdout } = await wordbin(["encode", "--whole"], { input });
      const wrapped = stdout.replace(/..../g, "$&\n");
      expect(hex((await wordbin(["decode", "--whole"], { input: wrapped })).bytes)).to.equal(
        hex(input),
      );
    }
  });

  it("decodes a raw payload, or one saved as UTF-16, with --whole", async () => {
    for (const input of [
      Buffer.from(payload, "hex"),
      Buffer.from(`\ufeff${payload}\r\n`, "utf16le"),
    ]) {
      expect((await wordbin(["decode", "--whole"], { input })).stdout).to.equal(text);
    }
  });

  it("keeps the lines before one that is not UTF-8, and takes its encoding", async () => {
    const input = Buffer.from("zoo\ncaf\xe9\n", "latin1");
    const [first, second] = ["zoo", "café"].map((line) => `${hex(encode(english, line))}\n`);
    expect(await wordbin(["encode"], { input })).to.include({ code: 1, stdout: first });
    expect((await wordbin(["encode", "--encoding", "Windows-1252"], { input })).stdout).to.equal(
      first + second,
    );
  });

  it("uses the dictionary that it is given", async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "mine.json"), JSON.stringify(trained));
    for (const [name, dictionary] of [
      ["bip39", bip39],
      ["v1", dictionaries.v1],
      ["mine.json", trained],
    ]) {
      const expected = hex(encode(dictionary, "Iron Sword zoo zoo"));
      expect(
        (await wordbin(["encode", "-d", name, "Iron Sword zoo zoo"], { cwd })).stdout,
      ).to.equal(`${expected}\n`);
      expect((await wordbin(["decode", "-d", name, expected], { cwd })).stdout).to.equal(
        "Iron Sword zoo zoo\n",
      );
    }
  });

  it("prints JSON with no raw control character", async () => {
    const hostile = 'a"\x1b[2J\x9b\u202e';
    const encoded = (await wordbin(["encode", "--json", hostile])).stdout;
    const decoded = (await wordbin(["decode", "--json", JSON.parse(encoded).base58Payload])).stdout;
    expect(JSON.parse(decoded)).to.include({
      text: hostile,
      isWordBin: true,
      detectedFormat: "base58",
    });
    expect((encoded + decoded).replaceAll("\n", "")).to.not.match(/[\p{Cc}\u202e]/u);
  });

  it("escapes control characters on a terminal", function () {
    if (process.platform !== "linux") this.skip();
    const hostile = hex(encode(english, "a\x1b]0;title\x07\x9bb"));
    for (const command of ["decode", "inspect"]) {
      const { stdout } = spawnSync(
        "script",
        ["-qec", `${COMMAND} ${command} ${hostile}`, "/dev/null"],
        { encoding: "utf8" },
      );
      expect(stdout).to.include("a\\u001b]0;title\\u0007\\u009bb").and.not.include("\x1b]");
    }
  });

  it("reads foreign data as best it can, says so, and goes on", async () => {
    const { code, stdout, stderr } = await wordbin(["decode"], {
      input: `68656c6c6f21\n\n${payload}\n`,
    });
    expect([code, stdout]).to.deep.equal([1, `hello[raw:!]\n\n${text}\n`]);
    expect(stderr).to.match(/^Line 1: Not readable as WordBin/);
  });

  it("keeps the lines before one that fails", async () => {
    const { code, stdout, stderr } = await wordbin(["encode"], {
      input: `${text}\n${"a".repeat(20_000)}\nlast\n`,
    });
    expect([code, stdout]).to.deep.equal([1, `${payload}\n`]);
    expect(stderr).to.include("line 2: The text is over the limit");
  });

  it("ends quietly when its reader does", async () => {
    expect(await run("sh", ["-c", `yes zoo | ${COMMAND} encode | head -n 1`])).to.include({
      code: 0,
      stderr: "",
    });
  });

  it("shows a payload's pieces, and a dictionary's root", async () => {
    const phrase = encode(bip39, "Stock ridge");
    const { stdout } = await wordbin(["inspect", hex(phrase)]);
    expect(stdout)
      .to.match(/style +2 bits +01 +Sentence\npiece +11 bits +[01]{11} +"Stock"/)
      .and.include(toLabel(phrase));
    expect(
      JSON.parse((await wordbin(["inspect", "--json", "01ff0161"])).stdout).segments[1],
    ).to.include({ role: "literal", text: "a" });
    expect((await wordbin(["inspect", "--dict", "v1"])).stdout).to.include(
      dictionaryRoot(dictionaries.v1),
    );
    expect(JSON.parse((await wordbin(["inspect", "bip39", "--json"])).stdout)).to.include({
      root: dictionaryRoot(bip39),
      pages: 1,
    });
  });

  const mistakes = [
    [["encode", "--file", "absent.txt"], 1, "Cannot read absent.txt: no such file"],
    [["encode", "--file", "."], 1, "it is a folder"],
    [["encode", "--dict", "klingon", "a"], 1, 'No dictionary "klingon"'],
    [["encode", "--dict", "v2", "a"], 1, "wordbin build --version 2"],
    [["encode", "--format", "label", "Ж".repeat(40)], 1, "1 to 31 bytes"],
    [["encode", "--format", "bin21"], 2, "--json or --whole"],
    [["encode", "a", "--file", "b"], 2, "not both"],
    [["encode", "two", "words"], 2, "too many arguments"],
    [["encode", "--format", "morse", "a"], 2, "Allowed choices"],
    [["inspect", "0x96"], 1, "Not readable"],
    [["train", "a.txt", "--size", "5"], 2, "from 261 to 65536"],
    [["encode", "--encoding", "ebcdic"], 2, "Allowed choices"],
    [["frobnicate"], 2, "unknown command"],
    [[], 2, "Usage: wordbin"],
  ];
  for (const [args, exitCode, message] of mistakes) {
    it(`explains \`wordbin ${args.join(" ").slice(0, 40)}\``, async () => {
      const { code, stdout, stderr } = await wordbin(args);
      expect([code, stdout]).to.deep.equal([exitCode, ""]);
      expect(stderr)
        .to.include(message)
        .and.not.match(/^\s+at /m);
    });
  }
});
