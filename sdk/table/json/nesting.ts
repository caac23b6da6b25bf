import { TokenType } from "@streamparser/json";
import { TRAIT_KEYS } from "./fields.js";
import { ItemParser, type Nesting } from "./values.js";

interface Member {
  key: string;
  /** The first token of its value, and for a list that of its first item. */
  opening?: TokenType;
  itemOpening?: TokenType;
}

/** Judges from the start of a JSON text where its rows are. */
export function detectNesting(head: string, isJsonLines: boolean): Nesting {
  const members: Member[] = [];
  const tops: TokenType[] = [];
  let firstItem: TokenType | undefined;
  let previous: TokenType | undefined;
  const parser = new ItemParser("", "top");
  parser.onToken = (token, value, depth) => {
    const member = members.at(-1);
    const isClosing = token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET;
    if (depth === 0 && !isClosing) tops.push(token);
    if (depth === 1) firstItem ??= token;
    if (depth === 1 && previous === TokenType.COLON && member) member.opening = token;
    else if (depth === 1 && token === TokenType.STRING) members.push({ key: String(value) });
    if (depth === 2 && member?.opening === TokenType.LEFT_BRACKET) member.itemOpening ??= token;
    previous = token;
  };
  parser.write(head);

  if (tops[0] === TokenType.LEFT_BRACKET) {
    // Lists one after another are rows, unless they hold objects, as two joined files do.
    const isRow = (isJsonLines || tops.length > 1) && firstItem !== TokenType.LEFT_BRACE;
    return isRow ? "top" : "members";
  }
  if (isJsonLines || tops.length > 1) return "top";
  const known = members.filter(({ opening }) => opening !== undefined);
  if (known.some(({ key }) => TRAIT_KEYS.includes(key))) return "top";
  const isList = ({ opening }: Member): boolean => opening === TokenType.LEFT_BRACKET;
  const isById = known.length > 0 && known.every(({ key }) => /^\d+$/.test(key));
  if (
    isById ||
    (known.length > 1 && known.every(({ opening }) => opening === TokenType.LEFT_BRACE))
  ) {
    return "members";
  }
  const hasRows = known.some(({ itemOpening }) => itemOpening === TokenType.LEFT_BRACE);
  return hasRows || (known.length > 0 && known.every(isList)) ? "list" : "top";
}
