// The `wordbin/chain` entry: all of `wordbin/evm`, with typed ethers 6 contracts. Where both have a
// function of one name, the one here takes a contract or a signer in the client's place.
export * from "../evm/index.js";
export { storeAt, verifierAt } from "./contracts.js";
export type { WordBinStore } from "./generated/WordBinStore.js";
export type { WordBinVerifier } from "./generated/WordBinVerifier.js";
export { deploy, type Deployment, estimatePublishing, publishDictionary, setup } from "./setup.js";
export { emitText, verifyText } from "./texts.js";
