import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { english } from "../../sdk/dictionary/english.js";
import { findByHeader } from "../../sdk/dictionary/headers.js";
import { languages } from "../../sdk/dictionary/languages/index.js";
import { buildWitness, dictionaryRoot } from "../../sdk/evm/index.js";
import { encode, encodeBest, encodeBestRecord, encodeRecord } from "../../sdk/index.js";
import { chainWithLanguages } from "../support/chain.js";
import { dataLines, dataPath, ROOT } from "../support/fixtures.js";
import { cardOf } from "../support/metadata.js";
import { WITH_SLOW } from "../support/slow.js";

describe("contracts: the languages", function () {
  this.timeout(0);
  const all = [english, ...languages];
  const texts = JSON.parse(readFileSync(`${ROOT}/scripts/release/texts.json`, "utf8"));
  /** For each language, a text that it encodes best. */
  const names = languages.map((language) =>
    texts.find((text) => findByHeader(all, encodeBest(all, text)) === language),
  );
  let chain, slot;
  before(async () => {
    chain = await chainWithLanguages();
    slot = await chain.ethers.deployContract("StorageHarness");
  });

  it("finds each one's root from a payload's or a record's header", async () => {
    for (const [at, language] of languages.entries()) {
      const [payload, record] = [encode(language, names[at]), encodeRecord(language, [names[at]])];
      for (const bytes of [payload, record])
        expect(await slot.rootOf(bytes)).to.equal(dictionaryRoot(language));
      await slot.set(payload, "0x00");
      expect(await slot.text()).to.equal(names[at]);
    }
  });

  it("renders a name in each, with traits in another, in one collection", async () => {
    const nft = await chain.ethers.deployContract("WordBinNFT", [
      chain.store,
      dictionaryRoot(english),
    ]);
    await nft.setTraitTypes(encodeRecord(english, ["Motto"]), "0x");
    for (const [at, name] of names.entries()) {
      const value = names.at(at - 1);
      await nft.mintRecord(encodeBest(all, name), encodeBestRecord(all, [value]));
      const { metadata, title } = cardOf(await nft.tokenURI(at + 1));
      expect(metadata).to.deep.equal({ name, attributes: [{ trait_type: "Motto", value }] });
      expect(title.map(({ text }) => text).join("")).to.equal(name);
    }
  });

  it("agrees with TypeScript on real sentences, from the store and from a witness", async function () {
    for (const file of readdirSync(dataPath(this, "corpora/languages"))) {
      const lines = dataLines(this, `corpora/languages/${file}`);
      for (const line of WITH_SLOW ? lines : lines.slice(0, 10)) {
        const payload = encodeBest(all, line);
        const dictionary = findByHeader(all, payload) ?? english;
        const root = await slot.rootOf(payload);
        expect([
          await chain.store.decode(root, payload),
          await chain.verifier.decode(root, payload, buildWitness(dictionary, payload)),
        ]).to.deep.equal([line, line]);
      }
    }
  });
});
