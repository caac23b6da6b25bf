// The `wordbin/evm` entry: the part of `wordbin/chain` that needs no ethers, for viem and others.
export { dictionaryRoot } from "./commitment/commitment.js";
export { buildWitness } from "./commitment/witness.js";
export { errorsAbi, storeAbi, verifierAbi } from "./generated/abis.js";
export { storeBytecode, verifierBytecode } from "./generated/bytecode.js";
export { type Hex, toHex } from "./hex.js";
export { fitsLabel, fromLabel, labelOf, toLabel } from "./label.js";
export {
  containsSeedPhrase,
  encodeForChain,
  SeedPhraseError,
  type SeedPhraseOptions,
} from "./seed-phrase.js";
export { labelTopic, textHash } from "./topics.js";
