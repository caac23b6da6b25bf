// Contracts of different releases work together, and an upgraded one reads its old storage.
import { expect } from "chai";
import { ContractFactory } from "ethers";
import { artifacts } from "hardhat";
import { publishDictionary, storeAt } from "../../sdk/chain/index.js";
import { outcome, sharedChain } from "../support/chain.js";
import { hex } from "../support/fixtures.js";
import { jsonOf } from "../support/metadata.js";
import { Random } from "../support/random.js";
import { dictionaryOf, releases } from "../support/releases.js";

for (const { version, written, contracts } of releases) {
  describe(`contracts deployed from release ${version}`, () => {
    let chain;
    before(async () => (chain = await sharedChain()));
    const deployOld = (name, ...args) =>
      new ContractFactory(contracts[name].abi, contracts[name].bytecode, chain.signers[0]).deploy(
        ...args,
      );

    it("hold pages that today's library reads", async () => {
      const store = storeAt((await deployOld("WordBinStore")).target, chain.signers[0]);
      for (const name of ["bip39", "trained", "custom"]) {
        const { file, root, payloads } = written[name];
        await publishDictionary(store, await dictionaryOf(name, file));
        for (const { text, hex: payload } of payloads) {
          const args = [store.target, root, `0x${payload}`, "0xff"];
          expect(await outcome(chain.harness, "fromStore", args)).to.deep.equal({
            bytes: hex(Buffer.from(text)),
          });
        }
      }
    });

    it("take the witnesses that today's verifier takes", async () => {
      const verifiers = [await deployOld("WordBinVerifier"), chain.verifier];
      for (const { root, payloads } of Object.values(written)) {
        for (const { text, hex: payload, witness } of payloads.filter((each) => each.witness)) {
          for (const verifier of verifiers)
            expect(await verifier.verify(root, `0x${payload}`, text, witness)).to.equal(true);
        }
      }
    });

    it("render a token from today's store", async () => {
      const { root, payloads } = written.english;
      const nft = await deployOld("WordBinNFT", chain.store, root);
      await nft.mint(`0x${payloads[0].hex}`, []);
      expect(jsonOf(await nft.tokenURI(1)).name).to.equal(payloads[0].text);
    });

    for (const name of Object.keys(contracts).filter((each) => each.endsWith("Keeper"))) {
      it(`leave storage that today's ${name} reads and adds to`, async () => {
        const random = new Random(1);
        const kept = [1, 30, 31, 32, 63, 64, 254, 255, 300].map(
          (size) => `0x${hex(random.bytes(size))}`,
        );
        const keeper = await deployOld(name);
        await keeper.keep(kept);

        const { deployedBytecode } = await artifacts.readArtifact(name);
        await chain.ethers.provider.send("hardhat_setCode", [keeper.target, deployedBytecode]);
        await keeper.keep(kept);
        for (const [index, payload] of [...kept, ...kept].entries())
          expect(await keeper.kept(index)).to.equal(payload);
      });
    }
  });
}
