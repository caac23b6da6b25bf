import { expect } from "chai";
import { dictionaryRoot } from "../../sdk/chain/index.js";
import { encode } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dataLines, dictionaries } from "../support/fixtures.js";
import { Random } from "../support/random.js";
import { parseXml, strictUtf8 } from "../support/xml.js";

describe("contracts: WordBinNFT", () => {
  const { english } = dictionaries;
  const pack = (text) => encode(english, text);
  let chain, nft;
  before(async () => {
    chain = await sharedChain();
    nft = await chain.ethers.deployContract("WordBinNFT", [chain.store, dictionaryRoot(english)]);
  });

  function contentOf(uri, type) {
    const [prefix, base64] = uri.split(",");
    expect(prefix).to.equal(`data:${type};base64`);
    return strictUtf8(Buffer.from(base64, "base64"));
  }

  async function metadataOf(tokenId, contract = nft) {
    const { image, ...metadata } = JSON.parse(
      contentOf(await contract.tokenURI(tokenId), "application/json"),
    );
    const [svg, frame, rule, ...lines] = parseXml(contentOf(image, "image/svg+xml"));
    expect([svg, frame, rule, ...lines].map(({ name }) => name).join(" ")).to.match(
      /^svg path path( text)+$/,
    );
    return { ...metadata, lines: lines.map(({ text }) => text) };
  }

  async function mint(name, traits = [], contract = nft) {
    await contract.mint(name, traits);
    return metadataOf(await contract.totalMinted(), contract);
  }

  it("renders the name and the traits", async () => {
    expect(
      await mint(pack("Golden Dragon"), [
        ["Eyes", "Laser"].map(pack),
        ["Hat", 'Top "Hat" <3'].map(pack),
      ]),
    ).to.deep.equal({
      name: "Golden Dragon",
      attributes: [
        { trait_type: "Eyes", value: "Laser" },
        { trait_type: "Hat", value: 'Top "Hat" <3' },
      ],
      lines: ["Golden Dragon", "Eyes: Laser", 'Hat: Top "Hat" <3'],
    });
  });

  it("keeps a long or hostile name as text", async () => {
    for (const name of ["", '"},{"a":"</text><script>alert(1)</script>', "Ж".repeat(30)]) {
      expect(await mint(pack(name))).to.deep.equal({ name, attributes: [], lines: [name] });
    }
  });

  it("renders whatever payload it accepted", async () => {
    expect((await mint("0x01a511")).name).to.equal("(unreadable)");
    expect((await mint("0x94ff00")).name).to.equal("\ufffd\0");
    expect((await mint(pack("information ".repeat(23)))).name).to.equal("(too long)");
    const random = new Random(5);
    const anyPayload = () =>
      Uint8Array.of(random.pick([0x94, 0x96, 0x96]), ...random.bytes(random.below(64)));
    for (let count = 0; count < 10; count++) {
      const traits = Array.from({ length: 6 }, () => [anyPayload(), anyPayload()]);
      expect((await mint(anyPayload(), traits)).lines).to.have.length(7);
    }
  });

  it("renders before its dictionary is published, and without viaIR", async () => {
    const empty = await chain.ethers.deployContract("WordBinStore");
    const early = await chain.ethers.deployContract("LegacyNFT", [empty, dictionaryRoot(english)]);
    expect((await mint(pack("Golden Dragon"), [], early)).name).to.equal("(unreadable)");
  });

  it("refuses what would make tokenURI fail", async () => {
    const trait = [pack("a"), pack("b")];
    await expect(nft.mint(pack("a"), Array(7).fill(trait))).to.be.revertedWithCustomError(
      nft,
      "WordBinNFTTooManyTraits",
    );
    await expect(nft.mint(new Uint8Array(65), [])).to.be.revertedWithCustomError(
      nft,
      "WordBinNFTPayloadTooLong",
    );
    await expect(nft.mint("0x", [])).to.be.revertedWithCustomError(nft, "WordBinPayloadDoesNotFit");
    await expect(
      chain.ethers.deployContract("WordBinNFT", [chain.signers[0], dictionaryRoot(english)]),
    ).to.be.revertedWithCustomError(nft, "WordBinNFTNoStore");
    await expect(nft.tokenURI(10_000)).to.be.revertedWithCustomError(nft, "ERC721NonexistentToken");
  });

  it("lets only the owner rename, and announces it by ERC-4906", async () => {
    await mint(pack("Before"));
    const tokenId = await nft.totalMinted();
    await expect(
      nft.connect(chain.signers[1]).rename(tokenId, pack("Mine")),
    ).to.be.revertedWithCustomError(nft, "ERC721InsufficientApproval");
    await expect(nft.rename(tokenId, pack("After")))
      .to.emit(nft, "MetadataUpdate")
      .withArgs(tokenId);
    expect((await metadataOf(tokenId)).name).to.equal("After");
    const supported = await Promise.all(
      ["0x49064906", "0x80ac58cd", "0xffffffff"].map((id) => nft.supportsInterface(id)),
    );
    expect(supported).to.deep.equal([true, true, false]);
  });

  it("renders 200 Loot names exactly", async function () {
    for (const name of dataLines(this, "corpora/loot-items.txt").slice(0, 200)) {
      expect(await mint(pack(name))).to.deep.equal({ name, attributes: [], lines: [name] });
    }
  });
});
