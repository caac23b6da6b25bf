export type Task = () => unknown;

const ROUNDS = 11;

/** Mean microseconds for each of `count` calls, in the best round. The tasks take turns. */
export async function race(tasks: Task[], count: number): Promise<number[]> {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      best[at] = Math.min(best[at], (1000 * (performance.now() - start)) / count);
    }
  }
  return best;
}
