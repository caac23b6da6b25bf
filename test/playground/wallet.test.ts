import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { ContractFactory, JsonRpcProvider } from "ethers";
import { network } from "hardhat";
import { freePort, LOOPBACK } from "../../examples/playground/tools/serve.js";
import {
  dictionaryRoot,
  emitText,
  publishDictionary,
  setup,
  STORE_ADDRESS,
  storeAt,
  VERIFIER_ADDRESS,
  verifierAt,
} from "../../sdk/chain/index.js";
import { bip39 } from "../../sdk/dictionary/bip39.js";
import { english } from "../../sdk/dictionary/english.js";
import { encode } from "../../sdk/index.js";
import { describeSlowly } from "../support/slow.js";
import { JAPANESE, press, shows, useChromium } from "./browser.js";
import { accept, send, setTraits, shownToken } from "./chain-steps.js";
import { useSite } from "./site.js";
import { Wallet } from "./wallet.js";

const SEED_PHRASE = `${"abandon ".repeat(11)}about`;
const STORAGE_KEY = "wordbin-playground:31337";
const RELEASED = join(import.meta.dirname, "../releases/1.0.0/contracts.json");

describeSlowly("playground: through a wallet, on an empty chain", () => {
  const open = useChromium();
  const site = useSite();
  let server, url, provider, signer, snapshot, wallet;

  before(async () => {
    server = await network.createServer(undefined, LOOPBACK, await freePort(0));
    url = `http://${LOOPBACK}:${(await server.listen()).port}`;
    provider = new JsonRpcProvider(url, 31337, { staticNetwork: true, cacheTimeout: -1 });
    signer = await provider.getSigner(1);
  });
  beforeEach(async () => {
    if (snapshot) await provider.send("evm_revert", [snapshot]);
    snapshot = await provider.send("evm_snapshot", []);
    wallet = new Wallet(url, (await provider.getSigner(2)).address);
  });
  after(async () => {
    provider?.destroy();
    await server?.close();
  });

  async function connect(page) {
    await press(page, "Connect a wallet");
    await shows(page, "#connection-status", "Connected to chain 31337");
    return page;
  }

  async function connected(saved = undefined) {
    const page = await open(site.url, { prepare: wallet.install });
    expect(wallet.requests).to.deep.equal([]);
    if (saved) {
      await page.evaluate(
        (entry) => localStorage.setItem(...entry),
        [STORAGE_KEY, JSON.stringify(saved)],
      );
    }
    return connect(page);
  }

  async function reloaded(page) {
    await page.reload();
    await page.locator("#encoded").waitFor();
    return connect(page);
  }

  /** The gas of the blocks after this one, but for the last, which is what the user asked for. */
  async function setUpGasSince(block) {
    let gas = 0;
    for (const last = await provider.getBlockNumber(); ++block < last;) {
      gas += Number((await provider.getBlock(block)).gasUsed);
    }
    return gas;
  }

  it("states each cost first, sends only what is missing, and remembers the collection", async () => {
    const page = await connected();
    // The smallest dictionary is the quickest to publish.
    await page.selectOption("#dictionary", "bip39");
    await send(page, "stock ridge", "Emit");
    await shows(page, "#emit-status", "deploy the shared verifier and deploy the shared store");
    await press(page, "Cancel");
    await shows(page, "#emit-status", "Nothing was sent");
    expect(wallet.transactions).to.deep.equal([]);

    await setTraits(page, { animal: "tiger", color: "gold" });
    for (const [button, line, outcome] of [
      ["Emit", "#emit-status", "Emitted"],
      ["Mint", "#mint-status", "in one record"],
    ]) {
      const [block, sent] = [await provider.getBlockNumber(), wallet.transactions.length];
      await press(page, button);
      const { transactions, gas } = await accept(page, line, outcome);
      expect(wallet.transactions).to.have.length(sent + transactions + 1);
      expect(await setUpGasSince(block)).to.be.closeTo(gas, Math.round(0.05 * gas));
    }
    expect(wallet.transactions[2].params[0].to).to.equal(VERIFIER_ADDRESS);
    expect(await storeAt(STORE_ADDRESS, provider).hasPage(dictionaryRoot(bip39), 0)).to.equal(true);
    await shows(page, "#events li", "stock ridge");

    const sent = wallet.transactions.length;
    await reloaded(page);
    await page.selectOption("#dictionary", "bip39");
    // The form's three rows give way to the collection's two.
    await page.getByLabel("Type of trait 3").waitFor({ state: "detached" });
    expect(await page.getByLabel("Type of trait 1").inputValue()).to.equal("animal");
    await page.getByLabel("Value of trait 2").fill("silver");
    await send(page, "avoid winter", "Mint");
    expect(await shownToken(page)).to.deep.include({
      name: "avoid winter",
      traits: { color: "silver" },
    });
    expect(wallet.transactions).to.have.length(sent + 1);
  });

  it("finds the contracts that the first release saved, and keeps them when it moves on", async () => {
    const contracts = JSON.parse(readFileSync(RELEASED, "utf8"));
    const deploy = async (name, ...args) => {
      const { abi, bytecode } = contracts[name];
      return (await new ContractFactory(abi, bytecode, signer).deploy(...args)).getAddress();
    };
    const [verifier, store] = [await deploy("WordBinVerifier"), await deploy("WordBinStore")];
    const { root } = await publishDictionary(storeAt(store, signer), bip39);
    const nfts = { [root]: await deploy("WordBinNFT", store, root) };
    nfts[dictionaryRoot(english)] = await deploy("WordBinNFT", store, dictionaryRoot(english));
    await emitText(verifierAt(verifier, signer), english, "From long ago");

    const page = await connected({ verifier, store, nfts });
    await shows(page, "#events li", "From long ago");
    await send(page, "Still here", "Emit verified");
    await shows(page, "#events li", "Still hereVerified");
    // That NFT reads only English, which keeps Japanese as it is.
    await setTraits(page, {});
    await send(page, JAPANESE, "Mint");
    expect((await shownToken(page)).name).to.equal(JAPANESE);
    await send(page, JAPANESE.repeat(2), "Mint");
    await shows(page, "#mint-status.error", /takes 64 bytes.*Start a new collection/);
    await page.selectOption("#dictionary", "bip39");
    await setTraits(page, { animal: "tiger" });
    await send(page, "stock ridge", "Mint");
    expect((await shownToken(page)).traits).to.deep.equal({ animal: "tiger" });
    expect(wallet.transactions.map(({ params }) => params[0].to)).to.deep.equal([
      verifier,
      nfts[dictionaryRoot(english)],
      nfts[root],
    ]);

    await press(page, "Use the shared addresses");
    await reloaded(page);
    expect(await page.inputValue("#store-address")).to.equal(STORE_ADDRESS);
    await page.click("#contracts summary");
    await press(page, `Use the verifier at ${verifier}`);
    await shows(page, "#events li", "From long ago");
  });

  it("deploys contracts of the user's own where there is no CREATE2 proxy", async () => {
    wallet.isPublic = true;
    const page = await connected();
    await send(page, "No proxy", "Emit");
    await shows(page, "#emit-status", "lacks the CREATE2 proxy");
    await accept(page, "#emit-status", "Emitted");
    await shows(await reloaded(page), "#events li", "No proxy");
    expect(await provider.getCode(VERIFIER_ADDRESS)).to.equal("0x");
  });

  it("lets no seed phrase reach the wallet, by any button or field", async () => {
    const page = await connected();
    for (const [button, line] of [
      ["Emit", "#emit-status"],
      ["Emit verified", "#emit-status"],
      ["Mint", "#mint-status"],
    ]) {
      await send(page, SEED_PHRASE, button);
      await shows(page, `${line}.error`, "seed phrase");
      expect(await page.textContent(line)).not.to.include("abandon");
    }
    await setTraits(page, { First: "abandon ".repeat(5), Last: "abandon about" });
    await send(page, "abandon ".repeat(5), "Mint");
    await shows(page, "#mint-status.error", "seed phrase");
    expect(wallet.transactions).to.deep.equal([]);
    const payload = Buffer.from(encode(english, SEED_PHRASE)).toString("hex");
    expect(JSON.stringify(wallet.requests)).not.to.include(payload);
  });

  it("reuses what is there, explains refusals and wrong addresses, and stops at a change of chain", async () => {
    await setup(signer);
    const page = await connected();
    await send(page, "From a wallet", "Emit");
    await shows(page, "#events li", "From a wallet");
    expect(wallet.transactions).to.have.length(1);

    wallet.declines = true;
    await press(page, "Emit");
    await shows(page, "#emit-status.error", "You declined");
    await page.click("#contracts summary");
    for (const [address, message] of [
      [`0x${"ab".repeat(32)}`, "is not valid"],
      [`0x${"12".repeat(20)}`, "There is no contract"],
      [` ${STORE_ADDRESS} `, "not a WordBin NFT for this dictionary"],
    ]) {
      await page.fill("#nft-address", address);
      await press(page, "Mint");
      await shows(page, "#mint-status.error", message);
      // What is as long as a private key is never saved.
      expect(await page.evaluate("JSON.stringify(localStorage)")).not.to.include("abab");
    }

    await page.evaluate("ethereum.emit('chainChanged')");
    await shows(page, "#connection-status", "Connect again");
    expect(await page.isVisible("#emit")).to.equal(false);
  });
});
