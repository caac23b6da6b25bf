/** Of an endpoint that is not yet known, the head is asked this often. */
const FIRST_SAMPLES = 4;
/** After this many answers below a known block, it is the chain that has changed. */
const MOST_SAMPLES = 10;

export interface Head {
  number: number;
  /** How far behind it the lowest answer was. */
  spread: number;
}

/** The newest block of an endpoint, behind which may stand servers that lag. */
export class NewestBlock {
  private known?: number;

  note(block: number): void {
    if (this.known !== undefined) this.known = Math.max(this.known, block);
  }

  /** Asks on while every answer is below `expected`, or below a block that was shown before. */
  async find(ask: () => Promise<number>, expected: number, samples: number): Promise<Head> {
    const least = Math.max(expected, this.known ?? 0);
    const fewest = this.known === undefined ? FIRST_SAMPLES : samples;
    const answers: number[] = [];
    do answers.push(await ask());
    while (answers.length < (Math.max(...answers) < least ? MOST_SAMPLES : fewest));
    const number = (this.known = Math.max(...answers));
    return { number, spread: number - Math.min(...answers) };
  }
}
