// Declares the commands that talk to a node. Their actions load ethers, and so only on use.
import { Command, Option } from "commander";
import type * as Actions from "../chain-actions.js";
import { CliError } from "../errors.js";
import { dictOption, payloadFormatOption } from "../options.js";

const KEY_HELP = "\nIt signs with the key in the environment variable WORDBIN_PRIVATE_KEY.";

export function deployCommand(): Command {
  return chainCommand("deploy")
    .description("deploy a verifier and a store")
    .option("--json", "print the addresses as JSON")
    .addHelpText("after", KEY_HELP)
    .action(async (options: Actions.DeployOptions) => (await actions()).deployContracts(options));
}

export function publishCommand(): Command {
  return chainCommand("publish")
    .description("publish a dictionary's missing pages to a store")
    .requiredOption("--store <address>", "the store; wordbin deploy makes one")
    .addOption(dictOption().default("english"))
    .option("--dry-run", "state the cost and send nothing")
    .option("-y, --yes", "do not ask before sending")
    .addHelpText("after", KEY_HELP)
    .action(async (options: Actions.PublishOptions) => (await actions()).publish(options));
}

export function verifyCommand(): Command {
  return chainCommand("verify")
    .description("ask a chain whether a payload says a text; exits with 1 if it does not")
    .argument("<payload>", "in any form")
    .argument("<text>", "the claimed text")
    .option("--verifier <address>", "a deployed verifier (default: its code is sent with the call)")
    .addOption(
      new Option("--store <address>", "use a store's pages in place of a witness").conflicts(
        "verifier",
      ),
    )
    .addOption(dictOption())
    .addOption(payloadFormatOption())
    .option("--allow-seed-phrase", "send the text even if it is a valid BIP-39 phrase")
    .action(async (payload: string, text: string, options: Actions.VerifyOptions) =>
      (await actions()).verify(payload, text, options),
    );
}

function chainCommand(name: string): Command {
  const rpc = new Option("--rpc <url>", "the node's JSON-RPC endpoint");
  return new Command(name).addOption(rpc.env("WORDBIN_RPC_URL").makeOptionMandatory());
}

async function actions(): Promise<typeof Actions> {
  try {
    return await import("../chain-actions.js");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CliError("This command needs ethers. Install it with: npm install ethers");
  }
}
