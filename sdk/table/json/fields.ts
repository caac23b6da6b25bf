// One JSON value as named texts.
import { isTraitsKey, traitsOf } from "./traits.js";
import type { Item } from "./values.js";

export interface Fields {
  /** By `trait_type`. A type that one token has twice is numbered the second time. */
  traits: Map<string, string>;
  /** By key, with dots for nesting, as in `owner.name` and `tags.1`. */
  others: Map<string, string>;
  /** A list in it whose items have traits of their own, and so may be the rows. */
  tokenList?: string;
}

export function fieldsOf({ value, names }: Item): Fields {
  const fields: Fields = { traits: new Map(), others: new Map() };
  const visit = (each: unknown, path: string, into: Map<string, string>): void => {
    if (!isObject(each)) return add(into, path || "value", each);
    const isList = Array.isArray(each);
    for (const [key, member] of Object.entries(each)) {
      if (into === fields.others && isObject(member) && isTraitsKey(key)) {
        fields.tokenList ??= /^(.+?)\.2(?:\.|$)/.exec(path)?.[1];
        for (const [type, trait] of traitsOf(member)) visit(trait, type, fields.traits);
      } else {
        const step = isList ? (!path && names?.[Number(key)]) || String(Number(key) + 1) : key;
        visit(member, path ? `${path}.${step}` : step, into);
      }
    }
  };
  visit(value, "", fields.others);
  // A token may be made of others.
  if (fields.tokenList && Object.keys(value as object).some(isTraitsKey)) delete fields.tokenList;
  return fields;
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
