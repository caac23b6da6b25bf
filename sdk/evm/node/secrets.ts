// An RPC URL often holds a key, which libraries put in their errors and nodes echo in theirs.
import { type Fields, isObject, layersOf } from "./failure.js";

const HIDDEN = "[hidden]";
const MAX_DEPTH = 8;
/** A secret this long is hidden even inside a word, and so is a piece of it this long. */
const TELLING_LENGTH = 8;

/** By hand, as React Native's `URL` gives no parts, and a mistyped URL holds the key too. */
const URL_PARTS = /^(?:[^/?#]*(?::\/+|\/\/))?(?:([^/?#]*)@)?([^/?#]*)([^]*)$/i;
const URL_IN_TEXT = /((?:https?|wss?):\/\/)(?:[^\s/?#"'<>]*@)?([^\s/?#"'<>]*)([^\s"'<>]*)/gi;

/**
 * The error itself if it is plain data that holds no secret, or else a copy that is. Of any URL in
 * it only the host stays, and the parts of the node's URLs are hidden wherever they stand.
 */
export function withoutSecrets(error: unknown, urls: readonly string[] = []): unknown {
  const named = layersOf(error)
    .filter(isObject)
    .flatMap(({ url, requestUrl }) => [url, requestUrl])
    .filter((url) => typeof url === "string");
  const hide = hiderOf([...urls, ...named]);
  let isChanged = false;

  const copy = (value: unknown, parents: readonly unknown[]): unknown => {
    if (typeof value === "string") {
      const hidden = hide(value);
      isChanged ||= hidden !== value;
      return hidden;
    }
    if (!isObject(value) && typeof value !== "function") return value;
    const blank = parents.length < MAX_DEPTH && !parents.includes(value) && blankLike(value);
    // A request, a response or a socket may keep the URL where it cannot be reached.
    if (!blank) return void (isChanged = true);
    const source = value as Fields;
    const inherited = blank instanceof Error ? ["name", "message", "stack"] : [];
    isChanged ||= Object.getOwnPropertySymbols(source).length > 0;
    for (const key of new Set([...inherited, ...Object.getOwnPropertyNames(source)])) {
      if (Array.isArray(blank) && key === "length") continue;
      Object.defineProperty(blank, copy(key, []) as string, {
        value: copy(source[key], [...parents, value]),
        enumerable: Object.prototype.propertyIsEnumerable.call(source, key),
        configurable: true,
        writable: true,
      });
    }
    return blank;
  };
  const cleaned = copy(error, []);
  return isChanged ? cleaned : error;
}

/** Leaves only the scheme and the host of each URL in a text. */
export function withoutPaths(text: string): string {
  return text.replace(URL_IN_TEXT, (_, scheme: string, host: string, rest: string) => {
    const shown = host.replace(/[^.:]+/g, (label) => (isKeyInHost(label) ? HIDDEN : label));
    return scheme + shown + (rest.length > 1 ? `/${HIDDEN}` : rest);
  });
}

/** Some services take the key as a subdomain. A name such as `eth-sepolia-node-1` is none. */
function isKeyInHost(label: string): boolean {
  return label.split("-").some(looksLikeKey) || /^[\da-f-]{32,}$/i.test(label);
}

function looksLikeKey(word: string): boolean {
  return word.length >= 16 && /\d/.test(word) && /[a-z]/i.test(word) && !word.startsWith("0x");
}

/** Hides the secrets of these URLs in a text. With none to go by, it hides what looks like a key. */
function hiderOf(urls: readonly string[]): (text: string) => string {
  const secrets = [...new Set(urls.flatMap(secretsOf))].sort((a, b) => b.length - a.length);
  const patterns = secrets.map((secret) => {
    const literal = secret.replace(/[^\w\s]/g, "\\$&");
    return secret.length < TELLING_LENGTH ? `(?<!\\w)${literal}(?!\\w)` : literal;
  });
  const anySecret = patterns.length > 0 ? new RegExp(patterns.join("|"), "gi") : /(?!)/g;
  const isSecret = (word: string): boolean =>
    urls.length > 0 ? secrets.some((secret) => secret.includes(word)) : looksLikeKey(word);
  return (text: string): string =>
    withoutPaths(text.replace(anySecret, HIDDEN)).replace(/[\w-]+/g, (word) =>
      word.length >= TELLING_LENGTH && isSecret(word) ? HIDDEN : word,
    );
}

function secretsOf(url: string): string[] {
  const [, login = "", host = "", rest = ""] =
    URL_PARTS.exec(url.replace(/^[\s"']+|[\s"']+$/g, "")) ?? [];
  const parts = [
    ...login.split(":"),
    ...host.split(/[.:]/).filter(isKeyInHost),
    ...rest.split(/[/?#&]/).flatMap((part) => {
      const value = part.slice(part.indexOf("=") + 1);
      // A version or a chain's number is no key, and hiding it would garble the node's words.
      return [part, value].filter(({ length }) => length > 3);
    }),
  ];
  const forms = parts.flatMap((part) => [part, decoded(part), encodeURIComponent(decoded(part))]);
  return [...forms, ...(login ? [basicToken(login)] : [])].filter((secret) => secret !== "");
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** A user and password as the `Authorization` header carries them. */
function basicToken(login: string): string {
  const pair = encodeURIComponent(decoded(login.includes(":") ? login : `${login}:`));
  const bytes = pair.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return typeof btoa === "function" ? btoa(bytes).replace(/=+$/, "") : "";
}

function blankLike(value: unknown): object | undefined {
  if (Array.isArray(value)) return [];
  if (value instanceof Error) return value instanceof TypeError ? new TypeError() : new Error();
  if (typeof value === "function") return undefined;
  // Asked this way, the question also holds for an object of another realm.
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return {};
  return typeof (value as Fields).message === "string" ? new Error() : undefined;
}
