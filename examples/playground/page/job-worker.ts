// The worker's side of a job.
import type { JobMessage } from "./job.js";

export type Report<Early = never> = (message: JobMessage<never, Early>) => void;

export function serveJob<Input, Result, Early = never>(
  work: (input: Input, report: Report<Early>) => Promise<Result>,
  explain: (message: string) => string,
): void {
  const post = (message: JobMessage<Result, Early>): void => self.postMessage(message);
  self.onmessage = ({ data }: MessageEvent<Input>): void => {
    work(data, post).then(
      (result) => post({ result }),
      (error: Error) => post({ error: explain(error.message) }),
    );
  };
}
