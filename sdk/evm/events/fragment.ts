import { type AbiEvent, from as abiEventFrom } from "ox/AbiEvent";
import { ChainError } from "../errors.js";

export interface Parameter {
  type: string;
  name?: string;
  indexed?: boolean;
  components?: readonly Parameter[];
}

export interface Fragment {
  name: string;
  inputs: readonly Parameter[];
  anonymous: boolean;
  /** The hash of its signature. */
  topic: string;
}

const ELEMENTARY = /^(address|bool|string|bytes\d*|u?int\d*)(\[\d*\])*$/;

/** Takes all that ethers does: a signature, an entry of an ABI, or one of ethers' own fragments. */
export function fragmentOf(event: string | object): Fragment {
  try {
    const { name, inputs = [], anonymous = false, type = "event" } = entryOf(event);
    if (!name || type !== "event") throw new ChainError("It needs a name, and the type `event`.");
    const entry = { type, name, inputs: inputs.map(checked) };
    return { ...entry, anonymous, topic: abiEventFrom(entry as AbiEvent).hash as string };
  } catch (cause) {
    throw new ChainError("`event` is not an event's ABI or signature. Write a Label as bytes32.", {
      cause,
    });
  }
}

function entryOf(event: string | object): Partial<Fragment> & { type?: string } {
  if (typeof event === "string") return parse(event);
  // ethers' fragments spell tuples in a way of their own, and can restate themselves.
  const { format } = event as { format?: (form: string) => string };
  return typeof format === "function" ? JSON.parse(format.call(event, "json")) : event;
}

/** ox is stricter than ethers about spaces and keywords. */
function parse(signature: string): Partial<Fragment> {
  const strict = signature
    .replace(/\s+/g, " ")
    .replace(/\btuple ?\(/g, "(")
    .replace(/ (payable|memory|calldata|storage)\b/g, "")
    .replace(/ (?=[(),[])|(?<=\() /g, "")
    .trim()
    .replace(/^(event )?/, "event ");
  const anonymous = strict.endsWith(" anonymous");
  const entry: object = abiEventFrom(strict.replace(/ anonymous$/, "") as never);
  return { ...entry, anonymous };
}

function checked({ type, name, indexed, components }: Parameter): Parameter {
  if (components) return { type, name, indexed, components: components.map(checked) };
  if (!ELEMENTARY.test(type)) throw new ChainError(`${type} is not a type.`);
  return { type: type.replace(/int\b/, "int256"), name, indexed };
}
