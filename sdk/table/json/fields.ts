// One JSON value as named texts.
import type { Item } from "./values.js";

/** Where ERC-721 metadata lists its traits. */
export const TRAIT_KEYS: readonly string[] = ["attributes", "traits"];

export interface Fields {
  /** By `trait_type`. A type that one token has twice is numbered the second time. */
  traits: Map<string, string>;
  /** By key, with dots for nesting, as in `owner.name` and `tags.1`. */
  others: Map<string, string>;
}

export function fieldsOf({ value }: Item): Fields {
  const fields: Fields = { traits: new Map(), others: new Map() };
  const visit = (each: unknown, path: string, into: Map<string, string>): void => {
    if (!isObject(each)) return add(into, path || "value", each);
    const isList = Array.isArray(each);
    for (const [key, member] of Object.entries(each)) {
      if (into === fields.others && TRAIT_KEYS.includes(key) && isObject(member)) {
        for (const [type, trait] of traitsOf(member)) visit(trait, type, fields.traits);
      } else {
        const step = isList ? String(Number(key) + 1) : key;
        visit(member, path ? `${path}.${step}` : step, into);
      }
    }
  };
  visit(value, "", fields.others);
  return fields;
}

/** A list of `{ trait_type, value }`, or of Tezos's `{ name, value }`, or an object by type. */
function traitsOf(traits: Record<string, unknown>): [type: string, value: unknown][] {
  if (!Array.isArray(traits)) return Object.entries(traits);
  return traits.map((trait: unknown) => {
    if (!isObject(trait) || !("value" in trait || "trait_type" in trait)) return ["trait", trait];
    const type = trait.trait_type ?? trait.traitType ?? trait.name ?? trait.key;
    return [(typeof type === "string" && type.trim()) || "trait", trait.value];
  });
}

function add(fields: Map<string, string>, name: string, value: unknown): void {
  let free = name;
  // Starting from the size finds a free number at once, however often a name repeats.
  for (
    let count = 2;
    fields.has(free);
    count = count < 64 ? count + 1 : Math.max(count + 1, fields.size)
  ) {
    free = `${name} ${count}`;
  }
  fields.set(free, String(value ?? ""));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
