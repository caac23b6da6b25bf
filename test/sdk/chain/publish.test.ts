import { expect } from "chai";
import { network } from "hardhat";
import {
  ChainError,
  deploy,
  estimatePublishing,
  publishDictionary,
} from "../../../sdk/chain/index.js";
import { encode } from "../../../sdk/index.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";
import { slowly } from "../../support/slow.js";

const { english, bip39 } = dictionaries;

describe("chain: publishing", () => {
  let ethers, signer, store;
  beforeEach(async () => {
    ({ ethers } = await network.create());
    [signer] = await ethers.getSigners();
    ({ store } = await deploy(signer));
  });

  it("states the cost first, shows progress, and stays under the gas cap", async () => {
    const seen = [];
    const record = (each) => void seen.push(each);
    const { root, gasUsed } = await publishDictionary(store, english, {
      onEstimate: record,
      onProgress: record,
    });
    const [estimate, ...steps] = seen;
    expect(steps.map(({ page }) => page))
      .to.deep.equal(estimate.missingPages)
      .and.have.length(estimate.pageCount);
    expect(steps.at(-1)).to.include({ done: estimate.pageCount, total: estimate.pageCount });
    expect(Math.max(...steps.map((step) => Number(step.gasUsed)))).to.be.below(2 ** 24);
    expect(Number(estimate.gas) / Number(gasUsed)).to.be.within(1, 1.1);
    expect(estimate.wei > estimate.gas).to.equal(true);
    expect(await store.decode(root, encode(english, "Golden Dragon 🚀"))).to.equal(
      "Golden Dragon 🚀",
    );
    expect(await publishDictionary(store, english)).to.deep.equal({
      root,
      publishedPages: [],
      gasUsed: 0n,
    });
  });

  it("sends nothing if the cost is declined, or once aborted", async () => {
    expect(
      (await publishDictionary(store, bip39, { onEstimate: () => false })).publishedPages,
    ).to.deep.equal([]);
    expect(
      (await rejectionOf(publishDictionary(store, bip39, { signal: AbortSignal.abort() }))).name,
    ).to.equal("AbortError");
    expect((await estimatePublishing(store, bip39)).missingPages).to.deep.equal([0]);
  });

  slowly("resumes after a failure", async () => {
    const setBalance = (wei) =>
      ethers.provider.send("hardhat_setBalance", [signer.address, ethers.toQuantity(wei)]);
    const error = await rejectionOf(
      publishDictionary(store, english, {
        onProgress: ({ page }) => page === 1 && void setBalance(0),
      }),
    );
    expect(error)
      .to.be.instanceOf(ChainError)
      .with.property("message")
      .that.match(/^Publishing page 2 failed/);
    await setBalance(10n ** 20n);
    expect((await publishDictionary(store, english)).publishedPages[0]).to.equal(2);
    expect((await estimatePublishing(store, english)).missingPages).to.deep.equal([]);
  });
});
