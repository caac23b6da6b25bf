// Runs the Ponder example against a local node, on its embedded database and on a real Postgres.
import { join } from "node:path";
import { text as bodyOf } from "node:stream/consumers";
import { expect } from "chai";
import { ContractFactory, JsonRpcProvider } from "ethers";
import { artifacts } from "hardhat";
import { deploy, dictionaryRoot, emitText, publishDictionary } from "../../sdk/chain/index.js";
import { japanese } from "../../sdk/dictionary/languages/index.js";
import { encode, saveDictionary } from "../../sdk/index.js";
import { dictionaries } from "../support/fixtures.js";
import { INDEXER, installIndexer, startIndexer } from "../support/indexer.js";
import { startPostgres } from "../support/postgres.js";
import { run, scratchFolder, serve, startAnvil } from "../support/processes.js";
import { Random } from "../support/random.js";
import { describeSlowly } from "../support/slow.js";

const { english, bip39, trained, custom } = dictionaries;
const AWKWARD = ['100% "off"_\\N', "tab\tline\n'); --", "{a,b}", "NULL", "", "nul\0"];
/** Too long and too random for an index to hold. */
const LONG = Buffer.from(new Random(1).bytes(9000)).toString("base64");
const shown = (text) => text.replace("\0", "\ufffd");

describeSlowly("the indexer example", function () {
  this.timeout(600_000);
  let anvil, provider, signers, verifier, env, copyOfIndexer, indexer, postgres;
  /** `[event, text, verified]` for each event on the chain. */
  const expected = [];

  const summary = ({ items }) => items.map(({ event, text, verified }) => [event, text, verified]);
  const caughtUp = async () => {
    const isThere = ({ items }) => items.at(-1)?.text === expected.at(-1)[1];
    expect(summary(await indexer.until("/labels", isThere))).to.deep.equal(expected);
  };
  const search = async (filters) =>
    (await indexer.get(`/labels?${new URLSearchParams(filters)}`)).json();
  const textsFor = async (filters) => (await search(filters)).items.map(({ text }) => text);
  async function say(text, dictionary = english) {
    await emitText(verifier, dictionary, text);
    const name = encode(dictionary, text).length < 32 ? "LabelEmitted" : "PayloadEmitted";
    expected.push([name, shown(text), false]);
  }

  before(async function () {
    copyOfIndexer = await installIndexer();
    anvil = await startAnvil();
    provider = new JsonRpcProvider(anvil.url, undefined, { cacheTimeout: -1, pollingInterval: 20 });
    signers = [await provider.getSigner(0), await provider.getSigner(1)];
    const { store, ...rest } = await deploy(signers[0]);
    verifier = rest.verifier;
    await publishDictionary(store, bip39);
    const { abi, bytecode } = await artifacts.readArtifact("WordBinNFT");
    const nft = await new ContractFactory(abi, bytecode, signers[0]).deploy(
      store,
      dictionaryRoot(trained),
    );
    const file = join(scratchFolder(), "items.json");
    await saveDictionary(file, trained);
    env = { WORDBIN_RPC_URL: anvil.url, WORDBIN_NFT: nft.target, WORDBIN_DICTIONARIES: file };

    const sent = async (sending, ...row) => (await (await sending).wait(), expected.push(row));
    await say("Golden Dragon");
    await emitText(verifier.connect(signers[1]), english, "Golden Dragon", { verified: true });
    expected.push(["TextVerified", "Golden Dragon", true]);
    const claim = [dictionaryRoot(bip39), encode(bip39, "zoo"), "zoo"];
    await sent(store.verifyAndEmit(...claim), "TextVerified", "zoo", true);
    await sent(
      verifier.emitPayload(dictionaryRoot(english), "0x96"),
      "PayloadEmitted",
      null,
      false,
    );
    await emitText(verifier, custom, "unknown");
    expected.push(["LabelEmitted", null, false]);
    await say("金の竜", japanese);
    for (const text of [...AWKWARD, LONG]) await say(text);
    await emitText(verifier, english, AWKWARD);
    expected.push(["PayloadEmitted", shown(AWKWARD.join(", ")), false]);
    await sent(nft.mint(encode(trained, "Iron Sword"), []), "Named", "Iron Sword", false);
    await sent(nft.rename(1, encode(japanese, "銀の剣")), "Named", "銀の剣", false);
  });
  afterEach(() => indexer?.stop());
  after(() => {
    provider?.destroy();
    anvil?.close();
    postgres?.close();
  });

  it("type-checks", async () => {
    const { code, stdout } = await run("npm", ["run", "typecheck"], { cwd: INDEXER });
    expect(code, stdout).to.equal(0);
  });

  it("runs on its embedded database, and is searched through its API", async () => {
    indexer = await startIndexer(copyOfIndexer(), env);
    await caughtUp();

    expect((await search({ text: "Golden Dragon", verified: true })).items[0]).to.include({
      sender: signers[1].address.toLowerCase(),
      payload: "0x96a0195a",
    });
    for (const text of [...AWKWARD, LONG, "金の竜"]) {
      expect(await textsFor({ text })).to.deep.equal([shown(text)]);
    }
    for (const field of AWKWARD) {
      expect((await search({ field })).items.map(({ fields }) => fields)).to.deep.equal([
        AWKWARD.map(shown),
      ]);
    }
    expect(await textsFor({ contains: "en DRAG", sender: signers[0].address })).to.deep.equal([
      "Golden Dragon",
    ]);
    expect(await textsFor({ contains: "%" })).to.have.length(2);
    expect(await textsFor({ tokenId: 1 })).to.deep.equal(["Iron Sword", "銀の剣"]);
    const [malformed, unknown] = (await search({ readable: false })).items;
    expect(malformed).to.include({ payload: "0x96" }).and.property("error").includes("cut short");
    expect(unknown.error).to.include("No dictionary with the root");

    const first = await search({ limit: 10 });
    const second = await search({ limit: 10, after: first.next });
    expect([...summary(first), ...summary(second), second.next]).to.deep.equal([...expected, null]);
    for (const bad of ["sender=me", "limit=0", "verified=yes", "txt=zoo", "tokenId=-1"]) {
      expect((await indexer.get(`/labels?${bad}`)).status, bad).to.equal(400);
    }
    const data = await indexer.graphql("{ labels(where: { verified: true }) { items { text } } }");
    expect(data.labels.items).to.deep.equal([{ text: "Golden Dragon" }, { text: "zoo" }]);
  });

  it("needs no setting but the node, waits out its outage, and prints no key", async () => {
    let failuresLeft = 3;
    const seen = new Set();
    const proxy = await serve(async (request, response) => {
      const body = await bodyOf(request);
      seen.add(`${request.url} ${request.headers.authorization}`);
      if (body.includes("eth_getLogs") && failuresLeft-- > 0) return response.writeHead(502).end();
      const headers = { "content-type": "application/json" };
      const answer = await fetch(anvil.url, { method: "POST", headers, body });
      response.writeHead(200, headers).end(await answer.text());
    });
    try {
      const url = `${proxy.url.replace("//", "//me:p%40ssSecret@")}/v3/pathSecret?key=querySecret`;
      indexer = await startIndexer(copyOfIndexer(), { WORDBIN_RPC_URL: url });
      const rows = await indexer.until("/labels", ({ items }) => items.at(-1)?.fields);
      expect(summary(rows)).to.deep.equal(expected.filter(([event]) => event !== "Named"));
      expect([...seen]).to.deep.equal([
        `/v3/pathSecret?key=querySecret Basic ${btoa("me:p@ssSecret")}`,
      ]);
      expect(indexer.output()).to.include("502").and.not.to.include("Secret");
    } finally {
      proxy.close();
    }
  });

  it("keeps each event once in Postgres, through a reorganisation, a restart and a crash", async () => {
    postgres = await startPostgres();
    const folder = copyOfIndexer();
    const start = async () =>
      (indexer = await startIndexer(folder, { ...env, DATABASE_URL: postgres.url }));
    async function reorganise(meanwhile = () => {}) {
      const snapshot = await provider.send("evm_snapshot", []);
      await say("lost");
      await caughtUp();
      await meanwhile();
      await provider.send("evm_revert", [snapshot]);
      expected.pop();
      await say("kept");
      await say(`after ${expected.length}`);
    }

    // The earlier events are then final, and are not indexed again.
    await provider.send("anvil_mine", ["0x40"]);
    await start();
    await reorganise();
    await caughtUp();

    for (const signal of ["SIGTERM", "SIGKILL"]) {
      await reorganise(() => indexer.stop(signal));
      await start();
      await caughtUp();
      expect(indexer.output()).to.match(/crash recovery/i);
    }
    expect(postgres.query("select count(*) from wordbin.label")).to.equal(String(expected.length));
    expect((await search({ field: "NULL" })).items[0].fields).to.deep.equal(AWKWARD.map(shown));
  });
});
