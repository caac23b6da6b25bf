import { byId } from "../dom.js";
import { Status } from "../status.js";
import { Declined, runWithConsent } from "./consent.js";
import { emit } from "./emitting.js";
import { explain } from "./errors.js";
import { mint, startCollection } from "./minting.js";
import type { Session } from "./session.js";
import { publishingTasks, settledStore } from "./setting-up.js";

/** Takes the typed text, and resolves to a sentence on how it went. */
type Action = (session: Session, status: Status, text: string) => Promise<string>;

const BUTTONS: [id: string, statusId: string, action: Action][] = [
  ["emit", "emit-status", (...given) => emit(...given, false)],
  ["emit-verified", "emit-status", (...given) => emit(...given, true)],
  ["mint", "mint-status", mint],
  ["publish", "deploy-status", publish],
  ["new-collection", "deploy-status", startCollection],
];

export function setUpActions(session: Session): void {
  const { signal } = session;
  const input = byId<HTMLTextAreaElement>("text");
  let isBusy = false;
  const setBusy = (value: boolean): void => {
    isBusy = value;
    // Not `disabled`, which would take the keyboard's focus away.
    for (const [id] of BUTTONS) byId(id).setAttribute("aria-disabled", String(value));
  };

  const run = async (action: Action, statusId: string): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    const status = new Status(statusId);
    status.say("Waiting for the chain…");
    // If a cost is to be accepted, the buttons stand under the line that states it.
    byId(statusId).after(byId("cost-choice"));
    for (const button of byId("cost-choice").children)
      button.setAttribute("aria-describedby", statusId);
    try {
      const outcome = await action(session, status, input.value);
      if (!signal.aborted) status.say(outcome);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof Declined) status.say(error.message);
      else status.fail(explain(error));
    }
    if (!signal.aborted) setBusy(false);
  };

  setBusy(false);
  for (const [id, statusId, action] of BUTTONS) {
    new Status(statusId).clear();
    byId(id).addEventListener("click", () => void run(action, statusId), { signal });
  }
  mirror(input, byId("outgoing"), signal);
}

/** The text can be changed here too, as the encoder is far up the page. */
function mirror(input: HTMLTextAreaElement, copy: HTMLTextAreaElement, signal: AbortSignal): void {
  const follow = (): void => {
    if (copy.value !== input.value) copy.value = input.value;
  };
  const lead = (): void => {
    input.value = copy.value;
    input.dispatchEvent(new Event("input"));
  };
  input.addEventListener("input", follow, { signal });
  copy.addEventListener("input", lead, { signal });
  follow();
}

async function publish(session: Session, status: Status, text: string): Promise<string> {
  const dictionary = await session.dictionaries.bestFor(text);
  const tasks = await publishingTasks(session, await settledStore(session, status), [dictionary]);
  await runWithConsent(session, status, tasks);
  return tasks.length > 0 ? "Published." : "The store has this dictionary already.";
}
