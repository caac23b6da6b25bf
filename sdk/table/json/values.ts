// JSON and JSON Lines as a stream of the values that are its rows.
import { Tokenizer, TokenParser, TokenType } from "@streamparser/json";
import { approximateText } from "../../codec/bytes.js";
import { MAX_ROW_LENGTH, TableError, whereIs } from "../table.js";

export interface Item {
  value: unknown;
  place: number | string;
  /** What names it from outside: its key in an object of rows, or its file. */
  label?: [column: string, text: string];
  /** What its cells are called, if it is a list under a header. */
  names?: readonly string[];
}

/** Where the rows are: each top value, or each member of the list or object under these keys. */
export type Nesting = "top" | readonly string[];

export const KEY_COLUMN: string = "key";
export const BY_COLUMN: string =
  "it is saved column by column, or holds several tables. Save one list of rows, as pandas does " +
  'with to_json(orient="records").';

const MAX_DEPTH = 64;

class ExactTokenizer extends Tokenizer {
  constructor() {
    super();
    // The library's own decoder drops U+FEFF from a text, and no option replaces it.
    Object.assign(this["bufferedString"], { decoder: { decode: approximateText } });
  }

  /** Gives numbers as text, as a token's ID can have more digits than a double keeps. */
  protected override parseNumber(digits: string): number {
    const isExact = digits.replace(/e.*|\D/gi, "").length <= 15 && !/e[+-]?\d{3}/i.test(digits);
    return (isExact ? String(Number(digits)) : digits) as unknown as number;
  }
}

/** Takes text a chunk at a time. */
export class ItemParser {
  /** Set once the text is found to be malformed. The items before that are still given. */
  fault?: TableError;
  /** Told of each token, with the depth that it stands at. */
  onToken?: (token: TokenType, value: unknown, depth: number) => void;
  private readonly tokenizer = new ExactTokenizer();
  private readonly items: Item[] = [];
  private line = 1;
  private afterReturn = false;
  private depth = 0;
  private rowLength = 0;
  private isById = false;

  constructor(
    private readonly name: string,
    nesting: Nesting,
  ) {
    const paths = [nesting === "top" ? "$" : `$${".*".repeat(nesting.length + 1)}`];
    const parser = new TokenParser({ paths, keepStack: false, separator: "" });
    parser.onValue = ({ value, key, stack }) => {
      this.rowLength = 0;
      const parents = stack.slice(1).map((each) => each.key);
      if (nesting !== "top" && !this.isRow(nesting, parents, key)) return;
      const label: Item["label"] = typeof key === "string" ? [KEY_COLUMN, key] : undefined;
      this.isById = label !== undefined;
      this.items.push({ value, place: this.line, label });
    };
    this.tokenizer.onToken = (token) => {
      if (token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET)
        this.depth--;
      this.onToken?.(token.token, token.value, this.depth);
      if (token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET)
        this.depth++;
      if (this.depth > MAX_DEPTH) throw this.error(`it is nested over ${MAX_DEPTH} deep.`);
      parser.write(token);
    };
  }

  write(chunk: string): Item[] {
    return this.guarded(() => {
      for (const part of chunk.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []) {
        if ((this.rowLength += Math.min(part.length, 2 ** 16)) > MAX_ROW_LENGTH) {
          throw this.error(`a row is over ${MAX_ROW_LENGTH} characters.`);
        }
        this.tokenizer.write(part);
        if (/[\r\n]$/.test(part) && !(this.afterReturn && part === "\n")) this.line++;
        this.afterReturn = part.endsWith("\r");
      }
    });
  }

  end(): Item[] {
    return this.guarded(() => {
      if (this.depth > 0) throw this.error("the JSON is cut short.");
      this.tokenizer.end();
    });
  }

  /** Rows in a second place, no deeper than the first, leave it open which are meant. */
  private isRow(path: readonly string[], parents: unknown[], key: unknown): boolean {
    if (path.every((step, at) => step === parents[at])) return true;
    const inList = [...parents, key].findIndex((step) => typeof step === "number");
    if (inList !== -1) {
      throw this.error(
        `there are lists under both "${path.join(".")}" and "${parents.slice(0, inList).join(".")}". ` +
          "Save the one that holds the rows by itself, or if it is all one row, add --table jsonl.",
      );
    }
    if (isId(String(key)) && this.isById) throw this.error(BY_COLUMN);
    return false;
  }

  private guarded(step: () => void): Item[] {
    try {
      if (!this.fault) step();
    } catch (error) {
      this.fault =
        error instanceof TableError ? error : this.error(`not valid JSON${detailOf(error)}.`);
    }
    return this.items.splice(0);
  }

  private error(fault: string): TableError {
    return new TableError(`${whereIs(this.name, this.line)}: ${fault}`);
  }
}

export async function* jsonItems(
  name: string,
  chunks: AsyncIterable<string> | Iterable<string>,
  nesting: Nesting,
): AsyncGenerator<Item[]> {
  const parser = new ItemParser(name, nesting);
  for await (const chunk of chunks) {
    yield parser.write(chunk);
    if (parser.fault) throw parser.fault;
  }
  yield parser.end();
  if (parser.fault) throw parser.fault;
}

export function isId(key: string): boolean {
  return /^\d+$/.test(key);
}

function detailOf(error: unknown): string {
  const found = /^Unexpected (?:\w+ \()?"(.{1,20}?)"/.exec((error as Error).message)?.[1];
  if (found === undefined) return "";
  const hint = {
    "/": "comments",
    "]": "comma after the last item",
    "}": "comma after the last item",
    "`": "code fence",
  }[found];
  return `, at ${found}${hint ? ` (JSON has no ${hint})` : ""}`;
}
