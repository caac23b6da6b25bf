import { getSelector } from "ox/AbiError";
import { decode } from "ox/AbiParameters";
import { messageOf, WordBinError } from "../codec/errors.js";
import { errorsAbi } from "./generated/abis.js";
import type { Hex } from "./hex.js";

export type ContractErrorName = (typeof errorsAbi)[number]["name"];

const EXPLANATIONS: Record<ContractErrorName, (...args: string[]) => string> = {
  WordBinHeaderMismatch: (found, expected) =>
    `The payload's header is ${found}, but this root's dictionary writes ${expected}.`,
  WordBinInvalidLabel: () => "The word is not a valid label.",
  WordBinInvalidPage: (page) =>
    `The dictionary has no page ${page}, or it is too large to publish.`,
  WordBinInvalidProof: (root) => `The witness does not belong to the dictionary with root ${root}.`,
  WordBinMalformedDictionary: () => "The root commits to a malformed dictionary.",
  WordBinMalformedPayload: () => "The payload is malformed or cut short.",
  WordBinMalformedWitness: () => "The witness is malformed or cut short.",
  WordBinMissingBucket: (position) =>
    `The witness lacks bucket ${position}; it may have been built for another payload.`,
  WordBinMissingPage: (root, page) =>
    `The store lacks page ${page} of dictionary ${root}; publish the dictionary first.`,
  WordBinPayloadDoesNotFit: (length) => `A label holds 1 to 31 bytes; the payload has ${length}.`,
  WordBinTextMismatch: () => "The payload does not say the claimed text.",
  WordBinTextTooLong: () => "The payload's text is over 16 KiB.",
  WordBinUnknownId: (offset) => `The payload has an unknown word ID at byte ${offset}.`,
  WordBinUnusedBucket: (position) =>
    `The witness holds bucket ${position}, which the payload does not need.`,
};

/** Something went wrong with a node, an address or a signer. The original error is the `cause`. */
export class ChainError extends WordBinError {
  override name: string = "ChainError";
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
      const entry = errorsAbi.find((each) => layer.toLowerCase().startsWith(getSelector(each)));
      if (!entry) continue;
      try {
        const data: Hex = `0x${layer.slice(10)}`;
        return new ContractError(entry.name, decode(entry.inputs, data, { as: "Object" }), error);
      } catch {
        // Other data that happens to start with one of our selectors.
      }
    }
    return undefined;
  }
}

/** An error and whatever libraries have nested in it, outermost first. */
export function layersOf(error: unknown): unknown[] {
  const layers = new Set([error]);
  for (const layer of layers) {
    if (typeof layer !== "object" || layer === null) continue;
    for (const key of ["data", "raw", "error", "cause", "info", "originalError", "responseBody"]) {
      if (key in layer) layers.add((layer as Record<string, unknown>)[key]);
    }
  }
  return [...layers];
}

/** The node's own words. ethers' full messages also quote the request, with its text and URL. */
export function reasonOf(error: unknown): string {
  const reasons = layersOf(error).flatMap((layer) => {
    if (typeof layer === "string") return /"message"\s*:\s*"([^"]*)"/.exec(layer)?.[1] ?? [];
    const { shortMessage, message } = (layer ?? {}) as Record<string, unknown>;
    return [shortMessage ?? message].filter((reason) => typeof reason === "string");
  });
  return reasons.findLast((reason) => reason !== "") ?? messageOf(error);
}

/** Awaits a call to a node, and turns its failure into a {@link ChainError}. */
export async function explained<Result>(doing: string, call: Promise<Result>): Promise<Result> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof WordBinError) throw error;
    const hint =
      (error as { data?: unknown } | undefined)?.data === "0x" ? " Is it the right contract?" : "";
    throw (
      ContractError.from(error) ??
      new ChainError(`${doing} failed: ${reasonOf(error)}${hint}`, { cause: error })
    );
  }
}
