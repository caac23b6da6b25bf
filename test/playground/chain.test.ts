import { expect } from "chai";
import { Contract, JsonRpcProvider } from "ethers";
import { startPlayground } from "../../examples/playground/tools/playground.js";
import {
  dictionaryRoot,
  emitText,
  STORE_ADDRESS,
  VERIFIER_ADDRESS,
  verifierAt,
} from "../../sdk/chain/index.js";
import { english } from "../../sdk/dictionary/english.js";
import { thai } from "../../sdk/dictionary/languages/thai.js";
import { describeSlowly } from "../support/slow.js";
import {
  chooseFiles,
  expectNoInjection,
  expectNoOverflow,
  JAPANESE,
  LABELS,
  MARKUP,
  PHONE,
  press,
  shows,
  tabTo,
  useChromium,
} from "./browser.js";
import { accept, send, setTraits, shownToken } from "./chain-steps.js";

describeSlowly("playground: on its local chain", () => {
  const open = useChromium();
  let playground, provider, verifier;

  before(async () => {
    playground = await startPlayground({ page: 0, chain: 0 });
    const { url, chainId } = playground.chain;
    provider = new JsonRpcProvider(url, chainId, { staticNetwork: true, cacheTimeout: -1 });
    verifier = verifierAt(VERIFIER_ADDRESS, await provider.getSigner(1));
  });
  after(async () => {
    provider?.destroy();
    await playground?.close();
  });

  async function connected(options = undefined) {
    const page = await open(playground.url, options);
    await press(page, "Use the local chain");
    await shows(page, "#connection-status", "Connected to the local chain");
    return page;
  }

  async function lastGasUsed() {
    return (await provider.getBlock("latest")).gasUsed.toLocaleString("en-US");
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

  it("mints, emits and verifies by keyboard, with every control named", async () => {
    const page = await open(playground.url);
    await page.fill("#text", "Golden Dragon");
    for (const [button, selector, expected] of [
      ["#use-local", "#connection-status", "Connected"],
      ["#mint", "#mint-status", /^Minted token \d+ for [\d,]+ gas, with its traits in one record/],
      ["#emit", "#emit-status", /^Emitted in block \d+ for [\d,]+ gas/],
      ["#emit-verified", "#emit-status", /^Verified and emitted.*by the store/],
      ["#contracts summary", "#contracts[open]", "Verifier address"],
    ]) {
      await tabTo(page, button);
      await page.keyboard.press("Enter");
      await shows(page, selector, expected);
      if (/^#(mint|emit)/.test(button)) await shows(page, selector, `${await lastGasUsed()} gas`);
    }
    await shows(page, "#events li:nth-child(1)", /^Golden DragonVerified/);
    await shows(page, "#events li:nth-child(2)", /^Golden DragonUnverified/);
    const { name, traits, drawn } = await shownToken(page);
    expect(name).to.equal("Golden Dragon");
    expect(traits).to.deep.equal({ Hat: "Golden Crown", Weapon: "Iron Sword", Level: "7" });
    expect(drawn).to.include("Golden Dragon").and.include("Iron Sword");
    expect(await page.inputValue("#verifier-address")).to.equal(VERIFIER_ADDRESS);
    expect(await page.inputValue("#store-address")).to.equal(STORE_ADDRESS);

    const tree = await page.locator("body").ariaSnapshot();
    expect(tree).to.match(/img "Token \d+: Golden Dragon/);
    expect(tree).not.to.match(/- (button|textbox|combobox|link|img|region|log)(:|$)/m);
  });

  it("proves a language that is not published, and publishes it once to mint", async () => {
    const page = await connected();
    await send(page, JAPANESE, "Emit verified");
    await shows(page, "#emit-status", "with a proof from the dictionary");
    await shows(page, "#events li", `${JAPANESE}Verified`);

    await press(page, "Mint");
    await shows(page, "#mint-status", "The page will publish the “Japanese” dictionary. This");
    await accept(page, "#mint-status", "Minted");
    expect((await shownToken(page)).name).to.equal(JAPANESE);

    await setTraits(page, { 帽子: "新しい黄金の王冠" });
    await send(page, "新しい予算", "Mint");
    await shows(page, "#mint-status", "trait types are not the collection's");
    expect(await shownToken(page)).to.deep.include({
      name: "新しい予算",
      traits: { 帽子: "新しい黄金の王冠" },
    });
  });

  it("lists others' events, undecodable ones, and those that a reorg removes", async () => {
    const page = await connected();
    await verifier.emitPayload(dictionaryRoot(english), "0x94ff");
    await shows(page, "#events li", /Undecodable.*not UTF-8/);
    await emitText(verifier, thai, ["ชุมชน", "ใหม่"]);
    await shows(page, "#events .fields li:nth-child(2)", "ใหม่");

    const snapshot = await provider.send("evm_snapshot", []);
    await emitText(verifier, english, "Soon gone");
    await shows(page, "#events li", "Soon gone");
    await provider.send("evm_revert", [snapshot]);
    await emitText(verifier, english, "Here to stay");
    await shows(page, "#events > li:nth-child(1)", "Here to stay");
    await shows(page, "#events > li:nth-child(2)", "Soon goneRemoved by a reorg");
  });

  it("keeps markup as text in events and tokens, and fits a phone", async () => {
    const page = await connected(PHONE);
    await emitText(verifier, english, `${MARKUP}\u202e${"W".repeat(500)}`);
    await shows(page, "#events li", `${MARKUP}U+202E`);
    const name = `</text><b id="injected">"&`;
    await setTraits(page, { [MARKUP]: MARKUP });
    await send(page, name, "Mint");
    const token = await shownToken(page);
    expect(token).to.deep.include({ name, traits: { [MARKUP]: MARKUP } });
    expect(token.drawn).to.include("</text><b");
    await page.click("#contracts summary");
    await expectNoInjection(page);
    await expectNoOverflow(page);
  });

  it("mints a table's row with a trained dictionary, in a collection of its own", async () => {
    const page = await connected();
    const rows = LABELS.map((label, at) => `${at},${label},${at % 3}`);
    await chooseFiles(page, "table", { "items.csv": ["ID,Item,Rank", ...rows].join("\n") });
    await press(page, "Train a dictionary on this table");
    await shows(page, "#train-status", /a table of Item, Rank\..*now uses/);
    await press(page, "Mint with the traits of row 2");
    await send(page, LABELS[3], "Mint");
    await shows(page, "#mint-status", /publish your dictionary, deploy a new NFT.*\(Item, Rank\)/);
    await accept(page, "#mint-status", "in one record");
    expect(await shownToken(page)).to.deep.include({
      name: LABELS[3],
      traits: { Item: LABELS[1], Rank: "1" },
    });
    const abi = ["function tokenURI(uint256) view returns (string)"];
    const uri = await new Contract(await page.inputValue("#nft-address"), abi, provider).tokenURI(
      1,
    );
    expect((await (await fetch(uri)).json()).attributes[1].value).to.equal(1);

    await page.selectOption("#dictionary", "auto");
    expect(await page.inputValue("#nft-address")).to.equal(
      playground.chain.addresses.nfts[dictionaryRoot(english)],
    );
  });

  it("starts a collection for more traits than a token takes of its own", async () => {
    const page = await connected();
    const traits = Object.fromEntries([..."ABCDEFG"].map((type) => [type, `Gold ${type}`]));
    const first = await page.inputValue("#nft-address");
    await setTraits(page, traits);
    await send(page, "Seven", "Mint");
    await accept(page, "#mint-status", "in one record");
    expect((await shownToken(page)).traits).to.deep.equal(traits);
    await page.click("#contracts summary");
    await shows(page, "#earlier-addresses", `Earlier NFT: ${first}`);
  });

  it("mints up to the NFT's limits, and explains what is past them or a chain that is down", async () => {
    const page = await connected();
    await page.selectOption("#dictionary", "english");
    const longest = "€".repeat(85) + "\x01";
    await send(page, longest, "Mint");
    expect((await shownToken(page)).name).to.equal(longest.replace("\x01", "\\x01"));
    await send(page, `${longest}a`, "Mint");
    await shows(page, "#mint-status.error", /Too long to mint.*has 257/);

    await setTraits(page, { "": "Red" });
    await send(page, "Dragon", "Mint");
    await shows(page, "#mint-status.error", "“Red” needs a type");
    await page.route(`${playground.chain.url}/`, (route) => route.abort());
    await press(page, "Emit");
    await shows(page, "#emit-status.error", "The chain does not answer");
  });
});
