// Tells kinds of failure apart by their shape, whichever library has wrapped them.
import { messageOf } from "../../codec/errors.js";

export type Fields = Record<string, unknown>;

const NESTING = ["data", "raw", "error", "cause", "info", "originalError", "responseBody"];
/** viem's code for an error that has none, and EIP-1193's for a lost connection. */
const NO_ANSWER_CODES = [-1, 4900, 4901];
/** EIP-1193's unauthorised and unsupported, and JSON-RPC's unknown method. */
const FINAL_CODES = [4100, 4200, -32601];
/** As EIP-1193, WalletConnect and ethers say that the user said no. */
const DECLINED_CODES: unknown[] = [4001, 5000, "ACTION_REJECTED"];
const REVERT_CODE = 3;
const INTERNAL_ERROR_CODE = -32603;
/** viem's name for it too. */
const TIMEOUT = "TimeoutError";
/** ethers speaks of its retry limit when it gives up on HTTP 429. */
const RATE_LIMIT_WORDS =
  /\brate\b|too many requests|per second|throughput|request count|(HTTP|status)\W+429\b|retry limit/i;

/** An error and whatever libraries have nested in it, outermost first. */
export function layersOf(error: unknown): unknown[] {
  const layers = new Set([error]);
  for (const layer of layers) {
    if (!isObject(layer)) continue;
    for (const key of NESTING) if (key in layer) layers.add(layer[key]);
  }
  return [...layers];
}

/** The node's own words. The libraries' full messages also quote the request, text and all. */
export function reasonOf(error: unknown): string {
  return reasonsOf(error).at(-1) ?? messageOf(error);
}

/** The HTTP status, if it was not one of success. */
export function statusOf(error: unknown): number | undefined {
  return fieldsOf(error)
    .map(({ status, responseStatus }) => parseInt(String(status ?? responseStatus)))
    .find((status) => status >= 300);
}

/** The milliseconds that a `Retry-After` header asks for, as seconds or as a date. */
export function retryAfterOf(error: unknown): number | undefined {
  for (const layer of fieldsOf(error)) {
    const { headers } = isObject(layer.response) ? layer.response : layer;
    if (!isObject(headers)) continue;
    const value: unknown =
      typeof headers.get === "function" ? headers.get("retry-after") : headers["retry-after"];
    if (typeof value !== "string") continue;
    const wait = /^[\d.]+$/.test(value) ? 1000 * Number(value) : Date.parse(value) - Date.now();
    if (wait >= 0) return wait;
  }
  return undefined;
}

/** Only a hint, which decides whether backing off or asking for less is tried first. */
export function isRateLimit(error: unknown): boolean {
  return (
    statusOf(error) === 429 ||
    codesOf(error).includes(429) ||
    reasonsOf(error).some((reason) => RATE_LIMIT_WORDS.test(reason))
  );
}

export function silenceOf(timeout: number): Error {
  return Object.assign(new Error(`no answer in ${timeout / 1000} s`), { name: TIMEOUT });
}

export function isSilence(error: unknown): boolean {
  return fieldsOf(error).some(({ name, code }) => name === TIMEOUT || code === "TIMEOUT");
}

/** Whether the failure has been waited out already, and would be as slow to come again. */
export function hasTakenLong(error: unknown): boolean {
  return isSilence(error) || statusOf(error) === 429;
}

/** Whether the node heard the request and said no, as against being unreachable, down or busy. */
export function isRefusal(error: unknown): boolean {
  if (isFinal(error)) return true;
  if (isRateLimit(error)) return false;
  const status = statusOf(error);
  return status === undefined ? codesOf(error).length > 0 : status < 500 && status !== 408;
}

/** Whether asking again would change nothing: a revert, or a no from a wallet's user. */
export function isFinal(error: unknown): boolean {
  const isUnsupported = codesOf(error).some((code) => FINAL_CODES.includes(code));
  return isUnsupported || isRevert(error) || isDeclined(error);
}

export function isDeclined(error: unknown): boolean {
  return fieldsOf(error).some(({ code }) => DECLINED_CODES.includes(code));
}

export function isRevert(error: unknown): boolean {
  return (
    codesOf(error).includes(REVERT_CODE) ||
    fieldsOf(error).some(({ data }) => typeof data === "string" && data.startsWith("0x")) ||
    /\bexecution reverted\b/i.test(reasonOf(error))
  );
}

/** Whether the node may have acted on the request. A gateway calls its own timeouts internal. */
export function mayHaveArrived(error: unknown): boolean {
  if (isFinal(error) || isRateLimit(error)) return false;
  return !isRefusal(error) || codesOf(error).at(-1) === INTERNAL_ERROR_CODE;
}

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** Outermost first. Gateways give an error as a bare string, or as the body of an HTTP failure. */
function reasonsOf(error: unknown): string[] {
  const reasons = fieldsOf(error).flatMap((layer) => {
    const { shortMessage, message, reason, requestBody, status, details, data } = layer;
    // ethers 5 has its short message in `reason`, and viem a body in `details`.
    const own = shortMessage ?? (requestBody ? reason : undefined) ?? message;
    const bodies = [status && details, layer.error, layer.cause, layer.responseBody];
    const isJson = typeof data === "string" && /^\s*\{/.test(data);
    return [own, isJson && wordsIn(data), ...bodies.map(wordsIn)];
  });
  return [error, ...reasons].filter((each): each is string => typeof each === "string" && !!each);
}

/** The message in a body of JSON or of plain text. A web page has none worth showing. */
function wordsIn(body: unknown): string | undefined {
  if (typeof body !== "string") return undefined;
  try {
    const [first] = [JSON.parse(body) as unknown].flat();
    return wordsIn(first) ?? (isObject(first) ? reasonsOf(first).at(-1) : undefined);
  } catch {
    return /^\s*</.test(body) ? undefined : body.trim();
  }
}

function fieldsOf(error: unknown): Fields[] {
  return layersOf(error).filter(isObject);
}

/** The JSON-RPC codes. A DOMException, such as a timeout, has a number of its own there. */
function codesOf(error: unknown): number[] {
  return fieldsOf(error)
    .filter((layer) => !("ABORT_ERR" in layer))
    .map(({ code }) => code)
    .filter((code): code is number => typeof code === "number" && !NO_ANSWER_CODES.includes(code));
}
