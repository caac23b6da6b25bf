// The `wordbin/chain` entry. It needs ethers 6.
export * from "./evm.js";
export type { AddressLike } from "./address.js";
export { type Call, type ClaimOptions, emitCall, verifyAndEmitCall, verifyCall } from "./calls.js";
export {
  deploy,
  type Deployment,
  type EmitOptions,
  emitText,
  storeAt,
  verifierAt,
  verifyText,
} from "./contracts.js";
export { ChainError, ContractError, type ContractErrorName } from "./errors.js";
export { decodeEvents, type EventCursor, type LogLike, type TextEvent } from "./events/decode.js";
export { eventFilter, type LogFilter } from "./events/filter.js";
export type { EventQuery, EventShape } from "./events/query.js";
export { readEvents, type ReadOptions } from "./events/read.js";
export { watchEvents, type WatchOptions } from "./events/watch.js";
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
export type { RpcProvider } from "./rpc.js";
