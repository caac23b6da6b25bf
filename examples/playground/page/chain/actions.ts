import { emitText, verifierAt } from "wordbin/chain";
import { byId } from "../dom.js";
import { clipped, grouped } from "../format.js";
import { Status } from "../status.js";
import { visible } from "../visible.js";
import { deployBase, publishForMinting } from "./deploying.js";
import { explain } from "./errors.js";
import { mint, renderedToken } from "./nft.js";
import type { Session } from "./session.js";

/** Resolves to a sentence on how it went. */
type Action = (session: Session, status: Status) => Promise<string>;

const BUTTONS: [id: string, statusId: string, action: Action][] = [
  ["emit", "send-status", (session) => emit(session, false)],
  ["emit-verified", "send-status", (session) => emit(session, true)],
  ["mint", "send-status", mintAndShow],
  ["deploy", "deploy-status", deployBase],
  ["publish", "deploy-status", publishForMinting],
];

export function setUpActions(session: Session): void {
  const { signal } = session;
  let isBusy = false;
  const setBusy = (value: boolean): void => {
    isBusy = value;
    // Not `disabled`, which would take the keyboard's focus away.
    for (const [id] of BUTTONS) byId(id).setAttribute("aria-disabled", String(value));
  };

  const run = async (action: Action, status: Status): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    status.say("Waiting for the chain…");
    try {
      const outcome = await action(session, status);
      if (!signal.aborted) status.say(outcome);
    } catch (error) {
      if (!signal.aborted) status.fail(explain(error));
    }
    if (!signal.aborted) setBusy(false);
  };

  setBusy(false);
  for (const [id, statusId, action] of BUTTONS) {
    const status = new Status(statusId);
    status.clear();
    byId(id).addEventListener("click", () => void run(action, status), { signal });
  }

  const preview = (): void => byId("outgoing").replaceChildren(visible(clipped(typedText(), 140)));
  byId("text").addEventListener("input", preview, { signal });
  preview();
}

function typedText(): string {
  return byId<HTMLTextAreaElement>("text").value;
}

async function emit(session: Session, verified: boolean): Promise<string> {
  const [text, dictionary] = [typedText(), session.dictionaries.current];
  const verifier = verifierAt(await session.addresses.deployed("verifier"), session.signer);
  const { blockNumber, gasUsed } = await emitText(verifier, dictionary, text, { verified });
  const done = verified ? "Verified and emitted" : "Emitted";
  return `${done} in block ${grouped(blockNumber)} for ${grouped(gasUsed)} gas.`;
}

async function mintAndShow({ addresses, dictionaries, signer }: Session): Promise<string> {
  const [text, dictionary] = [typedText(), dictionaries.current];
  const address = await addresses.deployed("nft");
  const { tokenId, gasUsed } = await mint(address, signer, dictionary, text);
  const minted = `Minted token ${tokenId} for ${grouped(gasUsed)} gas.`;
  byId("token").hidden = true;
  try {
    const { name, image } = await renderedToken(address, signer, tokenId);
    // In an <img>, a contract's SVG can run no script and load nothing.
    Object.assign(byId("token-image"), { src: image, alt: `Token ${tokenId}: ${name}` });
    byId("token-caption").textContent = `Token ${tokenId}, decoded and drawn by its contract.`;
    byId("token").hidden = false;
    return minted;
  } catch (error) {
    return `${minted} It could not be shown: ${explain(error)}`;
  }
}
