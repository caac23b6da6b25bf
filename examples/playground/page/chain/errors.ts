import { isError } from "ethers";
import { WordBinError } from "wordbin";
import { ContractError, SeedPhraseError } from "wordbin/chain";

interface NodeError {
  message?: string;
  shortMessage?: string;
  error?: NodeError;
  info?: { error?: NodeError };
}

/** A sentence for the user. ethers' full messages quote the whole request, so they are avoided. */
export function explain(error: unknown): string {
  if (error instanceof SeedPhraseError) {
    return (
      "Not sent: this looks like a wallet's seed phrase. Encoding is not encryption, so anyone " +
      "could read it."
    );
  }
  const cause = error instanceof WordBinError ? error.cause : error;
  if (isError(cause, "ACTION_REJECTED")) return "You declined the request in your wallet.";
  if (isError(cause, "INSUFFICIENT_FUNDS")) return "The account has too little to pay for the gas.";
  if (cause instanceof TypeError && /fetch|load failed/i.test(cause.message)) {
    return "The chain does not answer. Is it still running?";
  }
  if (error instanceof WordBinError) return error.message;

  const { info, error: inner = info?.error, shortMessage, message } = (error ?? {}) as NodeError;
  return (
    ContractError.from(error)?.message ?? inner?.message ?? shortMessage ?? message ?? String(error)
  );
}
