import { isError } from "ethers";
import { WordBinError } from "wordbin";
import { ContractError, SeedPhraseError } from "wordbin/chain";
import { isDeclined, reasonOf } from "../../../../sdk/evm/node/failure.js";

/** A sentence for the user. ethers' full messages quote the whole request, so they are avoided. */
export function explain(error: unknown): string {
  if (error instanceof SeedPhraseError) {
    return (
      "Not sent: this looks like a wallet's seed phrase. Encoding is not encryption, so anyone " +
      "could read it."
    );
  }
  const cause = error instanceof WordBinError ? error.cause : error;
  // The page's own errors are sentences already.
  if (error instanceof Error && error.constructor === Error && !("code" in error))
    return error.message;
  if (isDeclined(error)) return "You declined the request in your wallet.";
  if (isError(cause, "INSUFFICIENT_FUNDS")) return "The account has too little to pay for the gas.";
  if (/failed to fetch|load failed|NetworkError/i.test(reasonOf(error))) {
    return "The chain does not answer. Is it still running?";
  }
  if (error instanceof WordBinError) return error.message;
  return ContractError.from(error)?.message ?? reasonOf(error);
}
