import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildDictionary, trainDictionary } from "../../../sdk/index.js";
import { dataPath, dictionaries, vectorFile } from "../../support/fixtures.js";
import { scratchFolder, serve, wordbin } from "../../support/processes.js";

describe("CLI: build and train", () => {
  let cwd, server;
  const cli = (args, input = "") => wordbin(args, { cwd, input });
  const installed = (name) => JSON.parse(readFileSync(join(cwd, "data", name), "utf8"));
  const files = () => readdirSync(join(cwd, "data"));

  before(async () => {
    server = await serve(({ url }, response) => {
      if (url === "/words") response.end("red\ngreen\n");
      else if (url === "/page")
        response.writeHead(200, { "content-type": "text/html" }).end("Sign in");
      else if (url === "/cut")
        response.writeHead(200, { "content-length": 999 }).write("red\n", () => response.destroy());
      else response.writeHead(404).end("missing");
    });
  });
  after(() => server.close());
  beforeEach(() => {
    cwd = scratchFolder();
    writeFileSync(join(cwd, "words.txt"), "Red\r\ngreen\r\n");
  });

  it("builds v1, by its flag or by asking", async () => {
    for (const [args, input] of [[["--version", "1"]], [[], "1\n"]]) {
      expect(await cli(["build", ...args], input)).to.include({
        code: 0,
        stdout: "data/dict-v1-bip39.json\n",
      });
      expect(installed("dict-v1-bip39.json")).to.deep.equal(dictionaries.v1);
    }
    expect(files()).to.have.length(1);
  });

  it("builds a custom list from a file, a URL or an answer", async () => {
    const { words } = await buildDictionary(["red", "green"]);
    for (const [args, input] of [
      [["--custom", "words.txt"]],
      [["--custom", `${server.url}/words`]],
      [[], "3\nwords.txt\n"],
    ]) {
      expect((await cli(["build", ...args], input)).code).to.equal(0);
      expect(installed("dict-v3-custom.json")).to.deep.include({ version: 3, words });
    }
    const payload = (await cli(["encode", "--dict", "3", "green red"])).stdout;
    expect((await cli(["decode"], payload)).stdout).to.equal("green red\n");
  });

  it("builds from the words of a list, or refuses it, and never learns its marks", async () => {
    const { words } = await buildDictionary(["red", "green"]);
    for (const list of ['"word"\n"red"\n"green"\n', '{"red":1,"green":1}']) {
      expect((await cli(["build", "--custom", "-"], list)).code).to.equal(0);
      expect(installed("dict-v3-custom.json").words).to.deep.equal(words);
    }
    for (const list of ["red,green", "['red', 'green']"]) {
      const { code, stderr } = await cli(["build", "--custom", "-"], list);
      expect([code, stderr.includes("--table lines")]).to.deep.equal([1, true]);
    }
    expect((await cli(["build", "--custom", "-"], "red\n")).stderr).to.include("from 1 word\n");
  });

  it("trains on whole lines that hold a delimiter, with a hint", async () => {
    const lines = ["AK-47 | Redline", "AWP | Asiimov", "M4A4 | Howl"];
    const { stderr } = await cli(["train", "-", "--out", "data/a.json"], lines.join("\n"));
    expect(installed("a.json")).to.deep.equal(await trainDictionary(lines));
    expect(stderr).to.include("--table csv").and.include("3 texts");
  });

  it("keeps a dictionary that it replaces", async () => {
    await cli(["build", "--custom", "words.txt"]);
    const first = installed("dict-v3-custom.json");
    expect((await cli(["build", "--custom", "-"], "blue\n")).stderr).to.include("is kept as");
    expect(installed(files().find((name) => name.startsWith("replaced-")))).to.deep.equal(first);
  });

  it("damages nothing when a download or a list is bad", async () => {
    await cli(["build", "--custom", "words.txt"]);
    const before = installed("dict-v3-custom.json");
    for (const [args, exitCode, cause] of [
      [["--custom", `${server.url}/absent`], 1, "answered 404"],
      [["--custom", `${server.url}/page`], 1, "HTML page"],
      [["--custom", `${server.url}/cut`], 1, "Cannot download"],
      [["--version", "2", "--from", `${server.url}/words`], 1, "not v2's word list"],
      [["--version", "7"], 2, "--custom"],
      [["--version", "1", "--custom", "words.txt"], 2, "3 to 127"],
      [["--version", "1", "--from", "words.txt"], 2, "--from is for version 2"],
      [[], 2, "Nothing was chosen"],
    ]) {
      const { code, stderr } = await cli(["build", ...args]);
      expect(code, stderr).to.equal(exitCode);
      expect(stderr)
        .to.include(cause)
        .and.not.match(/^\s+at /m);
    }
    expect([files(), installed("dict-v3-custom.json")]).to.deep.equal([
      ["dict-v3-custom.json"],
      before,
    ]);
  });

  it("builds v1 and v2 offline, and then reads v2's payloads", async function () {
    expect(
      (await cli(["build", "--all", "--from", dataPath(this, "wordlists/dwyl-words.txt")])).code,
    ).to.equal(0);
    expect(files()).to.deep.equal(["dict-v1-bip39.json", "dict-v2-dwyl.json"]);
    const { exact } = vectorFile("classic-v2");
    const column = (key) => exact.map((vector) => `${vector[key]}\n`).join("");
    expect((await cli(["decode"], column("hex"))).stdout).to.equal(column("text"));
    expect((await cli(["encode", "--dict", "v2"], column("text"))).stdout).to.equal(column("hex"));
  });

  it("trains what the SDK trains, and installs it where decode finds it", async () => {
    const expected = await trainDictionary(["Red", "green"], { tag: 0x11, size: 300 });
    const { stdout, stderr } = await cli(["train", "words.txt", "--tag", "0x11", "--size", "300"]);
    expect([stdout, installed("dict-9711.json")]).to.deep.equal([
      "data/dict-9711.json\n",
      expected,
    ]);
    expect(stderr).to.include("Training 100%");
    const payload = (await cli(["encode", "--dict", stdout.trim(), "green green"])).stdout;
    expect((await cli(["decode"], payload)).stdout).to.equal("green green\n");

    expect((await cli(["train", "-", "--tag", "17"], "other\n")).stderr).to.include("another tag");
    expect(installed("dict-9711.json")).to.deep.equal(expected);
    expect((await cli(["train", "words.txt", "--out", "words.txt/x.json"])).stderr).to.include(
      "Cannot write",
    );
  });
});
