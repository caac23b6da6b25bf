import { expect } from "chai";
import {
  concat,
  getCreate2Address,
  getCreateAddress,
  keccak256,
  MaxUint256,
  ZeroHash,
} from "ethers";
import { commitmentOf } from "../../sdk/evm/commitment/commitment.js";
import { pageWitness, witnessOf } from "../../sdk/evm/commitment/witness.js";
import { buildWitness, dictionaryRoot, publishDictionary } from "../../sdk/chain/index.js";
import { buildDictionary, encode } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dictionaries } from "../support/fixtures.js";
import { positionsIn } from "../support/witness.js";

const PROXY_HASH = "0x57a34f6e879358dd76825d6700df87013ad6a3fb43c0d0c602f70a8772c153bd";

describe("contracts: WordBinStore", () => {
  const words = Array.from({ length: 240 }, (_, at) => `${at}`.padEnd(200, "x"));
  let chain, store, dictionary, commitment, root;
  before(async () => {
    chain = await sharedChain();
    dictionary = await buildDictionary(words);
    commitment = commitmentOf(dictionary);
    ({ root } = commitment);
    expect(commitment.pageCount).to.equal(3);
  });
  beforeEach(async () => (store = await chain.ethers.deployContract("WordBinStore")));

  const pageOf = (word) =>
    Math.floor(
      positionsIn(buildWitness(dictionary, encode(dictionary, word)))[0] /
        commitment.bucketsPerPage,
    );

  it("names each missing page, and decodes once it is there", async () => {
    const word = words.find((each) => pageOf(each) === 2);
    const payload = encode(dictionary, word);
    for (const page of [0, 2]) {
      await expect(store.decode(root, payload))
        .to.be.revertedWithCustomError(store, "WordBinMissingPage")
        .withArgs(root, page);
      await expect(
        store
          .connect(chain.signers[page + 1])
          .publishPage(root, page, pageWitness(commitment, page)),
      ).to.emit(store, "PagePublished");
    }
    expect(await store.decode(root, payload)).to.equal(word);
    expect(await store.verify(root, payload, word)).to.equal(true);
    expect(await store.verify(root, payload, words[0] + "!")).to.equal(false);
  });

  it("calls a dictionary published only once it has every page", async () => {
    for (const order of [
      [2, 1, 0],
      [0, 2, 1],
      [0, 1, 2],
    ]) {
      store = await chain.ethers.deployContract("WordBinStore");
      for (const page of order) {
        expect(await store.isPublished(root)).to.equal(false);
        await store.publishPage(root, page, pageWitness(commitment, page));
      }
      expect(await store.isPublished(root)).to.equal(true);
    }
    expect(await chain.store.isPublished(dictionaryRoot(dictionaries.custom))).to.equal(true);
  });

  it("decodes a stored payload with no page", async () => {
    expect(await store.decode(root, "0x946869")).to.equal("hi");
  });

  it("installs no wrong page, and still takes the right one", async () => {
    const positions = positionsIn(pageWitness(commitment, 1));
    const attempts = [
      [1, pageWitness(commitmentOf(dictionaries.custom), 0), "WordBinInvalidProof"],
      [1, pageWitness(commitment, 0), "WordBinMissingBucket"],
      [1, witnessOf(commitment, positions.slice(0, -1)), "WordBinMissingBucket"],
      [1, witnessOf(commitment, positions.toSpliced(2, 1)), "WordBinMissingBucket"],
      [1, witnessOf(commitment, [0, ...positions]), "WordBinUnusedBucket"],
      [3, pageWitness(commitment, 2), "WordBinInvalidPage"],
      [MaxUint256, pageWitness(commitment, 2), "WordBinInvalidPage"],
    ];
    for (const [page, witness, error] of attempts) {
      await expect(store.publishPage(root, page, witness)).to.be.revertedWithCustomError(
        store,
        error,
      );
    }
    expect(await store.hasPage(root, 1)).to.equal(false);
    await store.publishPage(root, 1, pageWitness(commitment, 1));
    expect(await store.hasPage(root, 1)).to.equal(true);
  });

  it("lets a second publisher of a page succeed, and changes nothing", async () => {
    await store.publishPage(root, 2, pageWitness(commitment, 2));
    await expect(store.publishPage(root, 2, pageWitness(commitment, 2))).to.not.emit(
      store,
      "PagePublished",
    );
  });

  it("makes pages at their documented address, that do nothing when called", async () => {
    const { logs } = await (await store.publishPage(root, 0, pageWitness(commitment, 0))).wait();
    const proxy = getCreate2Address(store.target, keccak256(concat([root, ZeroHash])), PROXY_HASH);
    expect(logs[0].args.location).to.equal(getCreateAddress({ from: proxy, nonce: 1 }));
    expect(await chain.ethers.provider.getCode(logs[0].args.location)).to.match(/^0x00/);
  });

  it("reverts if a page lands where no reader looks", async () => {
    const stray = await chain.ethers.deployContract("StrayStore");
    await expect(stray.publishPage(root, 0, pageWitness(commitment, 0)))
      .to.be.revertedWithCustomError(stray, "WordBinPageNotCreated")
      .withArgs(0);
  });

  it("emits the verifier's event for a true claim, with no witness", async () => {
    const { english } = dictionaries;
    const claim = [dictionaryRoot(english), encode(english, "Golden Dragon"), "Golden Dragon"];
    const logOf = async (sent) => {
      const [{ topics, data }] = (await (await sent).wait()).logs;
      return { topics, data };
    };
    expect(await logOf(chain.store.verifyAndEmit(...claim))).to.deep.equal(
      await logOf(chain.verifier.verifyAndEmit(...claim, buildWitness(english, claim[1]))),
    );
    await expect(
      chain.store.verifyAndEmit(...claim.with(2, "Silver Dragon")),
    ).to.be.revertedWithCustomError(store, "WordBinTextMismatch");
  });

  it("works when built without viaIR", async () => {
    const legacy = await chain.ethers.deployContract("LegacyStore");
    await publishDictionary(legacy, dictionary);
    const text = words.slice(0, 40).join(" ");
    expect(await legacy.decode(root, encode(dictionary, text))).to.equal(text);
  });
});
