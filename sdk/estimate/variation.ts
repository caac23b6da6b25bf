/** How one column's texts differ. It sees every row, as a sample would miss a one-of-a-kind trait. */
export class Variation {
  /** Which of a text's numbers vary, or `undefined` once anything else has. */
  numbers?: number[] = [];
  private first?: { text: string; shape: string; numbers: string[] };

  see(text: string): void {
    const first = (this.first ??= { text, shape: shapeOf(text), numbers: numbersIn(text) });
    if (!this.numbers || text === first.text) return;
    if (shapeOf(text) !== first.shape) return void (this.numbers = undefined);
    for (const [at, number] of numbersIn(text).entries()) {
      if (number !== first.numbers[at] && !this.numbers.includes(at)) this.numbers.push(at);
    }
  }
}

export function numbersIn(text: string): string[] {
  return text.match(/\d+/g) ?? [];
}

function shapeOf(text: string): string {
  return text.replace(/\d+/g, "0");
}
