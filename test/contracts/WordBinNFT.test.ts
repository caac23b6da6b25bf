import { readdirSync } from "node:fs";
import { expect } from "chai";
import { readCollection } from "../../scripts/bench/collections.js";
import { dictionaryRoot, publishDictionary, toHex } from "../../sdk/chain/index.js";
import { encode, encodeRecord } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dataPath, dictionaries } from "../support/fixtures.js";
import { cardOf } from "../support/metadata.js";
import { Random } from "../support/random.js";
import { WITH_SLOW } from "../support/slow.js";

describe("contracts: WordBinNFT", () => {
  const { english, bip39, trained } = dictionaries;
  const root = dictionaryRoot(english);
  const pack = (text) => encode(english, text);
  const record = (...texts) => encodeRecord(english, texts);
  const attributes = (...pairs) => pairs.map(([trait_type, value]) => ({ trait_type, value }));
  const texts = (lines) => lines.map(({ text }) => text);
  let chain, nft;
  before(async () => (chain = await sharedChain()));
  beforeEach(async () => (nft = await deploy()));

  const deploy = (store = chain.store, name = "WordBinNFT") =>
    chain.ethers.deployContract(name, [store, root]);
  const latest = async () =>
    cardOf(await nft.tokenURI(await nft.totalMinted(), { gasLimit: 2 ** 24 }));
  const mint = (name, traits = []) => nft.mint(name, traits).then(latest);
  const refusal = (call, error) => expect(call).to.be.revertedWithCustomError(nft, error);

  it("renders the name and the traits, but no empty one", async () => {
    const pairs = [
      ["Eyes", "Laser"],
      ["Hat", 'Top "Hat" <3'],
    ];
    const given = [...pairs, ["Ring", ""]].map((pair) => pair.map(pack));
    const { metadata, title, table } = await mint(pack("Golden Dragon"), given);
    expect(metadata).to.deep.equal({ name: "Golden Dragon", attributes: attributes(...pairs) });
    expect([texts(title), texts(table)]).to.deep.equal([["Golden Dragon"], pairs.flat()]);
  });

  it("mints a record under the stated types, with numbers", async () => {
    const types = record("Hat", "Ring", "Level", "Power");
    await nft.setTraitTypes(types, record("", "", "number", "boost_number"));
    await expect(nft.mintRecord(pack("Ape"), record("7", "", "12", "lots")))
      .to.emit(nft, "Named")
      .withArgs(1, chain.signers[0].address, toHex(pack("Ape")));
    expect((await latest()).metadata.attributes).to.deep.equal([
      { trait_type: "Hat", value: "7" },
      { trait_type: "Level", value: 12, display_type: "number" },
      { trait_type: "Power", value: "lots" },
    ]);
    expect(await nft.traitTypes()).to.equal(toHex(types));
  });

  it("lets its creator state the types once, and holds records to them", async () => {
    await refusal(nft.mintRecord(pack("a"), record("b")), "WordBinNFTWrongFieldCount");
    const stranger = nft.connect(chain.signers[1]);
    await refusal(stranger.setTraitTypes(record("Hat"), "0x"), "WordBinNFTNotCreator");
    await refusal(
      nft.setTraitTypes(record(...Array(33).fill("a")), "0x"),
      "WordBinNFTTooManyTraits",
    );
    await refusal(nft.setTraitTypes(record("Hat"), record()), "WordBinNFTWrongFieldCount");
    await nft.setTraitTypes(record("Hat"), "0x");
    await refusal(nft.setTraitTypes(record("Ring"), "0x"), "WordBinNFTTraitTypesAlreadySet");
    await refusal(nft.mintRecord(pack("a"), pack("Cap")), "WordBinMalformedRecord");
    await refusal(nft.mintRecord(pack("a"), record("Ж".repeat(512))), "WordBinNFTPayloadTooLong");
  });

  it("takes another creator than its deployer", async () => {
    const [, creator] = chain.signers;
    nft = await chain.ethers.deployContract("WordBinNFTWithCreator", [chain.store, root, creator]);
    await refusal(nft.setTraitTypes(record("Hat"), "0x"), "WordBinNFTNotCreator");
    await nft.connect(creator).setTraitTypes(record("Hat"), "0x");
    expect(await nft.traitTypes()).to.equal(toHex(record("Hat")));
  });

  it("renders payloads of several dictionaries in one token", async () => {
    nft = await chain.ethers.deployContract("WordBinNFT", [chain.store, dictionaryRoot(trained)]);
    const { metadata } = await mint(encode(bip39, "zebra zoo"), [
      [pack("Weapon"), encode(trained, "Iron Sword")],
      [pack("$"), "0x00"],
    ]);
    expect(metadata).to.deep.equal({
      name: "zebra zoo",
      attributes: attributes(["Weapon", "Iron Sword"], ["$", "(unreadable)"]),
    });
  });

  it("shows all of a long, foreign or hostile name, at a size that can be read", async () => {
    const names = [
      ["", 0],
      ['"},{"a":"</text><script>alert(1)</script>', 28],
      ["金".repeat(22), 34],
      ["金".repeat(85), 22],
      ["W".repeat(256), 16],
      ["Ж".repeat(128), 22],
    ];
    for (const [name, size] of names) {
      const { metadata, title } = await mint(pack(name));
      expect([metadata.name, texts(title).join("")]).to.deep.equal([name, name]);
      for (const line of title) expect(Number(line.attributes["font-size"])).to.be.at.least(size);
    }
  });

  it("keeps each text's direction to itself", async () => {
    const { title, table } = await mint(pack("التنين الذهبي #12"), [
      ["\u202eHat", "כובע"].map(pack),
    ]);
    expect(
      [...title, ...table].map(({ attributes }) => [
        attributes.direction,
        attributes["text-anchor"],
      ]),
    ).to.deep.equal([
      ["rtl", "middle"],
      ["ltr", "end"],
      ["rtl", "end"],
    ]);
  });

  it("renders whatever it accepted, within a transaction's gas", async () => {
    expect((await mint("0x01a511")).metadata.name).to.equal("(unreadable)");
    expect((await mint("0x94ff00")).metadata.name).to.equal("\ufffd\0");
    expect((await mint(pack("information ".repeat(23)))).metadata.name).to.equal("(too long)");
    const random = new Random(5);
    const anyPayload = () =>
      Uint8Array.of(random.pick([0x94, 0x96, 0x96]), ...random.bytes(1 + random.below(256)));
    // Each grows when it is escaped, and the last three take little or no room on the card.
    const worst = [
      "01".repeat(256),
      "22".repeat(256),
      "ff".repeat(256),
      "22".repeat(24) + "ffbfbfbf".repeat(58),
      "22".repeat(24) + "f3a080a0".repeat(58),
      ("22".repeat(14) + "20".repeat(114)).repeat(2),
    ].map((body) => () => `0x94${body}`);
    // The older code generator's build is the dearer one.
    nft = await deploy(chain.store, "LegacyNFT");
    for (const next of [anyPayload, anyPayload, anyPayload, ...worst]) {
      const traits = Array.from({ length: 6 }, () => [next(), next()]);
      expect((await mint(next(), traits)).metadata.attributes).to.have.length(6);
    }

    await nft.setTraitTypes(record(...Array(32).fill("Hat")), "0x");
    await nft.mintRecord(worst[0](), record(...Array(32).fill("the information ".repeat(11))));
    const { metadata, table } = await latest();
    const drawn = texts(table).filter((text) => text === "Hat").length;
    expect([metadata.attributes.length, table.at(-1).text]).to.deep.equal([
      32,
      `and ${32 - drawn} more`,
    ]);
  });

  it("tells a missing dictionary from a bad payload, and signals a refresh", async () => {
    const store = await chain.ethers.deployContract("WordBinStore");
    nft = await deploy(store, "LegacyNFT");
    await expect(nft.refreshMetadata()).to.not.emit(nft, "BatchMetadataUpdate");
    expect((await mint(encode(bip39, "zebra zoo"))).metadata.name).to.equal(
      "(awaiting dictionary)",
    );
    await publishDictionary(store, bip39);
    await expect(nft.connect(chain.signers[1]).refreshMetadata())
      .to.emit(nft, "BatchMetadataUpdate")
      .withArgs(1, 1);
    expect((await latest()).metadata.name).to.equal("zebra zoo");
  });

  it("refuses what would make tokenURI fail", async () => {
    const trait = [pack("a"), pack("b")];
    await refusal(nft.mint(pack("a"), Array(7).fill(trait)), "WordBinNFTTooManyTraits");
    await refusal(nft.mint(new Uint8Array(258), []), "WordBinNFTPayloadTooLong");
    await refusal(nft.mint("0x", []), "WordBinPayloadDoesNotFit");
    await refusal(deploy(chain.signers[0]), "WordBinNFTNoStore");
    await refusal(nft.tokenURI(10_000), "ERC721NonexistentToken");
  });

  it("lets only the owner rename, keeps the traits, and announces it by ERC-4906", async () => {
    await mint(pack("Ж".repeat(60)), [["Eyes", "Laser"].map(pack)]);
    await refusal(
      nft.connect(chain.signers[1]).rename(1, pack("Mine")),
      "ERC721InsufficientApproval",
    );
    await expect(nft.rename(1, pack("After")))
      .to.emit(nft, "MetadataUpdate")
      .withArgs(1);
    expect((await latest()).metadata).to.deep.equal({
      name: "After",
      attributes: attributes(["Eyes", "Laser"]),
    });
    const supported = await Promise.all(
      ["0x49064906", "0x80ac58cd", "0xffffffff"].map((id) => nft.supportsInterface(id)),
    );
    expect(supported).to.deep.equal([true, true, false]);
  });

  it("describes the collection", async () => {
    const { metadata } = cardOf(await nft.contractURI());
    expect(metadata).to.include({ name: "WordBin Names", symbol: "WORD" });
  });

  it("renders the tokens of real collections exactly", async function () {
    this.timeout(0);
    const count = WITH_SLOW ? 200 : 5;
    const folder = dataPath(this, "collections");
    for (const file of readdirSync(folder)) {
      const { traitTypes, tokens } = await readCollection(`${folder}/${file}`);
      nft = await deploy();
      await nft.setTraitTypes(record(...traitTypes), "0x");
      for (const [at, { name, values }] of tokens.slice(0, count).entries()) {
        const pairs = traitTypes
          .map((type, index) => [type, values[index]])
          .filter((pair) => pair[1]);
        await nft.mintRecord(pack(name), record(...values));
        expect((await latest()).metadata).to.deep.equal({ name, attributes: attributes(...pairs) });
        if (at % 5 !== 0) continue;
        const six = pairs.slice(0, 6);
        const { metadata } = await mint(
          pack(name),
          six.map((pair) => pair.map(pack)),
        );
        expect(metadata).to.deep.equal({ name, attributes: attributes(...six) });
      }
    }
  });
});
