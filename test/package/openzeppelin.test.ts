import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import { ContractFactory } from "ethers";
import { dictionaryRoot, publishDictionary } from "../../sdk/chain/index.js";
import { buildWitness } from "../../sdk/evm/index.js";
import { encode } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dictionaries } from "../support/fixtures.js";
import { compile } from "../support/solidity.js";
import { projectWith, tarballFor } from "./projects.js";

const VERSIONS = ["5.0.0", "5.1.0", "5.2.0", "5.3.0", "5.4.0", "5.5.0", "5.6.1", "5.7.0"];
const CONTRACTS = ["WordBinStore", "WordBinVerifier", "examples/WordBinNFT"];

describe("the contracts on each OpenZeppelin, with no optimizer", function () {
  this.timeout(900_000);
  const { bip39 } = dictionaries;
  const root = dictionaryRoot(bip39);
  const payload = encode(bip39, "zebra zoo");
  let folder, chain, expected;

  async function urisOf(nft) {
    const uris = [await nft.contractURI()];
    for (const name of ["a", "ab", "abc", '\x01\x1f"\\\n<&\u2028']) {
      await nft.mint(encode(bip39, name), [[payload, encode(bip39, name)]]);
      uris.push(await nft.tokenURI(await nft.totalMinted()));
    }
    return uris;
  }

  function build(version, solc) {
    const read = (path) =>
      readFileSync(
        join(folder, "node_modules", path.replace("@openzeppelin/contracts", `oz-${version}`)),
        "utf8",
      );
    const paths = CONTRACTS.map((name) => `wordbin/contracts/${name}.sol`);
    return compile(Object.fromEntries(paths.map((path) => [path, read(path)])), read, solc);
  }

  before(async function () {
    const aliases = ["4.9.6", ...VERSIONS].map(
      (each) => `oz-${each}@npm:@openzeppelin/contracts@${each}`,
    );
    folder = await projectWith([await tarballFor(this), "solc@0.8.27", ...aliases]);
    chain = await sharedChain();
    expected = await urisOf(await chain.ethers.deployContract("WordBinNFT", [chain.store, root]));
  });

  for (const version of VERSIONS) {
    const isOldest = version === VERSIONS[0];
    it(`behave the same on ${version}${isOldest ? ", with Solidity 0.8.27" : ""}`, async () => {
      const solc = isOldest ? createRequire(join(folder, "/"))("solc") : undefined;
      const { errors, contracts } = build(version, solc);
      expect(errors).to.deep.equal([]);
      const deploy = (name, ...args) =>
        new ContractFactory(contracts[name].abi, contracts[name].bytecode, chain.signers[0]).deploy(
          ...args,
        );

      const store = await deploy("WordBinStore");
      await publishDictionary(store, bip39);
      expect(await urisOf(await deploy("WordBinNFT", store, root))).to.deep.equal(expected);
      const verifier = await deploy("WordBinVerifier");
      expect(await verifier.decode(root, payload, buildWitness(bip39, payload))).to.equal(
        "zebra zoo",
      );
    });
  }

  it("name the cause on 4.9", () => {
    expect(build("4.9.6").errors.join()).to.include("WordBinNeedsOpenZeppelin5");
  });
});
