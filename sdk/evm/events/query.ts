import { type AbiEvent, from as abiEventFrom, getSelector } from "ox/AbiEvent";
import type { Dictionary } from "../../codec/dictionary.js";
import { checkDistinctHeaders } from "../../dictionary/headers.js";
import { type AddressLike, addressOf } from "../address.js";
import { ChainError } from "../errors.js";
import { verifierAbi } from "../generated/abis.js";
import type { Hex } from "../hex.js";
import type { SeedPhraseOptions } from "../seed-phrase.js";

/** Says which parameters of an event carry what. It needs a `payload` or a `label`. */
export interface EventShape {
  /** The event's signature with parameter names, or its entry in an ABI. */
  event: string | object;
  /** A `bytes` parameter, not indexed, that holds the payload. */
  payload?: string;
  /** A `Label` parameter. */
  label?: string;
  /** A parameter that holds the text's keccak-256 hash. */
  textHash?: string;
  /** A parameter that holds the dictionary's root. Without one, the header picks the dictionary. */
  root?: string;
  sender?: string;
  /** Whether the contract proves the payload before it emits this event. */
  verified?: boolean;
}

/** Which events to find. Leave a list out to match anything; an empty list matches nothing. */
export interface EventQuery extends SeedPhraseOptions {
  /** The contract that emits them. */
  address: AddressLike;
  /** The dictionaries to read them with. Events that name another root are left out. */
  dictionaries: readonly Dictionary[];
  texts?: readonly string[];
  senders?: readonly AddressLike[];
  /** Only verified events, or only unverified ones. */
  verified?: boolean;
  /** The events of your own contract. Defaults to the verifier's three. */
  events?: readonly EventShape[];
}

export interface ResolvedShape extends EventShape {
  fragment: AbiEvent;
  /** The hash of its signature. */
  topic: Hex;
}

/** A query that has been checked, in the forms in which logs are compared with it. */
export interface ResolvedQuery {
  address: Hex;
  shapes: ResolvedShape[];
  dictionaries: readonly Dictionary[];
  texts?: ReadonlySet<string>;
  senders?: ReadonlySet<string>;
}

const ROLE_TYPES = {
  payload: "bytes",
  label: "bytes32",
  textHash: "bytes32",
  root: "bytes32",
  sender: "address",
} as const;

function verifierShape(name: string, roles: Omit<EventShape, "event">): EventShape {
  const event = verifierAbi.find((entry) => entry.name === name) as object;
  return { event, root: "root", sender: "sender", ...roles };
}

const VERIFIER_EVENTS: readonly EventShape[] = [
  verifierShape("TextVerified", { payload: "payload", textHash: "textHash", verified: true }),
  verifierShape("PayloadEmitted", { payload: "payload", label: "label" }),
  verifierShape("LabelEmitted", { label: "label" }),
];

export function resolveQuery(query: EventQuery): ResolvedQuery {
  const { dictionaries, texts, senders, verified, events = VERIFIER_EVENTS } = query;
  for (const [name, list] of Object.entries({
    dictionaries: dictionaries ?? null,
    texts,
    senders,
    events,
  })) {
    if (list !== undefined && !Array.isArray(list))
      throw new ChainError(`\`${name}\` must be an array.`);
  }
  const shapes = events
    .filter((shape) => verified === undefined || verified === (shape.verified ?? false))
    .map(resolveShape);
  if (shapes.some((shape) => !shape.root)) checkDistinctHeaders(dictionaries);
  if (senders && shapes.some((shape) => !shape.sender)) {
    throw new ChainError("To filter by sender, each event must name its `sender` parameter.");
  }
  return {
    address: addressOf(query.address),
    shapes,
    dictionaries,
    texts: texts && new Set(texts),
    senders: senders && new Set(senders.map(addressOf)),
  };
}

function fragmentOf({ event }: EventShape): AbiEvent {
  try {
    const fragment = abiEventFrom(event as AbiEvent);
    if (fragment.type !== "event") throw new ChainError(`It is of the type ${fragment.type}.`);
    return fragment;
  } catch (cause) {
    throw new ChainError("`event` is not an event's ABI or signature. Write a Label as bytes32.", {
      cause,
    });
  }
}

function resolveShape(shape: EventShape): ResolvedShape {
  const fragment = fragmentOf(shape);
  if (fragment.anonymous || !(shape.payload ?? shape.label)) {
    throw new ChainError(
      `${fragment.name} must name a \`payload\` or a \`label\`, and not be anonymous.`,
    );
  }
  for (const [role, type] of Object.entries(ROLE_TYPES)) {
    const name = shape[role as keyof typeof ROLE_TYPES];
    const input = fragment.inputs.find((candidate) => candidate.name === name);
    if (name !== undefined && input?.type !== type) {
      throw new ChainError(`${fragment.name} has no ${type} parameter called "${name}".`);
    }
    if (role === "payload" && input?.indexed) {
      throw new ChainError(`${fragment.name}'s "${name}" is indexed, so logs hold only its hash.`);
    }
  }
  return { ...shape, fragment, topic: getSelector(fragment) };
}
