// The built `wordbin/evm` and `wordbin/chain`, in projects that are not set up like this one.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { ROOT } from "../../support/fixtures.js";
import { run, scratchFolder, startAnvil } from "../../support/processes.js";

const node = (args, cwd) => run(process.execPath, args, { cwd });

describe("evm: the built entries", () => {
  it("shake down to what is imported", () => {
    const partsOf = (name) => {
      const stdin = { contents: `export { ${name} } from "wordbin/evm";`, resolveDir: ROOT };
      const [{ text }] = buildSync({
        stdin,
        bundle: true,
        format: "esm",
        write: false,
      }).outputFiles;
      const marks = { bytecode: "0x6080", ox: "oxlib", "BIP-39": "abandon" };
      return Object.keys(marks).filter((part) => text.includes(marks[part]));
    };
    expect(partsOf("toLabel, fromLabel, STORE_ADDRESS, buildWitness")).to.deep.equal([]);
    expect(partsOf("emitText")).to.deep.equal(["ox", "BIP-39"]);
    expect(partsOf("setup")).to.deep.equal(["bytecode", "ox"]);
  });

  it("bring no dictionary, nor does wordbin/core, where a bundler shakes no trees", () => {
    const hasLanguages = (entry) => {
      const stdin = { contents: `console.log(require("${entry}"));`, resolveDir: ROOT };
      const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
      return text.includes("Russian and Ukrainian");
    };
    const entries = ["wordbin/evm", "wordbin/core", "wordbin"];
    expect(entries.map(hasLanguages)).to.deep.equal([false, false, true]);
  });

  it("work with no TextDecoder", async () => {
    const anvil = await startAnvil();
    const script = `
      const { request: post } = await import("node:http");
      const client = { request: (body) => new Promise((resolve) => {
        post("${anvil.url}", { method: "POST", headers: { "content-type": "application/json" } }, async (response) => {
          resolve(JSON.parse(Buffer.concat(await response.toArray())).result);
        }).end(JSON.stringify({ jsonrpc: "2.0", id: 1, ...body }));
      }) };
      delete globalThis.TextDecoder;
      const evm = await import("wordbin/evm");
      const { bip39 } = await import("wordbin/bip39");
      await evm.setup(client, [bip39]);
      const { logs } = await evm.emitText(client, bip39, "zoo 竜", { store: evm.STORE_ADDRESS });
      const [{ text, payload }] = evm.decodeEvents(logs, { address: evm.STORE_ADDRESS, dictionaries: [bip39] });
      console.log(text, await evm.decodeOnChain(client, bip39, payload));`;
    const { stdout, stderr } = await node(["--input-type=module", "-e", script], ROOT).finally(
      anvil.close,
    );
    expect(stdout, stderr).to.equal("zoo 竜 zoo 竜\n");
  });

  for (const version of ["ethers/5.8.0", undefined]) {
    it(`say what they need beside ${version ?? "no ethers"}`, async () => {
      const folder = scratchFolder();
      const modules = join(folder, "node_modules");
      for (const name of ["dist", "package.json"])
        cpSync(join(ROOT, name), join(modules, "wordbin", name), { recursive: true });
      if (version) {
        mkdirSync(join(modules, "ethers"));
        writeFileSync(join(modules, "ethers/index.js"), `exports.version = "${version}";`);
      }
      const [imported, required, command, evm] = await Promise.all([
        node(["--input-type=module", "-e", 'import "wordbin/chain";'], folder),
        node(["-e", 'require("wordbin/chain");'], folder),
        node(
          [join(modules, "wordbin/dist/cli/wordbin.js"), "deploy", "--rpc", "http://127.0.0.1:1"],
          folder,
        ),
        node(["-e", 'require("wordbin/evm"); import("wordbin/evm");'], folder),
      ]);
      expect(imported.stderr).to.match(/^Error.*needs.ethers.6/m);
      expect(required.stderr).to.match(/^Error: wordbin\/chain needs ethers 6/m);
      expect(command.stderr).to.match(/^error: This command needs ethers 6.*\n$/);
      expect(evm).to.include({ code: 0, stderr: "" });
    });
  }
});
