/** How one column's texts differ. It sees every row, as a sample would miss a one-of-a-kind trait. */
export class Variation {
  /** Which of a text's numbers vary, or `undefined` once anything else has. */
  numbers?: number[] = [];
  private first?: string;

  see(text: string): void {
    const first = (this.first ??= text);
    if (!this.numbers || text === first) return;
    if (shapeOf(text) !== shapeOf(first)) return void (this.numbers = undefined);
    const firstNumbers = numbersIn(first);
    for (const [at, number] of numbersIn(text).entries()) {
      if (number !== firstNumbers[at] && !this.numbers.includes(at)) this.numbers.push(at);
    }
  }
}

export function numbersIn(text: string): string[] {
  return text.match(/\d+/g) ?? [];
}

function shapeOf(text: string): string {
  return text.replace(/\d+/g, "0");
}
