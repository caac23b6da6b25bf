import { expect } from "chai";
import { network } from "hardhat";
import ExampleNFT from "../../deploy/modules/ExampleNFT.js";
import WordBin from "../../deploy/modules/WordBin.js";
import { english } from "../../sdk/dictionary/english.js";
import * as evm from "../../sdk/evm/index.js";
import { rejectionOf } from "../support/fixtures.js";

describe("deploy: the Ignition modules", () => {
  for (const strategy of ["basic", "create2"]) {
    it(`reach the one address, and reuse it, with the strategy ${strategy}`, async () => {
      const { ignition, ethers, provider } = await network.create();
      for (const { address } of (await ethers.getSigners()).slice(0, 2)) {
        const { verifier, store } = await ignition.deploy(WordBin, {
          strategy,
          defaultSender: address,
        });
        expect([verifier.target, store.target]).to.deep.equal([
          evm.VERIFIER_ADDRESS,
          evm.STORE_ADDRESS,
        ]);
        expect(await evm.setupCalls(provider, [])).to.deep.equal([]);
      }
      const { nft } = await ignition.deploy(ExampleNFT, { strategy });
      expect([await nft.STORE(), await nft.ROOT()]).to.deep.equal([
        evm.STORE_ADDRESS,
        evm.dictionaryRoot(english),
      ]);
      expect(await nft.CREATOR()).to.equal((await ethers.getSigners())[0].address);
    });
  }

  it("use what the SDK has set up", async () => {
    const { ignition, provider } = await network.create();
    await evm.setup(provider, []);
    expect(await (await ignition.deploy(ExampleNFT)).nft.STORE()).to.equal(evm.STORE_ADDRESS);
  });

  it("refuse a chain from before Cancun", async () => {
    const { ignition } = await network.create({ override: { hardfork: "shanghai" } });
    expect((await rejectionOf(ignition.deploy(WordBin))).message).to.include("before the Cancun");
  });
});
