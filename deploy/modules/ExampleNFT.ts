import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";
import { dictionaryRoot } from "../../sdk/evm/index.js";
import { english } from "../../sdk/dictionary/english.js";
import WordBin from "./WordBin.js";

/** The example NFT, on the English dictionary unless the `root` parameter names another. */
export default buildModule("ExampleNFT", (module) => {
  const { store } = module.useModule(WordBin);
  const root = module.getParameter("root", dictionaryRoot(english));
  return { nft: module.contract("WordBinNFT", [store, root]) };
});
