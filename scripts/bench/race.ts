export type Task = () => unknown;

/** Tells microseconds. */
export type Clock = () => number;

/** Hardly changed by a busy machine, but too coarse for a task of a few milliseconds. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

function wallTime(): number {
  return 1000 * performance.now();
}

const ROUNDS = 11;

/** Mean microseconds for each of `count` calls, in the best round. The tasks take turns. */
export async function race(tasks: Task[], count: number, now: Clock = wallTime): Promise<number[]> {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = now();
      await task();
      best[at] = Math.min(best[at], (now() - start) / count);
    }
  }
  return best;
}
