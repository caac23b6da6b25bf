import assert from "node:assert/strict";
import { network } from "hardhat";
import { before, it } from "mocha";
import { encode, encodeRecord } from "wordbin";
import { english } from "wordbin/english";
import { dictionaryRoot, setup, STORE_ADDRESS } from "wordbin/evm";

const { ethers, provider } = await network.create();
const [owner] = await ethers.getSigners();

before(() => setup(provider, [english]));

it("reads a name back", async () => {
  const names = await ethers.deployContract("Names");
  await names.setName(encode(english, "Golden Dragon"));
  assert.equal(await names.nameOf(owner), "Golden Dragon");
});

it("mints the example NFT", async () => {
  const nft = await ethers.deployContract("WordBinNFT", [STORE_ADDRESS, dictionaryRoot(english)]);
  await nft.setTraitTypes(encodeRecord(english, ["Hat", "Eyes"]), "0x");
  await nft.mintRecord(encode(english, 'Otter "One"'), encodeRecord(english, ["", "Laser"]));

  const { name, attributes } = JSON.parse(
    Buffer.from((await nft.tokenURI(1)).split(",")[1], "base64"),
  );
  assert.deepEqual([name, attributes], ['Otter "One"', [{ trait_type: "Eyes", value: "Laser" }]]);
});
