import { ChainError } from "../errors.js";
import { isDeclined, isRateLimit, isRefusal, reasonOf, statusOf } from "./failure.js";
import { type RpcProvider, urlsOf } from "./rpc.js";
import { withoutSecrets } from "./secrets.js";

const MAX_REASON_LENGTH = 400;

/** What the user is told of a failed request: who failed and why, with no secret of the URL. */
export function requestError(provider: RpcProvider, name: string, error: unknown): ChainError {
  const cause = withoutSecrets(error, urlsOf(provider));
  const [status, reason] = [statusOf(error), reasonOf(cause).slice(0, MAX_REASON_LENGTH)];
  const http = status && !reason.includes(String(status)) ? ` (HTTP ${status})` : "";
  const verb = isRefusal(error) || isRateLimit(error) ? "refused" : "did not answer";
  const who = isDeclined(error) ? "wallet" : "node";
  const sentence = `The ${who} ${verb} ${name}: ${reason.replace(/\.$/, "")}${http}.`;
  return new ChainError(sentence, { cause });
}
