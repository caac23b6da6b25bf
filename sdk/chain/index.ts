// The `wordbin/chain` entry: typed ethers 6 contracts over `wordbin/evm`, and all of that entry.
export * from "../evm/index.js";
export {
  deploy,
  type Deployment,
  type EmitOptions,
  emitText,
  storeAt,
  verifierAt,
  verifyText,
} from "./contracts.js";
export type { WordBinStore } from "./generated/WordBinStore.js";
export type { WordBinVerifier } from "./generated/WordBinVerifier.js";
export {
  estimatePublishing,
  publishDictionary,
  type PublishEstimate,
  type PublishOptions,
  type PublishProgress,
  type PublishResult,
} from "./publish.js";
