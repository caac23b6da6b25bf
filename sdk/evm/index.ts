// The `wordbin/evm` entry: all that works with any client library, or none.
export type { AddressLike } from "./address.js";
export {
  type Call,
  type ClaimOptions,
  emitCall,
  storeVerifyAndEmitCall,
  verifyAndEmitCall,
  verifyCall,
} from "./calls.js";
export type { Dictionaries } from "./choice.js";
export { dictionaryRoot } from "./commitment/commitment.js";
export { buildWitness } from "./commitment/witness.js";
export { ChainError, ContractError, type ContractErrorName } from "./errors.js";
export * from "./events/index.js";
export { errorsAbi, storeAbi, verifierAbi } from "./generated/abis.js";
export { STORE_ADDRESS, VERIFIER_ADDRESS } from "./generated/addresses.js";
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
export { containsSeedPhrase } from "./phrase/detect.js";
export {
  encodeForChain,
  encodeRecordForChain,
  SeedPhraseError,
  type SeedPhraseOptions,
} from "./seed-phrase.js";
export type { Receipt } from "./send/receipt.js";
export type { SendOptions } from "./send/sender.js";
export {
  estimatePublishing,
  publishDictionary,
  type PublishEstimate,
  type PublishOptions,
  type PublishProgress,
  type PublishResult,
} from "./setup/publish.js";
export {
  setup,
  setupCalls,
  type SetupEstimate,
  type SetupOptions,
  type SetupProgress,
  type SetupResult,
} from "./setup/setup.js";
export type { SetupStep } from "./setup/steps.js";
export {
  decodeOnChain,
  decodeRecordOnChain,
  type EmitOptions,
  emitText,
  type VerifyOptions,
  verifyText,
} from "./texts.js";
export { labelTopic, textHash } from "./topics.js";
