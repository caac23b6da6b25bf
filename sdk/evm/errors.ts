import { WordBinError } from "../codec/errors.js";
import { isRecordHeader } from "../codec/header.js";
import { selectorOf, staticValuesOf } from "./abi.js";
import { errorsAbi } from "./generated/abis.js";
import { KNOWN_NAMES, KNOWN_ROOTS } from "./generated/roots.js";
import type { Hex } from "./hex.js";
import { layersOf, reasonOf } from "./node/failure.js";
import { withoutSecrets } from "./node/secrets.js";

export { layersOf, reasonOf };

export type ContractErrorName = (typeof errorsAbi)[number]["name"];

const EXPLANATIONS: Record<ContractErrorName, (...args: string[]) => string> = {
  WordBinHeaderMismatch: (found, expected) =>
    isRecordHeader(Number(found) >> 8)
      ? `The bytes start with ${found}, as a record does, and were read as a single text.`
      : `The payload's header is ${found}, but this root's dictionary writes ${expected}.`,
  WordBinInvalidLabel: () => "The word is not a valid label.",
  WordBinInvalidPage: (page) =>
    `The dictionary has no page ${page}, or it is too large to publish.`,
  WordBinInvalidProof: (root) => `The witness does not belong to the dictionary with root ${root}.`,
  WordBinMalformedDictionary: () => "The root commits to a malformed dictionary.",
  WordBinMalformedPayload: () => "The payload is malformed or cut short.",
  WordBinMalformedRecord: () => "The bytes are no record, or one that is cut short or too long.",
  WordBinMalformedWitness: () => "The witness is malformed or cut short.",
  WordBinMissingBucket: (position) =>
    `The witness lacks bucket ${position}; it may have been built for another payload.`,
  WordBinMissingPage: (root, page) =>
    `The store lacks page ${page} of dictionary ${nameOf(root)}; publish the dictionary first.`,
  WordBinNoSuchField: (index, count) =>
    `There is no field ${index}: the record has ${count}, counted from 0.`,
  WordBinPageNotCreated: (page) => `Page ${page} was not created where readers look for it.`,
  WordBinPayloadDoesNotFit: (length) =>
    `A label holds 1 to 31 bytes, and a narrow one up to 11; the payload has ${length}.`,
  WordBinStoreCallFailed: () =>
    "The store gave no reason: the call ran out of gas, or the address is no store.",
  WordBinTextMismatch: () => "The payload does not say the claimed text.",
  WordBinTextTooLong: () => "The payload's text is over 16 KiB.",
  WordBinUnknownHeader: (start) =>
    `The bytes start with ${start}, which names no bundled dictionary, so a root must be given.`,
  WordBinUnknownId: (offset) => `The payload has an unknown word ID at byte ${offset}.`,
  WordBinUnusedBucket: (position) =>
    `The witness holds bucket ${position}, which the payload does not need.`,
};

/** The shortest payload of an English name may well be another language's. */
function nameOf(root: string): string {
  const known = Object.keys(KNOWN_ROOTS).find((checksum) => KNOWN_ROOTS[checksum] === root);
  return known ? `${root} (${KNOWN_NAMES[known]})` : root;
}

/**
 * Something went wrong with a node, an address or a signer. The `cause` is the original error, or
 * a copy of it without the secrets of the node's URL.
 */
export class ChainError extends WordBinError {
  override name: string = "ChainError";
  /** The transaction, if one was sent or may have been. */
  declare readonly transactionHash?: Hex;

  constructor(message?: string, options: ErrorOptions & { transactionHash?: Hex } = {}) {
    super(message, options.cause === undefined ? {} : { cause: options.cause });
    if (options.transactionHash) this.transactionHash = options.transactionHash;
  }
}

/** A contract reverted with one of WordBin's custom errors. */
export class ContractError extends ChainError {
  override name: string = "ContractError";
  /** The Solidity error, such as `WordBinMissingPage`. */
  readonly errorName: ContractErrorName;
  /** Its arguments by name, such as `{ root, page }`. */
  readonly args: Readonly<Record<string, unknown>>;

  private constructor(name: ContractErrorName, args: Record<string, unknown>, cause: unknown) {
    super(EXPLANATIONS[name](...Object.values(args).map(String)), { cause });
    this.errorName = name;
    this.args = args;
  }

  /**
   * Finds a WordBin revert in what ethers, viem or a wallet threw, or in raw revert data.
   *
   * @example
   * await store.decode(root, payload).catch((error) => { throw ContractError.from(error) ?? error; });
   */
  static from(error: unknown): ContractError | undefined {
    if (error instanceof ContractError) return error;
    for (const layer of layersOf(error)) {
      if (typeof layer !== "string" || !/^0x[0-9a-f]{8}/i.test(layer)) continue;
      const entry = errorsAbi.find((each) => layer.toLowerCase().startsWith(selectorOf(each)));
      // Other data may happen to start with one of our selectors.
      const args = entry && staticValuesOf(entry.inputs, layer.slice(10));
      if (args) return new ContractError(entry.name, args, withoutSecrets(error));
    }
    return undefined;
  }
}

/** Says in a failure's message what was being done, and turns a revert into a {@link ContractError}. */
export async function explained<Result>(doing: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof ChainError) || error instanceof ContractError) throw error;
    const { message, cause, transactionHash } = error;
    const reason = message[0].toLowerCase() + message.slice(1);
    throw (
      (transactionHash ? undefined : ContractError.from(cause)) ??
      new ChainError(`${doing} failed: ${reason}`, { cause, transactionHash })
    );
  }
}
