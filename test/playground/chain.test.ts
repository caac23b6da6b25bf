import { expect } from "chai";
import { JsonRpcProvider } from "ethers";
import { bundlePage } from "../../examples/playground/tools/bundle.js";
import { startPlayground } from "../../examples/playground/tools/playground.js";
import { serveSite } from "../../examples/playground/tools/serve.js";
import { dictionaryRoot, emitText, verifierAt } from "../../sdk/chain/index.js";
import { english } from "../../sdk/dictionary/english.js";
import { encode } from "../../sdk/index.js";
import {
  chooseFile,
  expectNoInjection,
  expectNoOverflow,
  LABELS,
  MARKUP,
  PHONE,
  press,
  shows,
  tabTo,
  useChromium,
} from "./browser.js";
import { Wallet } from "./wallet.js";

const SEED_PHRASE = `${"abandon ".repeat(11)}about`;

describe("playground: on a chain", () => {
  const open = useChromium();
  let playground, provider, verifier;

  before(async () => {
    playground = await startPlayground({ page: 0, chain: 0 });
    const { url, chainId, addresses } = playground.chain;
    provider = new JsonRpcProvider(url, chainId, { staticNetwork: true, cacheTimeout: -1 });
    verifier = verifierAt(addresses.verifier, await provider.getSigner(1));
  });
  after(async () => {
    provider?.destroy();
    await playground?.close();
  });

  async function send(page, text, button) {
    await page.fill("#text", text);
    await press(page, button);
  }

  /** The text in the token's picture, once the browser has drawn it. */
  async function drawnText(page) {
    await page.locator("#token").waitFor();
    return page.locator("img#token-image").evaluate(async (image) => {
      await image.decode();
      const bytes = Uint8Array.from(atob(image.src.split(",")[1]), (each) => each.charCodeAt(0));
      const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml");
      return svg.documentElement.textContent;
    });
  }

  describe("the local one", () => {
    async function connected(options = undefined) {
      const page = await open(playground.url, options);
      await press(page, "Use the local chain");
      await shows(page, "#connection-status", "Connected to the local chain");
      return page;
    }

    it("loads ethers only on connecting", async () => {
      const scripts = [];
      const prepare = (page) =>
        page.on(
          "response",
          (response) => response.url().endsWith(".js") && scripts.push(response.text()),
        );
      const hasEthers = async () => (await Promise.all(scripts)).join().includes("ACTION_REJECTED");
      const page = await open(playground.url, { prepare });
      expect(await hasEthers()).to.equal(false);
      await press(page, "Use the local chain");
      await shows(page, "#connection-status", "Connected");
      expect(await hasEthers()).to.equal(true);
    });

    it("emits, verifies and mints by keyboard, with every control named", async () => {
      const page = await open(playground.url);
      await page.fill("#text", "Golden Dragon");
      for (const [button, selector, expected] of [
        ["#use-local", "#connection-status", "Connected"],
        ["#emit", "#send-status", /^Emitted in block \d+ for [\d,]+ gas/],
        ["#emit-verified", "#send-status", "Verified and emitted"],
        ["#mint", "#send-status", "Minted token"],
        ["summary", "#contracts[open]", "Verifier address"],
      ]) {
        await tabTo(page, button);
        await page.keyboard.press("Enter");
        await shows(page, selector, expected);
      }
      await shows(page, "#events li:nth-child(1)", /^Golden DragonVerified/);
      await shows(page, "#events li:nth-child(2)", /^Golden DragonUnverified/);
      expect(await drawnText(page)).to.equal("Golden Dragon");

      const tree = await page.locator("body").ariaSnapshot();
      expect(tree).to.match(/img "Token \d+: Golden Dragon/);
      expect(tree).not.to.match(/- (button|textbox|combobox|link|img|region|log)(:|$)/m);
    });

    it("lists others' events, undecodable ones, and those that a reorg removes", async () => {
      const page = await connected();
      await verifier.emitPayload(dictionaryRoot(english), "0x94ff");
      await shows(page, "#events li", /Undecodable.*not UTF-8/);

      const snapshot = await provider.send("evm_snapshot", []);
      await emitText(verifier, english, "Soon gone");
      await shows(page, "#events li", "Soon gone");
      await provider.send("evm_revert", [snapshot]);
      await emitText(verifier, english, "Here to stay");
      await shows(page, "#events li:nth-child(1)", "Here to stay");
      await shows(page, "#events li:nth-child(2)", "Soon goneRemoved by a reorg");
    });

    it("keeps markup as text in events and tokens, and fits a phone", async () => {
      const page = await connected(PHONE);
      await emitText(verifier, english, `${MARKUP}\u202e${"W".repeat(500)}`);
      await shows(page, "#events li", `${MARKUP}U+202E`);
      const name = `</text><b id="injected">"&`;
      await send(page, name, "Mint");
      expect(await drawnText(page)).to.equal(name);
      await page.click("summary");
      await expectNoInjection(page);
      await expectNoOverflow(page);
    });

    it("emits with a trained dictionary, and mints once it is published", async () => {
      const page = await connected();
      await chooseFile(page, LABELS.join("\n"));
      await shows(page, "#train-status", "now uses");
      await send(page, LABELS[3], "Emit verified");
      await shows(page, "#events li", `${LABELS[3]}Verified`);
      await press(page, "Mint");
      await shows(page, "#send-status.error", "no NFT address for this dictionary");
      await press(page, "Publish the dictionary and an NFT…");
      await press(page, "Go ahead");
      await shows(page, "#deploy-status", "You can mint now");
      await press(page, "Mint");
      expect(await drawnText(page)).to.equal(LABELS[3]);

      await page.selectOption("#dictionary", "english");
      expect(await page.inputValue("#nft-address")).to.equal(
        playground.chain.addresses.nfts[dictionaryRoot(english)],
      );
    });

    it("explains a name that is too long, and a chain that is down", async () => {
      const page = await connected();
      await send(page, "the ".repeat(65), "Mint");
      await shows(page, "#send-status.error", "Too long to mint");
      await page.route(`${playground.chain.url}/`, (route) => route.abort());
      await press(page, "Emit");
      await shows(page, "#send-status.error", "The chain does not answer");
    });
  });

  describe("through a wallet, from the static page", () => {
    let site, wallet;

    before(async () => (site = await serveSite(await bundlePage(), 0)));
    after(() => site?.close());

    async function connected() {
      wallet = new Wallet(playground.chain.url, (await provider.getSigner(2)).address);
      const page = await open(site.url, { prepare: wallet.install });
      expect(wallet.requests).to.deep.equal([]);
      await press(page, "Connect a wallet");
      await shows(page, "#connection-status", "Connected to chain 31337");
      return page;
    }

    async function withAddresses() {
      const page = await connected();
      const { verifier, nfts } = playground.chain.addresses;
      await page.getByLabel("Verifier address").fill(` ${verifier} `);
      await page.getByLabel("NFT address").fill(nfts[dictionaryRoot(english)]);
      return page;
    }

    it("states each cost first, deploys, publishes, mints, and remembers the addresses", async () => {
      const page = await connected();
      await press(page, "Deploy a verifier and store…");
      await press(page, "Cancel");
      await shows(page, "#deploy-status", "Nothing was sent");

      let stated = 0;
      for (const [button, outcome] of [
        ["Deploy a verifier and store…", "You can emit now"],
        ["Publish the dictionary and an NFT…", "You can mint now"],
      ]) {
        await press(page, button);
        await shows(page, "#deploy-status", /about [\d,]+ gas: [\d.]+ of the chain's coin/);
        expect(wallet.transactions).to.have.length(stated);
        stated += Number(/(\d+) transactions/.exec(await page.textContent("#deploy-status"))[1]);
        await press(page, "Go ahead");
        await shows(page, "#deploy-status", outcome);
        expect(wallet.transactions).to.have.length(stated);
      }

      await page.reload();
      await page.locator("#encoded").waitFor();
      await press(page, "Connect a wallet");
      await send(page, "My own chain", "Mint");
      expect(await drawnText(page)).to.equal("My own chain");
    });

    it("emits to a pasted address, and stops when the wallet changes chain", async () => {
      const page = await withAddresses();
      await send(page, "From a wallet", "Emit");
      await shows(page, "#events li", "From a wallet");
      await page.evaluate("ethereum.emit('chainChanged')");
      await shows(page, "#connection-status", "Connect again");
      expect(await page.isVisible("#emit")).to.equal(false);

      await press(page, "Connect a wallet");
      await press(page, "Emit");
      await shows(page, "#send-status", "Emitted");
      expect(wallet.transactions).to.have.length(2);
    });

    it("lets no seed phrase reach the wallet, by any button", async () => {
      const page = await withAddresses();
      for (const button of ["Emit", "Emit verified", "Mint"]) {
        await send(page, SEED_PHRASE, button);
        await shows(page, "#send-status.error", "seed phrase");
        expect(await page.textContent("#send-status")).not.to.include("abandon");
      }
      expect(wallet.transactions).to.deep.equal([]);
      const payload = Buffer.from(encode(english, SEED_PHRASE)).toString("hex");
      expect(JSON.stringify(wallet.requests)).not.to.include(payload);
    });

    it("explains a refusal and wrong addresses", async () => {
      const page = await withAddresses();
      wallet.declines = true;
      for (const button of ["Emit", "Mint"]) {
        await press(page, button);
        await shows(page, "#send-status.error", "You declined");
      }
      for (const [address, message] of [
        ["", "There is no NFT address"],
        ["0x1234", "is not valid"],
        [`0x${"12".repeat(20)}`, "There is no contract"],
        [playground.chain.addresses.store, "not a WordBin NFT for this dictionary"],
      ]) {
        await page.fill("#nft-address", address);
        await press(page, "Mint");
        await shows(page, "#send-status.error", message);
      }
    });
  });
});
