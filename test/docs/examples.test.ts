// Compiles and runs the examples in the README and the docs, against the built package.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { ContractFactory } from "ethers";
import { buildWitness, textHash, toNarrowLabel } from "../../sdk/evm/index.js";
import { encode, encodeRecord } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dictionaries, rejectionOf, ROOT } from "../support/fixtures.js";
import { jsonOf } from "../support/metadata.js";
import { run, scratchFolder, startAnvil } from "../support/processes.js";
import { describeSlowly, slowly } from "../support/slow.js";
import { compile } from "../support/solidity.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(
    (match) => match[1],
  );

describe("the docs", () => {
  let anvil;
  before(async () => (anvil = await startAnvil()));
  after(() => anvil.close());
  // The contracts have one address, so a page would find the events of the pages before it.
  afterEach(() =>
    fetch(anvil.url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "anvil_reset", params: [] }),
    }),
  );
  const withNode = (source) => source.replaceAll("http://127.0.0.1:8545", anvil.url);

  describeSlowly("TypeScript", () => {
    // Inside the package, so that "wordbin" resolves to the build. A page's blocks are one module.
    const folder = join(ROOT, "cache/docs");
    const pages = PAGES.filter((page) => blocksOf(page, "ts").length > 0);
    const moduleOf = (page) => join(folder, `${page.replace("/", "-")}.ts`);

    before(() => {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder, { recursive: true });
      for (const page of pages) {
        const source = blocksOf(page, "ts")
          .join("\n")
          .replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepEqual($1, $2);");
        writeFileSync(
          moduleOf(page),
          `import { strict as assert } from "node:assert";\n${withNode(source)}`,
        );
      }
      writeFileSync(
        join(folder, "tsconfig.json"),
        '{ "extends": "../../tsconfig.json", "include": ["."] }',
      );
    });

    it("type-checks", async () => {
      expect(
        await run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", folder]),
      ).to.include({ code: 0, stdout: "" });
    });

    for (const page of pages) {
      it(`runs in ${page}`, async () => {
        const { code, stderr } = await run(
          process.execPath,
          ["--import", import.meta.resolve("tsx"), moduleOf(page)],
          { cwd: scratchFolder() },
        );
        expect(code, stderr).to.equal(0);
      });
    }
  });

  for (const page of PAGES.filter((each) => blocksOf(each, "console").length > 0)) {
    slowly(`shows what the commands in ${page} print`, async () => {
      const cwd = scratchFolder();
      for (const step of blocksOf(page, "console").join("").split(/^\$ /m).slice(1)) {
        const [command, ...output] = step.split("\n");
        const script = withNode(command).replaceAll(
          "npx wordbin",
          `"${process.execPath}" "${ROOT}/dist/cli/wordbin.js"`,
        );
        expect(await run("sh", ["-c", script], { cwd }), command).to.include({
          code: 0,
          stdout: output.join("\n"),
        });
      }
    });
  }

  describe("Solidity", () => {
    const { english } = dictionaries;
    const payload = encode(english, "Salt & Pepper");
    let compiled, signer;
    before(async () => {
      const sources = PAGES.flatMap((page) => blocksOf(page, "solidity")).map((block, at) => [
        `${at}.sol`,
        `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.27;\n${block}`,
      ]);
      compiled = compile(Object.fromEntries(sources), (path) =>
        textOf(path.startsWith("wordbin/") ? path.slice(8) : `node_modules/${path}`),
      );
      [signer] = (await sharedChain()).signers;
    });
    const deploy = (name, ...args) => {
      const { abi, bytecode } = compiled.contracts[name];
      return new ContractFactory(abi, bytecode, signer).deploy(...args);
    };

    it("compiles, with a warning only for the size of the Foundry test", () => {
      expect(compiled.errors.filter((error) => !error.includes("contract SomeTest"))).to.deep.equal(
        [],
      );
      expect(compiled.contracts).to.have.all.keys(
        ...["Names", "Handles", "Banner", "Pets", "Profiles", "Describer", "SomeTest"],
      );
    });

    it("keeps and shows a name, or none", async () => {
      const [names, pets] = [await deploy("Names"), await deploy("Pets")];
      expect([await names.nameOf(signer), await pets.nameOf(1)]).to.deep.equal(["", ""]);
      await names.setName(payload);
      await pets.adopt(1, toNarrowLabel(payload));
      expect([await names.nameOf(signer), await pets.nameOf(1)]).to.deep.equal(
        Array(2).fill("Salt & Pepper"),
      );
      expect(await (await deploy("Banner", payload)).svgText()).to.equal(
        "<text>Salt &amp; Pepper</text>",
      );
    });

    it("gives a text one owner, whichever payload says it", async () => {
      const handles = await deploy("Handles");
      await handles.claim(payload, buildWitness(english, payload));
      expect(await handles.ownerOf(textHash("Salt & Pepper"))).to.equal(signer.address);
      expect(
        (await rejectionOf(handles.claim(Buffer.from("\x94Salt & Pepper", "latin1"), "0x")))
          .message,
      ).to.include("taken");
    });

    it("edits a record, and describes a token", async () => {
      const profiles = await deploy("Profiles");
      expect(await profiles.cityOf(signer)).to.equal("");
      const record = encodeRecord(english, ["Otter", "", "Paris"]);
      await profiles.setProfile(record);
      await profiles.moveTo(encode(english, "Rome"));
      expect([await profiles.cityOf(signer), await profiles.profileOf(signer)]).to.deep.equal([
        "Rome",
        ["Otter", "", "Rome"],
      ]);

      const types = encodeRecord(english, ["Kind", "Job"]);
      const uri = await (
        await deploy("Describer")
      ).describe(payload, types, encodeRecord(english, ["Otter", ""]));
      expect(jsonOf(uri)).to.deep.include({
        name: "Salt & Pepper",
        attributes: [{ trait_type: "Kind", value: "Otter" }],
      });
    });
  });

  it("links only to files and headings that exist", () => {
    for (const page of PAGES) {
      for (const [link, path, anchor] of textOf(page).matchAll(
        /\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g,
      )) {
        const target = path ? join(dirname(page), path) : page;
        expect(existsSync(join(ROOT, target)), link).to.equal(true);
        if (anchor)
          expect(textOf(target).toLowerCase().replaceAll(" ", "-"), link).to.include(
            `#-${anchor}\n`,
          );
      }
    }
  });
});
