import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";
import { dictionaryRoot } from "../../sdk/evm/index.js";
import { english } from "../../sdk/dictionary/english.js";
import WordBin from "./WordBin.js";

/** The example NFT. Its parameters are `root` (English) and `creator` (the first account). */
export default buildModule("ExampleNFT", (module) => {
  const { store } = module.useModule(WordBin);
  const root = module.getParameter("root", dictionaryRoot(english));
  // Under `--strategy create2` a factory deploys it, so the creator has to be named.
  const args = [store, root, module.getParameter("creator", module.getAccount(0))];
  return { nft: module.contract("WordBinNFTWithCreator", args, { id: "WordBinNFT" }) };
});
