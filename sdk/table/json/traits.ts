// A token's traits, in the spellings that generators and marketplaces use.

export type Trait = [type: string, value: unknown];

/** In order of preference, in lower case and with only their letters. */
const TYPE_KEYS = ["traittype", "traitname", "trait", "name", "key", "type"];
const VALUE_KEYS = ["value", "traitvalue"];
const DISPLAY_KEYS = ["displaytype", "maxvalue"];
const UNTYPED = "trait";

/** Where ERC-721 metadata lists its traits. */
export function isTraitsKey(key: string): boolean {
  return /^(?:attributes|traits)$/i.test(key);
}

/** From a list of `{ trait_type, value }` or the like, or from an object by type. */
export function traitsOf(traits: object): Trait[] {
  return Array.isArray(traits) ? traits.flatMap(listedTraits) : Object.entries(traits);
}

function listedTraits(trait: unknown): Trait[] {
  if (typeof trait !== "object" || !trait || Array.isArray(trait)) return [[UNTYPED, trait]];
  if ("trait_type" in trait && "value" in trait) return [[typeOf(trait.trait_type), trait.value]];

  const members = Object.entries(trait).filter(([key]) => !DISPLAY_KEYS.includes(bare(key)));
  const find = (keys: string[]): Trait | undefined =>
    keys.map((wanted) => members.find(([key]) => bare(key) === wanted)).find(Boolean);
  const [type, value] = [find(TYPE_KEYS), find(VALUE_KEYS)];
  const rest = members.filter((member) => member !== type && member !== value);
  // Where one of the pair has a name of its own, it is the member that is left.
  const other = rest.length === 1 ? rest[0] : undefined;
  if (value) return [[typeOf((type ?? other)?.[1]), value[1]]];
  if (!type || (rest.length === 0 && bare(type[0]) !== TYPE_KEYS[0])) return members;
  return [[typeOf(type[1]), rest.length > 1 ? Object.fromEntries(rest) : other?.[1]]];
}

function typeOf(type: unknown): string {
  return (typeof type === "string" && type.trim()) || UNTYPED;
}

function bare(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}
