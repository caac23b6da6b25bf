import { expect } from "chai";
import { artifacts, network } from "hardhat";
import { commitmentOf } from "../../sdk/evm/commitment/commitment.js";
import { pageWitness } from "../../sdk/evm/commitment/witness.js";
import { CREATE2_PROXY_ADDRESS } from "../../sdk/evm/generated/addresses.js";
import { setupCalls } from "../../sdk/evm/index.js";
import { dictionaries } from "../support/fixtures.js";

describe("contracts: Setup", () => {
  const { custom } = dictionaries;
  const commitment = commitmentOf(custom);
  let ethers, provider, harness;
  beforeEach(async () => {
    ({ ethers, provider } = await network.create());
    harness = await ethers.getContractAt("SetupHarness", `0x${"11".repeat(20)}`);
    const { deployedBytecode } = await artifacts.readArtifact("SetupHarness");
    await ethers.provider.send("hardhat_setCode", [harness.target, deployedBytecode]);
  });
  const publish = () => harness.publish(commitment.root, [pageWitness(commitment, 0)]);

  it("does what the SDK would, and then nothing", async () => {
    // This also gives a local chain the proxy.
    expect(await setupCalls(provider, [custom])).to.have.length(3);
    await publish();
    expect(await setupCalls(provider, [custom])).to.deep.equal([]);
    expect((await (await publish()).wait()).gasUsed).to.be.below(60_000);
  });

  it("names a missing proxy, and one that creates nothing", async () => {
    await expect(publish()).to.be.revertedWithCustomError(harness, "WordBinNoCreate2Proxy");
    await ethers.provider.send("hardhat_setCode", [CREATE2_PROXY_ADDRESS, "0x00"]);
    await expect(publish()).to.be.revertedWithCustomError(harness, "WordBinNotDeployed");
  });
});
