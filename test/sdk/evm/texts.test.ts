import { expect } from "chai";
import { network } from "hardhat";
import * as chain from "../../../sdk/chain/index.js";
import { japanese } from "../../../sdk/dictionary/languages/japanese.js";
import * as evm from "../../../sdk/evm/index.js";
import { encode, encodeRecord } from "../../../sdk/index.js";
import { dictionaries, rejectionOf, SEED_PHRASE } from "../../support/fixtures.js";

const { bip39, trained } = dictionaries;
const { STORE_ADDRESS: store, VERIFIER_ADDRESS: verifier } = evm;
const TRAITS = ["Iron Sword", "", "\ufeffgm\0", "金の竜".repeat(9)];

describe("evm: emitting, verifying and decoding", () => {
  let provider, signer;
  before(async () => {
    const connection = await network.create();
    [provider, [signer]] = [connection.provider, await connection.ethers.getSigners()];
    await evm.setup(provider, [trained]);
  });
  const eventOf = ({ logs }, address) =>
    evm.decodeEvents(logs, { address, dictionaries: [trained] })[0];

  it("emits with no proof, with a witness, or through the store", async () => {
    const gas = [];
    for (const [options, address, name] of [
      [{}, verifier, "LabelEmitted"],
      [{ store }, store, "TextVerified"],
      [{ verified: true }, verifier, "TextVerified"],
    ]) {
      const receipt = await evm.emitText(provider, trained, "Iron Sword", options);
      expect(eventOf(receipt, address)).to.include({
        name,
        text: "Iron Sword",
        sender: signer.address,
        blockNumber: receipt.blockNumber,
      });
      gas.push(Number(receipt.gasUsed));
    }
    expect(gas).to.deep.equal(gas.toSorted((a, b) => a - b));
  });

  it("reaches the store from ethers, and as a plain call", async () => {
    const call = evm.storeVerifyAndEmitCall(store, trained, "gm");
    for (const receipt of [
      await chain.emitText(chain.storeAt(store, signer), trained, "gm"),
      await chain.emitText(chain.verifierAt(verifier, signer), trained, "gm", { store }),
      await (await signer.sendTransaction(call)).wait(),
    ]) {
      expect(eventOf(receipt, store)).to.include({ text: "gm", verified: true });
    }
  });

  it("emits a record as a label or a payload", async () => {
    for (const [texts, name] of [
      [["a", ""], "LabelEmitted"],
      [TRAITS, "PayloadEmitted"],
    ]) {
      const payload = evm.toHex(encodeRecord(trained, texts));
      expect(eventOf(await evm.emitText(provider, trained, texts), verifier)).to.include({
        name,
        payload,
      });
    }
  });

  it("verifies texts and records, by either contract", async () => {
    for (const route of [{}, { store }]) {
      const verify = (text, payload) =>
        evm.verifyText(provider, trained, text, { ...route, payload });
      const [payload, record] = [encode(trained, "gm"), encodeRecord(trained, TRAITS)];
      expect([await verify("gm", payload), await verify("gn", payload)]).to.deep.equal([
        true,
        false,
      ]);
      expect([await verify(TRAITS), await verify(TRAITS.slice(1), record)]).to.deep.equal([
        true,
        false,
      ]);
    }
  });

  it("decodes exactly, given the dictionary or only its root", async () => {
    for (const dictionary of [trained, evm.dictionaryRoot(trained)]) {
      for (const text of TRAITS)
        expect(await evm.decodeOnChain(provider, dictionary, encode(trained, text))).to.equal(text);
      for (const texts of [TRAITS, []])
        expect(
          await evm.decodeRecordOnChain(provider, dictionary, encodeRecord(trained, texts)),
        ).to.deep.equal(texts);
    }
  });

  it("sets up a language, and proves its texts and records, with or without ethers", async () => {
    const texts = ["金の竜", "", "炎の剣"];
    await chain.setup(signer, [japanese]);
    const { logs } = await evm.emitText(provider, japanese, texts[0], { store });
    expect(evm.decodeEvents(logs, { address: store, dictionaries: [japanese] })[0]).to.include({
      text: texts[0],
      verified: true,
    });
    for (const contract of [chain.verifierAt(verifier, signer), chain.storeAt(store, signer)])
      expect(await chain.verifyText(contract, japanese, texts)).to.equal(true);
    expect(
      await evm.decodeRecordOnChain(provider, japanese, encodeRecord(japanese, texts)),
    ).to.deep.equal(texts);
  });

  it("chooses from a list of dictionaries, and reads with the one that a payload names", async () => {
    const list = [trained, japanese];
    await evm.setup(provider, list);
    for (const [text, winner] of [
      ["金の竜", japanese],
      ["Iron Sword", trained],
    ]) {
      const payload = evm.toHex(encode(winner, text));
      expect(evm.encodeForChain(list, text)).to.equal(payload);
      expect(evm.labelTopic(list, text)).to.equal(evm.labelOf(payload));
      for (const options of [{}, { store }, { verified: true }]) {
        const { logs } = await evm.emitText(provider, list, text, options);
        const [event] = evm.decodeEvents(logs, { dictionaries: list });
        expect(event).to.include({ text, payload, root: evm.dictionaryRoot(winner) });
      }
      const record = evm.encodeRecordForChain(list, [text, ""]);
      expect(record).to.equal(evm.toHex(encodeRecord(winner, [text, ""])));
      expect(await evm.decodeOnChain(provider, list, payload)).to.equal(text);
      expect(await evm.decodeRecordOnChain(provider, list, record)).to.deep.equal([text, ""]);
    }
    // This is not the payload that the list would choose.
    const payload = encode(japanese, "Iron Sword");
    expect(payload[0]).to.equal(0x82);
    expect(await evm.verifyText(provider, list, "Iron Sword", { payload })).to.equal(true);
  });

  it("names what is wrong, and sends no seed phrase", async () => {
    const words = SEED_PHRASE.split(" ");
    const record = encodeRecord(trained, ["gm"]);
    for (const [work, cause] of [
      [() => evm.emitText(provider, bip39, "zoo", { store }), "(bip39); publish the dict"],
      [() => evm.decodeOnChain(provider, trained, "0x94ff"), "not UTF-8"],
      [() => evm.decodeOnChain(provider, evm.dictionaryRoot(trained), record), "as a record"],
      [() => evm.decodeOnChain(provider, [trained], "0x96a0195a"), 'has the header "96"'],
      [() => evm.emitText(provider, [], "gm"), "one or more dictionaries"],
      [() => evm.emitText(provider, [trained, bip39], SEED_PHRASE), "BIP-39"],
      [async () => evm.fromLabel(new Uint8Array(32)), "never written"],
      [async () => evm.fromNarrowLabel(new Uint8Array(12)), "never written"],
      [() => evm.emitText(provider, trained, TRAITS, { verified: true }), "Only one text"],
      [() => evm.emitText(provider, trained, "gm", { store, verified: false }), "only verified"],
      [() => evm.emitText(provider, trained, ["gm", 7]), "Field 1 is not a string"],
      [() => evm.decodeOnChain(provider, "0x12", "0x94"), "Expected a root"],
      [() => evm.emitText(provider, bip39, words), "BIP-39"],
      [() => evm.emitText(provider, bip39, SEED_PHRASE, { store }), "BIP-39"],
      [
        () => evm.verifyText(provider, bip39, [], { payload: encodeRecord(bip39, words) }),
        "BIP-39",
      ],
      [() => evm.decodeOnChain(provider, bip39, encode(bip39, SEED_PHRASE)), "BIP-39"],
      [() => evm.decodeRecordOnChain(provider, bip39, encodeRecord(bip39, words)), "BIP-39"],
    ]) {
      expect((await rejectionOf(work())).message).to.include(cause);
    }
  });
});
