// Files that were joined keep their headers, and need not agree on the order of their columns.

/** Follows the headers inside a table, and gives each row in the order of the first. */
export class JoinedHeaders {
  private readonly titles: string[];
  private readonly known: Set<string>;
  /** For each column of the first header, where it stands now. */
  private order?: number[];

  constructor(
    titles: readonly string[],
    private readonly note: (line: number, message: string) => void,
  ) {
    this.titles = titles.map((title) => title.toLowerCase());
    this.known = new Set(this.titles.filter(Boolean));
  }

  /** `undefined` for a header. */
  arrange(cells: string[], line: number): string[] | undefined {
    const { titles, known, order } = this;
    const matches = cells.filter((cell) => known.has(cell.toLowerCase())).length;
    if (matches > 0 && titles.length > 1 && this.follows(cells)) {
      const how = this.order ? " in another order. The rows under it are read in that order" : "";
      this.note(line, `passed over, as it repeats the header${how}.`);
      return undefined;
    }
    if (matches >= Math.min(2, titles.length) && 2 * matches > cells.filter(Boolean).length) {
      this.note(line, "read as data, though it may be the header of another table.");
    }
    if (!order) return cells;
    // Cells in no column stay at the end, to be refused.
    return [...order.map((at) => cells[at] ?? ""), ...cells.filter((_, at) => !order.includes(at))];
  }

  private follows(cells: string[]): boolean {
    const { titles } = this;
    const left: (string | undefined)[] = Array.from(
      { length: Math.max(titles.length, cells.length) },
      (_, at) => cells[at]?.toLowerCase() ?? "",
    );
    const order = titles.map((title) => {
      const at = left.indexOf(title);
      if (at !== -1) left[at] = undefined;
      return at;
    });
    if (order.includes(-1) || left.some(Boolean)) return false;
    this.order = order.every((from, at) => from === at) ? undefined : order;
    return true;
  }
}
