// Compiles and runs the examples in the README and the docs, against the built package.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { ContractFactory } from "ethers";
import solc from "solc";
import { buildWitness, textHash, toLabel } from "../../sdk/evm/index.js";
import { encode } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dictionaries, rejectionOf, ROOT } from "../support/fixtures.js";
import { run, scratchFolder, startAnvil } from "../support/processes.js";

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
  const withNode = (source) => source.replaceAll("http://127.0.0.1:8545", anvil.url);

  describe("TypeScript", () => {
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
    it(`shows what the commands in ${page} print`, async () => {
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

  it("has Solidity that compiles and does what it says", async () => {
    const sources = PAGES.flatMap((page) => blocksOf(page, "solidity")).map((block, at) => [
      `${at}.sol`,
      { content: `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.27;\n${block}` },
    ]);
    const selection = Object.fromEntries(
      sources.map(([name]) => [name, { "*": ["abi", "evm.bytecode.object"] }]),
    );
    const input = {
      language: "Solidity",
      sources: Object.fromEntries(sources),
      settings: { outputSelection: selection },
    };
    const resolve = (path) => ({
      contents: readFileSync(
        join(ROOT, path.startsWith("wordbin/") ? path.slice(8) : `node_modules/${path}`),
        "utf8",
      ),
    });
    const { errors = [], contracts } = JSON.parse(
      solc.compile(JSON.stringify(input), { import: resolve }),
    );
    expect(errors.map(({ formattedMessage }) => formattedMessage)).to.deep.equal([]);

    const {
      signers: [signer],
      store,
    } = await sharedChain();
    const compiled = Object.assign({}, ...Object.values(contracts));
    expect(compiled).to.have.all.keys("Names", "Handles", "Banner");
    const deploy = (name, ...args) =>
      new ContractFactory(compiled[name].abi, compiled[name].evm.bytecode.object, signer).deploy(
        ...args,
      );
    const payload = encode(dictionaries.english, "Salt & Pepper");

    const names = await deploy("Names", store);
    await names.setName(toLabel(payload));
    expect(await names.nameOf(signer)).to.equal("Salt & Pepper");

    const handles = await deploy("Handles");
    await handles.claim(payload, buildWitness(dictionaries.english, payload));
    expect(await handles.ownerOf(textHash("Salt & Pepper"))).to.equal(signer.address);
    expect(
      (await rejectionOf(handles.claim(Buffer.from("\x94Salt & Pepper", "latin1"), "0x"))).message,
    ).to.include("taken");

    expect(await (await deploy("Banner", store, payload)).svgText()).to.equal(
      "<text>Salt &amp; Pepper</text>",
    );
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
