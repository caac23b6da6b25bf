export type Task = () => unknown;

const ROUNDS = 11;

/**
 * Mean microseconds for each of `count` calls, in the best round. The tasks take turns, and the time
 * is the processor's, so that a busy machine changes little.
 */
export async function race(tasks: Task[], count: number): Promise<number[]> {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = process.cpuUsage();
      await task();
      const { user, system } = process.cpuUsage(start);
      best[at] = Math.min(best[at], (user + system) / count);
    }
  }
  return best;
}
