// The `wordbin/evm` entry: all that works with any client library, or none.
export type { AddressLike } from "./address.js";
export { type Call, type ClaimOptions, emitCall, verifyAndEmitCall, verifyCall } from "./calls.js";
export { dictionaryRoot } from "./commitment/commitment.js";
export { buildWitness } from "./commitment/witness.js";
export { ChainError, ContractError, type ContractErrorName } from "./errors.js";
export * from "./events/index.js";
export { errorsAbi, storeAbi, verifierAbi } from "./generated/abis.js";
export { storeBytecode, verifierBytecode } from "./generated/bytecode.js";
export { type Hex, toHex } from "./hex.js";
export {
  fitsLabel,
  fitsNarrowLabel,
  fromLabel,
  fromNarrowLabel,
  labelOf,
  toLabel,
  toNarrowLabel,
} from "./label.js";
export type { RpcProvider } from "./node/rpc.js";
export {
  containsSeedPhrase,
  encodeForChain,
  encodeRecordForChain,
  SeedPhraseError,
  type SeedPhraseOptions,
} from "./seed-phrase.js";
export { labelTopic, textHash } from "./topics.js";
