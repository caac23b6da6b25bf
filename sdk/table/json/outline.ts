// The start of a JSON text as values, with whatever is still open left as far as it got.
import { TokenType } from "@streamparser/json";
import { ItemParser } from "./values.js";

/** Every number is 0, as only its kind matters. */
export type Outline = Map<string, Outline> | Outline[] | string | number | boolean | null;

export function outlinesOf(head: string): Outline[] {
  const tops: Outline[] = [];
  const open: (Map<string, Outline> | Outline[])[] = [tops];
  let key: string | undefined;
  const parser = new ItemParser("", "top");
  parser.onToken = (token, value, depth) => {
    const outline = outlineOf(token, value);
    const parent = open[depth];
    if (outline === undefined || !parent) return;
    if (Array.isArray(parent)) parent.push(outline);
    else if (key === undefined) return void (key = String(value));
    else parent.set(key, outline);
    key = undefined;
    if (isBranch(outline)) open[depth + 1] = outline;
  };
  parser.write(head);
  return tops;
}

export function isBranch(outline: Outline): outline is Map<string, Outline> | Outline[] {
  return typeof outline === "object" && outline !== null;
}

/** How many values it holds, at any depth. */
export function sizeOf(outline: Outline): number {
  if (!isBranch(outline)) return 1;
  return [...outline.values()].reduce((sum: number, each) => sum + sizeOf(each), 0);
}

function outlineOf(token: TokenType, value: unknown): Outline | undefined {
  if (token === TokenType.LEFT_BRACE) return new Map();
  if (token === TokenType.LEFT_BRACKET) return [];
  if (token === TokenType.NUMBER) return 0;
  const scalars = [TokenType.STRING, TokenType.TRUE, TokenType.FALSE, TokenType.NULL];
  return scalars.includes(token) ? (value as Outline) : undefined;
}
