// Today's SDK and CLI, against the contracts that each release deployed.
import { expect } from "chai";
import { ContractFactory, JsonRpcProvider, Wallet } from "ethers";
import * as chain from "../../../sdk/chain/index.js";
import { japanese } from "../../../sdk/dictionary/languages/japanese.js";
import * as evm from "../../../sdk/evm/index.js";
import { encode } from "../../../sdk/index.js";
import { bareProvider } from "../../support/clients.js";
import { dictionaries, hex, rejectionOf } from "../../support/fixtures.js";
import { DEV_KEY, startAnvil, wordbin } from "../../support/processes.js";
import { releases } from "../../support/releases.js";

const { bip39, custom, english, trained } = dictionaries;
const QUICK = { retryDelay: 1, pollInterval: 5 };

for (const { version, contracts } of releases) {
  describe(`chain: with the contracts of release ${version}`, () => {
    const has = (contract, name) => contracts[contract].abi.some((each) => each.name === name);
    let anvil, provider, signer, verifier, store;

    before(async () => {
      anvil = await startAnvil();
      provider = new JsonRpcProvider(anvil.url, 31337, { cacheTimeout: -1, pollingInterval: 5 });
      signer = new Wallet(DEV_KEY, provider);
      const deployed = async (name) => {
        const { abi, bytecode } = contracts[name];
        return (await new ContractFactory(abi, bytecode, signer).deploy()).waitForDeployment();
      };
      verifier = chain.verifierAt(await deployed("WordBinVerifier"), signer);
      store = chain.storeAt(await deployed("WordBinStore"), signer);
    });
    after(() => {
      provider.destroy();
      anvil.close();
    });

    it("estimates, publishes, verifies and decodes", async () => {
      const [text, root] = ["Iron Sword 🚀", chain.dictionaryRoot(trained)];
      const payload = encode(trained, text);
      expect(await rejectionOf(chain.verifyText(store, trained, text))).to.include({
        errorName: "WordBinMissingPage",
      });
      const { missingPages, gas } = await chain.estimatePublishing(store, trained);
      const { publishedPages, gasUsed } = await chain.publishDictionary(store, trained, QUICK);
      expect([missingPages, publishedPages]).to.deep.equal([[0], [0]]);
      expect(Number(gas) / Number(gasUsed)).to.be.within(1, 1.1);
      expect((await chain.publishDictionary(store, trained)).publishedPages).to.deep.equal([]);

      expect(await store.decode(root, payload)).to.equal(text);
      expect(await evm.decodeOnChain(bareProvider(anvil.url), root, payload, { store })).to.equal(
        text,
      );
      for (const contract of [verifier, store]) {
        expect(await chain.verifyText(contract, trained, text)).to.equal(true);
        expect(await chain.verifyText(contract, trained, "gm", { payload })).to.equal(false);
      }
    });

    it("emits in each way, and reads and watches the events", async () => {
      const long = "Ж".repeat(40);
      await chain.emitText(verifier, english, "Golden Dragon", QUICK);
      await chain.emitText(verifier, custom, long, QUICK);
      await chain.emitText(verifier, english, "gm", { ...QUICK, verified: true });
      await evm.emitText(bareProvider(anvil.url), japanese, "金の竜", {
        ...QUICK,
        verifier,
        verified: true,
      });
      await (await signer.sendTransaction(chain.emitCall(verifier, english, "gn"))).wait();

      const query = { address: verifier, dictionaries: [english, custom, japanese] };
      const events = await Array.fromAsync(chain.readEvents(provider, query));
      expect(events.map(({ name, text }) => [name, text])).to.deep.equal([
        ["LabelEmitted", "Golden Dragon"],
        ["PayloadEmitted", long],
        ["TextVerified", "gm"],
        ["TextVerified", "金の竜"],
        ["LabelEmitted", "gn"],
      ]);
      const watcher = chain.watchEvents(provider, { ...query, ...QUICK, after: events[3] });
      expect((await watcher.next()).value).to.include({ text: "gn", sender: signer.address });
      await watcher.return();
    });

    it("does what came later, or says what is lacking and sends nothing", async () => {
      await chain.publishDictionary(store, trained, QUICK);
      const record = ["Iron Sword", ""];
      for (const [isThere, work] of [
        [has("WordBinStore", "verifyAndEmit"), () => chain.emitText(store, trained, "gm", QUICK)],
        [has("WordBinStore", "verifyRecord"), () => chain.verifyText(store, trained, record)],
        [has("WordBinVerifier", "verifyRecord"), () => chain.verifyText(verifier, trained, record)],
      ]) {
        const nonce = await signer.getNonce();
        if (isThere) {
          expect(await work()).to.satisfy((result) => result === true || result.status === 1);
        } else {
          expect((await rejectionOf(work())).message)
            .to.include("no such function")
            .and.include(version);
          expect(await signer.getNonce()).to.equal(nonce);
        }
      }
    });

    it("serves the command line", async () => {
      const env = { WORDBIN_RPC_URL: anvil.url, WORDBIN_PRIVATE_KEY: DEV_KEY };
      const cli = async (...args) => (await wordbin(args, { env })).stdout;
      expect(await cli("publish", "--dict", "bip39", "--store", store.target)).to.equal(
        `${chain.dictionaryRoot(bip39)}\n`,
      );
      const claim = ["verify", hex(encode(bip39, "stock ridge")), "stock ridge"];
      expect(
        await Promise.all([
          cli(...claim, "--store", store.target),
          cli(...claim, "--verifier", verifier.target),
        ]),
      ).to.deep.equal(["true\n", "true\n"]);
    });
  });
}
