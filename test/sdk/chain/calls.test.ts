import { expect } from "chai";
import { getIcapAddress, ZeroAddress } from "ethers";
import { network } from "hardhat";
import * as chain from "../../../sdk/chain/index.js";
import { encode } from "../../../sdk/index.js";
import { dictionaries, rejectionOf, SEED_PHRASE } from "../../support/fixtures.js";

const { english, bip39, trained } = dictionaries;

describe("chain: calls", () => {
  let ethers, signer, verifier, store;
  before(async () => {
    ({ ethers } = await network.create());
    [signer] = await ethers.getSigners();
    ({ verifier, store } = await chain.deploy(signer));
  });

  it("gives plain calls, and emits in the cheapest way that fits", async () => {
    for (const [text, name] of [
      ["gm", "LabelEmitted"],
      ["Ж".repeat(40), "PayloadEmitted"],
    ]) {
      const call = chain.emitCall(verifier.target, english, text);
      expect(call).to.have.all.keys("to", "data");
      const { logs } = await (await signer.sendTransaction(call)).wait();
      const [event] = chain.decodeEvents(logs, { address: verifier, dictionaries: [english] });
      expect(event).to.include({
        name,
        text,
        verified: false,
        sender: signer.address,
        logIndex: 0,
      });
    }
    expect(
      BigInt(await ethers.provider.call(chain.verifyCall(verifier, trained, "Iron Sword"))),
    ).to.equal(1n);
  });

  it("takes an address in ICAP form, as ethers does", () => {
    const callTo = (address) => chain.emitCall(address, english, "gm").to;
    for (const address of [signer.address, ZeroAddress])
      expect(callTo(getIcapAddress(address))).to.equal(address);
    expect(() => callTo(getIcapAddress(ZeroAddress).replace(/0$/, "1"))).to.throw("an address");
  });

  it("verifies a claim about a given payload", async () => {
    const payload = encode(english, "Pay 100 USDC");
    expect(await chain.verifyText(verifier, english, "Pay 100 USDC", { payload })).to.equal(true);
    expect(await chain.verifyText(verifier, english, "Pay 900 USDC", { payload })).to.equal(false);
  });

  it("turns reverts into typed errors", async () => {
    const root = chain.dictionaryRoot(english);
    const error = chain.ContractError.from(
      await rejectionOf(store.decode(root, encode(english, "the"))),
    );
    expect(error).to.deep.include({ errorName: "WordBinMissingPage", args: { root, page: 0n } });
    expect(error.message).to.include("publish the dictionary");
    expect(chain.ContractError.from(error)).to.equal(error);
    for (const other of [
      new Error("offline"),
      "0x12345678",
      store.interface.getError("WordBinMissingPage").selector,
      null,
    ]) {
      expect(chain.ContractError.from(other)).to.equal(undefined);
    }
  });

  it("explains each of the contracts' errors", () => {
    const errors = new ethers.Interface(chain.errorsAbi);
    for (const { name, inputs } of chain.errorsAbi) {
      const args = inputs.map(
        ({ type }) =>
          ({ bytes1: "0x90", bytes2: "0x9600", bytes32: ethers.ZeroHash, uint256: 7 })[type],
      );
      const error = chain.ContractError.from({
        cause: { data: errors.encodeErrorResult(name, args) },
      });
      expect(error.errorName).to.equal(name);
      expect(error.message)
        .to.match(/^[A-Z].*\.$/)
        .and.not.include("undefined");
    }
  });

  it("names a wrong address, a missing contract or a missing signer", async () => {
    expect(() => chain.emitCall("0x1234", english, "a")).to.throw(
      chain.ChainError,
      "Expected an address",
    );
    const nowhere = chain.verifierAt(signer, signer);
    expect((await rejectionOf(chain.emitText(nowhere, english, "a"))).message).to.include(
      "no contract at",
    );
    const readOnly = chain.verifierAt(verifier, ethers.provider);
    expect((await rejectionOf(chain.emitText(readOnly, english, "a"))).message).to.include(
      "needs a signer",
    );
  });

  describe("the seed phrase guard", () => {
    it("stops every helper that would send it, and never repeats it", async () => {
      const payload = encode(bip39, SEED_PHRASE);
      const query = (options) => ({
        address: verifier,
        dictionaries: [bip39],
        texts: [SEED_PHRASE],
        ...options,
      });
      const helpers = [
        (options) => chain.encodeForChain(bip39, SEED_PHRASE, options),
        (options) => chain.labelTopic(bip39, SEED_PHRASE, options),
        (options) => chain.emitCall(verifier, bip39, SEED_PHRASE, options),
        (options) => chain.verifyAndEmitCall(verifier, bip39, SEED_PHRASE, options),
        (options) => chain.verifyCall(verifier, bip39, "another text", { payload, ...options }),
        (options) => chain.emitText(verifier, bip39, SEED_PHRASE, options),
        (options) => chain.verifyText(verifier, bip39, SEED_PHRASE, options),
        (options) => chain.eventFilter(query(options)),
        (options) => chain.readEvents(ethers.provider, query(options)).next(),
      ];
      for (const helper of helpers) {
        const error = await rejectionOf((async () => helper({}))());
        expect(error).to.be.instanceOf(chain.SeedPhraseError);
        expect(error.stack).to.not.include("abandon");
        await helper({ allowSeedPhrase: true });
      }
    });
  });
});
