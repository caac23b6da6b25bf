// Waits that end at once when the user's signal is aborted, and leave no timer behind.
import { silenceOf } from "./failure.js";
import { isClosed, type RpcProvider, SOCKET_CLOSED } from "./rpc.js";

const TICK = 100;

export async function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await untilAborted(
      new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))),
      signal,
    );
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Aborts `controller` and fails if the time runs out or the provider closes. The timer also keeps
 * the process alive, which a request on a dead socket does not.
 */
export async function answerWithin<Result>(
  timeout: number,
  provider: RpcProvider,
  controller: AbortController,
  work: (signal: AbortSignal) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const deadline = Date.now() + timeout;
  let timer: ReturnType<typeof setInterval> | undefined;
  const answer = new Promise<Result>((resolve, reject) => {
    const check = (): boolean => {
      if (isClosed(provider)) reject(new Error(SOCKET_CLOSED));
      else if (Date.now() >= deadline) reject(silenceOf(timeout));
      else return true;
      controller.abort();
      return false;
    };
    if (!check()) return;
    timer = setInterval(check, Math.min(TICK, timeout));
    work(controller.signal).then(resolve, reject);
  });
  try {
    return await untilAborted(answer, signal);
  } finally {
    clearInterval(timer);
  }
}

function untilAborted<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
