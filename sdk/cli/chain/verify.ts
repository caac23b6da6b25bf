import { isRecord } from "../../codec/record/record.js";
import { booleanOf } from "../../evm/abi.js";
import { type Call, verifyCall } from "../../evm/calls.js";
import { codeAt } from "../../evm/contract.js";
import { explained } from "../../evm/errors.js";
import { VERIFIER_ADDRESS } from "../../evm/generated/addresses.js";
import { verifierBytecode } from "../../evm/generated/bytecode.js";
import { PatientNode } from "../../evm/node/patient-node.js";
import { refuseBeforeCancun } from "../../evm/setup/chain-checks.js";
import { verifyText } from "../../evm/texts.js";
import { CliError, ExitCode } from "../errors.js";
import { type PayloadOptions, readPayloadArgument } from "../input/payload-argument.js";
import { printLines } from "../output.js";
import { type NodeFlags, Session } from "./session.js";

export interface VerifyFlags extends NodeFlags, PayloadOptions {
  verifier?: string;
  store?: string;
  allowSeedPhrase?: boolean;
}

export function verify(input: string, texts: string[], flags: VerifyFlags): Promise<void> {
  return Session.run(flags, async (session) => {
    const { payload, dictionary } = await readPayloadArgument(input, flags);
    if (!isRecord(payload) && texts.length > 1) {
      throw new CliError("A payload says one text. Put quotes around it.", ExitCode.Usage);
    }
    const text = isRecord(payload) ? texts : texts[0];
    const { verifier, store, allowSeedPhrase } = flags;
    const claim = { payload, allowSeedPhrase };
    // Comes first, so that a seed phrase is refused before any contact with the node.
    const call = verifyCall(VERIFIER_ADDRESS, dictionary, text, claim);
    const provider = await session.connect();
    const node = new PatientNode(provider, {});

    const isDeployed =
      (verifier ?? store) !== undefined ||
      (await explained("Verifying", codeAt(node, VERIFIER_ADDRESS))) !== "0x";
    const holds = isDeployed
      ? await verifyText(provider, dictionary, text, { ...claim, verifier, store })
      : await explained("Verifying with no --verifier", verifyUndeployed(node, call));
    await printLines([String(holds)]);
    if (!holds) process.exitCode = ExitCode.Failure;
  });
}

/** The verifier has no state, so a state override can stand in for deploying it. */
async function verifyUndeployed(node: PatientNode, call: Call): Promise<boolean> {
  await refuseBeforeCancun(node);
  const code = await node.data("eth_call", [{ data: verifierBytecode }, "latest"]);
  const holds = booleanOf(await node.data("eth_call", [call, "latest", { [call.to]: { code } }]));
  if (holds !== undefined) return holds;
  throw new CliError("This node ignores state overrides. Give --verifier or --store.");
}
