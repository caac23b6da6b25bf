import { expect } from "chai";
import { BUNDLED } from "../../../sdk/dictionary/bundled.js";
import { commitmentOf } from "../../../sdk/evm/commitment/commitment.js";
import { KNOWN_ROOTS } from "../../../sdk/evm/generated/roots.js";
import { dictionaryRoot } from "../../../sdk/evm/index.js";
import { dictionaries } from "../../support/fixtures.js";

describe("evm: the roots that are known at build time", () => {
  it("are those of the bundled dictionaries", async () => {
    for (const { name, load } of BUNDLED) {
      const dictionary = await load();
      expect(KNOWN_ROOTS[dictionary.checksum], name).to.equal(commitmentOf(dictionary).root);
    }
  });

  it("are given with no tree being hashed", () => {
    const { bip39 } = dictionaries;
    const root = KNOWN_ROOTS[bip39.checksum];
    KNOWN_ROOTS[bip39.checksum] = "0xfeed";
    try {
      expect(dictionaryRoot({ ...bip39 })).to.equal("0xfeed");
    } finally {
      KNOWN_ROOTS[bip39.checksum] = root;
    }
  });

  it("are not given to another dictionary that claims the checksum", () => {
    const { bip39, trained } = dictionaries;
    expect(dictionaryRoot({ ...trained, checksum: bip39.checksum })).to.equal(
      dictionaryRoot(trained),
    );
  });
});
