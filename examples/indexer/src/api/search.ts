import { label } from "ponder:schema";
import { eq, gt, ilike, isNotNull, isNull, sql } from "ponder";
import { type Hex, keccak256, stringToBytes } from "viem";
import { storable } from "../storable";

type Condition = ReturnType<typeof eq>;

export class BadSearch extends Error {}

const MOST_ROWS = 1000;
const ADDRESS = [/^0x[0-9a-f]{40}$/i, "an address"] as const;
const BOOLEAN = [/^(true|false)$/, "true or false"] as const;
const NUMBER = [/^\d{1,78}$/, "a whole number"] as const;
const ANY_TEXT = [/(?:)/, "a text"] as const;

const FILTERS: Record<string, [readonly [RegExp, string], (value: string) => Condition]> = {
  text: [ANY_TEXT, (text) => eq(label.textHash, keccak256(stringToBytes(text)))],
  contains: [
    ANY_TEXT,
    (part) => ilike(label.text, `%${storable(part).replace(/[\\%_]/g, "\\$&")}%`),
  ],
  field: [ANY_TEXT, (field) => sql`${storable(field)} = any(${label.fields})`],
  sender: [ADDRESS, (sender) => eq(label.sender, sender as Hex)],
  address: [ADDRESS, (address) => eq(label.address, address as Hex)],
  verified: [BOOLEAN, (is) => eq(label.verified, is === "true")],
  readable: [BOOLEAN, (is) => (is === "true" ? isNull(label.error) : isNotNull(label.error))],
  tokenId: [NUMBER, (tokenId) => eq(label.tokenId, BigInt(tokenId))],
  after: [[/^\d+$/, "the id of a row"], (id) => gt(label.id, id)],
};

/** Reads the parameters of a request. */
export function searchOf({ limit = "100", ...filters }: Record<string, string>): {
  conditions: Condition[];
  limit: number;
} {
  if (!/^[1-9]\d*$/.test(limit) || Number(limit) > MOST_ROWS) {
    throw new BadSearch(`limit must be from 1 to ${MOST_ROWS}.`);
  }
  const conditions = Object.entries(filters).map(([name, value]) => {
    if (!Object.hasOwn(FILTERS, name)) {
      throw new BadSearch(`Search by ${Object.keys(FILTERS).join(", ")}; not by ${name}.`);
    }
    const [[pattern, expected], condition] = FILTERS[name];
    if (!pattern.test(value)) throw new BadSearch(`${name} must be ${expected}.`);
    return condition(value);
  });
  return { conditions, limit: Number(limit) };
}
