import { byId } from "./dom.js";
import type { Status } from "./status.js";

/** What a worker tells the page. A job ends with its `result` or an `error`. */
export type JobMessage<Result, Early = never> =
  { doing: string; progress?: number } | { early: Early } | { result: Result } | { error: string };

export interface JobListeners<Result, Early> {
  onResult(result: Result): unknown;
  onEarly?(early: Early): void;
}

/** Long work in a worker, with a progress bar and a way to cancel. A new run ends the last one. */
export class Job<Input, Result, Early = never> {
  private worker?: Worker;
  private readonly row: HTMLElement;
  private readonly bar: HTMLProgressElement;

  /** `name` starts the worker's file name and the IDs of its controls. */
  constructor(
    private readonly name: string,
    private readonly status: Status,
    private readonly listeners: JobListeners<Result, Early>,
  ) {
    this.row = byId(`${name}-work`);
    this.bar = byId(`${name}-progress`);
    byId(`${name}-cancel`).addEventListener("click", () => {
      this.stop();
      status.say("Cancelled.");
    });
  }

  run(input: Input): void {
    this.stop();
    this.row.hidden = false;
    void this.receive({ doing: "Reading…" });
    this.worker = new Worker(`${this.name}-worker.js`, { type: "module" });
    this.worker.onmessage = ({ data }) => void this.receive(data as JobMessage<Result, Early>);
    this.worker.onerror = () =>
      void this.receive({ error: "The work stopped. Reload the page to try again." });
    this.worker.postMessage(input);
  }

  stop(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    if (this.row.contains(document.activeElement)) byId(`${this.name}-files`).focus();
    this.row.hidden = true;
  }

  private async receive(message: JobMessage<Result, Early>): Promise<void> {
    if ("doing" in message) {
      if (message.progress === undefined) this.bar.removeAttribute("value");
      else this.bar.value = message.progress;
      return this.status.say(message.doing);
    }
    if ("early" in message) return this.listeners.onEarly?.(message.early);
    this.stop();
    if ("error" in message) return this.status.fail(message.error);
    try {
      await this.listeners.onResult(message.result);
    } catch (error) {
      this.status.fail(error);
    }
  }
}
