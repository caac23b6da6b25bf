import { ChainError } from "../errors.js";
import { verifierAbi } from "../generated/abis.js";
import { type ArgumentsReader, argumentsReader } from "./arguments.js";
import { type Fragment, fragmentOf } from "./fragment.js";

/** Says which parameters of an event carry what. It needs a `payload` or a `label`. */
export interface EventShape {
  /** The event's signature with parameter names, or its entry in an ABI. */
  event: string | object;
  /** A `bytes` parameter, not indexed, that holds the payload or the record. */
  payload?: string;
  /** A `Label` parameter (`bytes32`), or a `NarrowLabel` (`bytes12`). */
  label?: string;
  /** A parameter that holds the text's keccak-256 hash. */
  textHash?: string;
  /** A parameter that holds the dictionary's root. Without one, the header picks the dictionary. */
  root?: string;
  sender?: string;
  /** Whether the contract proves the payload before it emits this event. */
  verified?: boolean;
}

export interface ResolvedShape extends EventShape {
  fragment: Fragment;
  readArguments: ArgumentsReader;
}

const ROLE_TYPES = {
  payload: ["bytes"],
  label: ["bytes32", "bytes12"],
  textHash: ["bytes32"],
  root: ["bytes32"],
  sender: ["address"],
};

let verifierShapes: ResolvedShape[] | undefined;

/** The verifier's three events. The store emits the first of them too. */
export function defaultShapes(): ResolvedShape[] {
  return (verifierShapes ??= [
    verifierShape("TextVerified", { payload: "payload", textHash: "textHash", verified: true }),
    verifierShape("PayloadEmitted", { payload: "payload", label: "label" }),
    verifierShape("LabelEmitted", { label: "label" }),
  ]);
}

export function resolveShape(shape: EventShape): ResolvedShape {
  const fragment = fragmentOf(shape.event);
  const { name: event, inputs, anonymous } = fragment;
  if (anonymous || !(shape.payload ?? shape.label)) {
    throw new ChainError(`${event} must name a \`payload\` or a \`label\`, and not be anonymous.`);
  }
  for (const [role, types] of Object.entries(ROLE_TYPES)) {
    const name = shape[role as keyof typeof ROLE_TYPES];
    if (name === undefined) continue;
    const input = inputs.find((candidate) => candidate.name === name);
    if (!input || !types.includes(input.type)) {
      const others = types.slice(1).map((type) => `, nor a ${type} one`);
      throw new ChainError(`${event} has no ${types[0]} parameter called "${name}"${others}.`);
    }
    if (role === "payload" && input.indexed) {
      throw new ChainError(`${event}'s "${name}" is indexed, so logs hold only its hash.`);
    }
  }
  return { ...shape, fragment, readArguments: argumentsReader(inputs) };
}

function verifierShape(name: string, roles: Omit<EventShape, "event">): ResolvedShape {
  const event = verifierAbi.find((entry) => entry.name === name) as object;
  return resolveShape({ event, root: "root", sender: "sender", ...roles });
}
