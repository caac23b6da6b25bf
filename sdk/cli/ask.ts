import { createInterface } from "node:readline";

/** Runs a dialogue on standard input. `ask` gives `undefined` once the input has ended. */
export async function converse<Result>(
  dialogue: (ask: (question: string) => Promise<string | undefined>) => Promise<Result>,
): Promise<Result> {
  const reader = createInterface({ input: process.stdin });
  // One iterator for all questions, or answers that were piped in at once would be lost.
  const answers = reader[Symbol.asyncIterator]();
  try {
    return await dialogue(async (question) => {
      process.stderr.write(question);
      const answer = await answers.next();
      if (!process.stdin.isTTY) process.stderr.write("\n");
      return answer.done ? undefined : answer.value.trim();
    });
  } finally {
    reader.close();
  }
}
