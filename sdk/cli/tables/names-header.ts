import { CliError } from "../errors.js";
import { counted } from "../output.js";

/** The header of `decode --names`. It waits for the first row, which shows whether it fits. */
export class NamesHeader {
  private isPrinted = false;

  constructor(
    private readonly count: number,
    private readonly line: string,
  ) {}

  /** The row, under the header if it is the first. A row that was not decoded has no `width`. */
  over(row: string, width?: number): string {
    if (width !== undefined && width !== this.count) {
      throw new CliError(
        `--names gives ${counted(this.count, "name")}, and the row has ${counted(width, "text")}.`,
      );
    }
    return [...this.rest(), row].join("\n");
  }

  /** The header, unless it has been given out. */
  rest(): string[] {
    const lines = this.isPrinted ? [] : [this.line];
    this.isPrinted = true;
    return lines;
  }
}
