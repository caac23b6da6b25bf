// Judges from the start of a JSON text where its rows are.
import { TableError } from "../table.js";
import { isBranch, type Outline, outlinesOf, sizeOf } from "./outline.js";
import { isTraitsKey } from "./traits.js";
import { BY_COLUMN, isId, type Nesting } from "./values.js";

type Members = Map<string, Outline>;

export interface Layout {
  nesting: Nesting;
  /** The texts are the keys, as in `{"sword": 1}`. */
  isKeys?: boolean;
  /** The first row names the columns. */
  isSheet?: boolean;
}

interface Place extends Layout {
  size: number;
}

const IMAGE_KEY = /^(image(_?(url|uri|data))?|animation_url|(artifact|display)Uri)$/i;
/** What the metadata standards list about one token. */
const OWN_KEY = /^(tags|files|formats|creators|authors|contributors|royalties|localization)$/;

/** `wantsWords`: an object of numbers is a list of its keys, and not one row. */
export function detectLayout(
  name: string,
  head: string,
  { isJsonLines, wantsWords }: { isJsonLines: boolean; wantsWords: boolean },
): Layout {
  const tops = outlinesOf(head);
  const [top] = tops;
  const isSeveral = isJsonLines || tops.length > 1;
  // Lists one after another are rows, unless they hold objects, as two joined files do.
  if (Array.isArray(top)) return { nesting: isSeveral && !(top[0] instanceof Map) ? "top" : [] };
  if (isSeveral || !(top instanceof Map)) return { nesting: "top" };

  function placesIn(value: Outline, path: string[]): Place[] {
    if (!isBranch(value)) return [];
    const here = { nesting: path, size: sizeOf(value) };
    if (Array.isArray(value)) return [here];
    if (isById(value)) return [here];
    if (isByColumn(value)) throw new TableError(`${name}: ${BY_COLUMN}`);
    if (isSheet(value)) {
      if (value.get("majorDimension") === "COLUMNS")
        throw new TableError(`${name} is saved column by column. Ask for majorDimension=ROWS.`);
      return [{ ...here, nesting: [...path, "values"], isSheet: true }];
    }
    if (wantsWords && isWordMap(value)) return [{ ...here, isKeys: true }];
    const members = [...value.values()];
    if (path.length === 0 ? areAlike(members) : members.length > 1 && members.every(hasTraits))
      return [here];
    return [...value]
      .filter(([key, member]) => !isOwnPart(value, key, member) && !isSchema(value, key))
      .flatMap(([key, member]) => placesIn(member, [...path, key]));
  }

  const [largest] = placesIn(top, []).sort((a, b) => b.size - a.size);
  if (largest?.nesting[0] === "errors" && top.has("data"))
    throw new TableError(
      `${name} is a server's answer with "errors", not rows. Download it again.`,
    );
  if (largest) return largest;
  const isRowEach = top.size > 1 && [...top.values()].every((each) => each instanceof Map);
  return { nesting: isRowEach && !hasTraits(top) ? [] : "top" };
}

/** Whether a member describes the one token that its parent is, and so holds no rows. */
function isOwnPart(parent: Members, key: string, member: Outline): boolean {
  const first = Array.isArray(member) ? member[0] : undefined;
  if (hasTraits(parent)) return isTraitsKey(key) || !hasTraits(first);
  if ([...parent.keys()].some((each) => IMAGE_KEY.test(each)))
    return OWN_KEY.test(key) || key === "properties" || !(first instanceof Map);
  return parent.has("name") && OWN_KEY.test(key);
}

/** As pandas writes with `orient="table"`. Its list of fields may be longer than the rows. */
function isSchema(parent: Members, key: string): boolean {
  return key === "schema" && parent.has("data");
}

function hasTraits(value: Outline | undefined): boolean {
  return value instanceof Map && [...value.keys()].some(isTraitsKey);
}

function isById(value: Outline): boolean {
  return value instanceof Map && value.size > 0 && [...value.keys()].every(isId);
}

/** As pandas writes by default: each column an object of its cells, by row number. */
function isByColumn(members: Members): boolean {
  const columns = [...members.values()];
  return (
    columns.length > 1 &&
    columns.every((each) => isBranch(each) && isById(each) && ![...each.values()].every(isBranch))
  );
}

/** An answer of Google's Sheets API. */
function isSheet(members: Members): boolean {
  return (
    Array.isArray(members.get("values")) && (members.has("majorDimension") || members.has("range"))
  );
}

function isWordMap(members: Members): boolean {
  const isCount = (each: Outline): boolean => typeof each !== "string" && !isBranch(each);
  return members.size > 1 && [...members.values()].every(isCount);
}

/** Rows by name share keys, as the parts of an answer, such as `data` and `meta`, do not. */
function areAlike(members: Outline[]): boolean {
  if (members.length < 2 || !members.every((each) => each instanceof Map)) return false;
  const alike = members.filter((each) => [...each.keys()].some((key) => members[0].has(key)));
  return 2 * alike.length > members.length;
}
