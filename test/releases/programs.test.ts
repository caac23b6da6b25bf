// A program written against a release keeps working.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { Interface } from "ethers";
import { artifacts } from "hardhat";
import ts from "typescript";
import { declarationsOf } from "../../scripts/release/declarations.js";
import { surfaceOf } from "../../scripts/release/surface.js";
import { storeAbi, verifierAbi } from "../../sdk/evm/index.js";
import { ROOT } from "../support/fixtures.js";
import { releases } from "../support/releases.js";

const FOLDER = join(ROOT, "cache/releases");

/** The unions in results that may gain members, for kinds of input that a release refused. */
const GROWING = /(?<=\b(detectedFormat|role|errorName): )[^;,)]+/g;

function writeDeclarations(name, declarations) {
  for (const [path, text] of Object.entries(declarations)) {
    mkdirSync(dirname(join(FOLDER, name, path)), { recursive: true });
    writeFileSync(join(FOLDER, name, path), text.replace(GROWING, "string"));
  }
}

/** Each of the release's exports that today's cannot stand in for. */
function brokenTypes(version, entries) {
  const pathsOf = (entry) => [version, "today"].map((name) => join(FOLDER, name, `${entry}.d.ts`));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 };
  const program = ts.createProgram(entries.flatMap(pathsOf), { ...options, types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (path) =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
        .map((each) => [
          each.name,
          each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
        ]),
    );
  const fits = (from, to) => checker.isTypeAssignableTo(from, to);

  return entries.flatMap((entry) => {
    const [then, today] = pathsOf(entry).map(exportsOf);
    expect(then.size, entry).to.be.above(0);
    const isKept = ([name, old]) => {
      if (!today.has(name)) return false;
      // An ABI is a tuple, which may grow; its entries are compared below.
      if (name.endsWith("Abi")) return true;
      const symbols = [today.get(name), old];
      if (old.flags & ts.SymbolFlags.Value)
        return fits(...symbols.map((symbol) => checker.getTypeOfSymbol(symbol)));
      // The functions decide which way a type must fit, as they take it or return it.
      const types = symbols.map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
      return fits(...types) || fits(...types.toReversed());
    };
    return [...then].filter((pair) => !isKept(pair)).map(([name]) => `${entry}: ${name}`);
  });
}

describe("programs written against a release", () => {
  let today;
  before(async () => {
    today = await surfaceOf(ROOT);
    writeDeclarations("today", declarationsOf(ROOT));
  });

  for (const { version, surface, declarations, contracts } of releases) {
    it(`find each export, flag and library function of ${version}`, () => {
      for (const [place, names] of Object.entries(surface)) {
        expect(today[place], place).to.include.members(names);
      }
    });

    it(`type-check as they did with ${version}`, () => {
      writeDeclarations(version, declarations);
      const entries = Object.keys(surface).flatMap((place) => /^dist\/(.+)/.exec(place)?.[1] ?? []);
      expect(brokenTypes(version, entries)).to.deep.equal([]);
    });

    it(`find each function, event and error in the ABIs of ${version}`, async () => {
      // Names count too, as clients read an event's arguments by them.
      const lines = (abi) => new Interface(abi).format();
      for (const name of ["WordBinVerifier", "WordBinStore", "WordBinNFT"]) {
        const { abi } = await artifacts.readArtifact(name);
        expect(lines(abi), name).to.include.members(lines(contracts[name].abi));
      }
      expect(lines(verifierAbi)).to.include.members(lines(contracts.WordBinVerifier.abi));
      expect(lines(storeAbi)).to.include.members(lines(contracts.WordBinStore.abi));
    });
  }

  it("find the contracts at the addresses of each release that has them", () => {
    const frozen = JSON.parse(readFileSync(join(ROOT, "deploy/creation-code.json"), "utf8"));
    const withAddresses = releases.filter(({ surface }) => "contracts/Addresses.sol" in surface);
    expect(withAddresses.length).to.be.above(0);
    for (const { contracts } of withAddresses) {
      expect(frozen).to.include({
        verifier: contracts.WordBinVerifier.bytecode,
        store: contracts.WordBinStore.bytecode,
      });
    }
  });
});
