import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { russian } from "../../sdk/dictionary/languages/russian.js";
import { buildWitness, dictionaryRoot, emitCall, VERIFIER_ADDRESS } from "../../sdk/evm/index.js";
import { dictionaries } from "../support/fixtures.js";
import { projectWith, succeed, tarballFor } from "./projects.js";

const APP = `
  import { decode, decodeRecord, encodeBest, encodeRecord, inspectPayload, WordBin } from "wordbin";
  import { english } from "wordbin/english";
  import { buildWitness, dictionaryRoot, emitCall, VERIFIER_ADDRESS } from "wordbin/evm";
  import { japanese } from "wordbin/languages/japanese";

  async function main() {
    const wordbin = await WordBin.create();
    const payload = encodeBest([english, japanese], "金の竜");
    let refusal;
    try { decode(english, "94eda080"); } catch (error) { refusal = error.name; }
    return [
      (await wordbin.decode("lqAZWg==")).text,
      (await wordbin.decode(payload)).text,
      (await wordbin.decode("0158a6ad06fa")).text,
      (await wordbin.decode("9461f09f98ff")).text,
      inspectPayload(japanese, payload).map(({ role, text }) => (role === "piece" ? text : "")).join(""),
      decodeRecord(english, encodeRecord(english, ["\\ufeffé", "🚀"])),
      refusal,
      [dictionaryRoot(english), buildWitness(english, "96a0195a"), emitCall(VERIFIER_ADDRESS, english, "gm")],
    ];
  }
  main().then((result) => console.log(JSON.stringify(result)), (error) => console.log(error.stack));`;

const REACT_NATIVE = [
  "metro@0.88.2",
  "@react-native/metro-babel-transformer@0.89.1",
  "@babel/core@7",
  "@babel/runtime@7",
];
const METRO_CONFIG = `module.exports = {
  maxWorkers: 1,
  cacheStores: [],
  resolver: { useWatchman: false },
  transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
};`;

/** As common polyfills are: it ignores its options, and drops a byte-order mark. */
class LenientDecoder {
  decode(bytes) {
    return new TextDecoder().decode(bytes);
  }
}

describe("the package on other runtimes", function () {
  this.timeout(900_000);
  const { english } = dictionaries;
  const expected = JSON.stringify([
    ...["Golden Dragon", "金の竜", "cry math", "a\ufffd\ufffd", "金の竜", ["\ufeffé", "🚀"]],
    "InvalidPayloadError",
    [
      dictionaryRoot(english),
      buildWitness(english, "96a0195a"),
      emitCall(VERIFIER_ADDRESS, english, "gm"),
    ],
  ]);
  let folder;

  before(async function () {
    const files = {
      "app.js": APP,
      "core.js": 'import "wordbin/core"; import "wordbin/evm"; import "wordbin/english";',
      "data/README": "A folder that may not be read.",
      "metro.config.cjs": METRO_CONFIG,
    };
    folder = await projectWith([await tarballFor(this), ...REACT_NATIVE], files);
  });

  async function bundleOf(entry) {
    await succeed(
      "npx",
      ["metro", "build", entry, "-O", "bundle.js", "-c", "metro.config.cjs", "-p", "ios"],
      folder,
    );
    return readFileSync(join(folder, "bundle.js"), "utf8");
  }

  it("brings Metro only the dictionaries imported, through wordbin/core", async () => {
    const bundle = await bundleOf("core.js");
    const holds = ({ description }) => bundle.includes(description);
    expect([english, russian].map(holds)).to.deep.equal([true, false]);
  });

  it("bundles with Metro, and runs with no TextDecoder or a lenient one", async () => {
    const bundle = await bundleOf("app.js");
    for (const decoder of [{}, { TextDecoder: LenientDecoder }]) {
      const printed = await new Promise((log) => {
        const hermes = { TextEncoder, atob, btoa, setTimeout, console: { log } };
        runInNewContext(bundle, { ...hermes, ...decoder });
      });
      expect(printed).to.equal(expected);
    }
  });

  it("runs with no right to read any file but its own", async () => {
    const allowed = ["app.js", "package.json", "node_modules"].map(
      (path) => `--allow-fs-read=${join(folder, path)}`,
    );
    expect(
      await succeed(process.execPath, ["--permission", ...allowed, "app.js"], folder),
    ).to.equal(expected);
  });

  it("installs beside ethers 5 and OpenZeppelin 4, and says what it cannot serve", async function () {
    const beside = await projectWith(
      ["ethers@5", "@openzeppelin/contracts@4.9.6", await tarballFor(this)],
      { "app.js": APP },
    );
    expect(await succeed(process.execPath, ["app.js"], beside)).to.equal(expected);
    const attempts = ['import("wordbin/chain")', '(async () => require("wordbin/chain"))()'];
    for (const attempt of attempts) {
      const script = `${attempt}.catch((error) => console.log(error.message))`;
      expect(
        await succeed(process.execPath, ["--input-type=commonjs", "-e", script], beside),
      ).to.include("needs ethers 6");
    }
  });
});
