// Declares the commands that talk to a node. Their actions are large, and so load only on use.
import { Command, type ErrorOptions, Option } from "commander";
import { WordBinError } from "../../codec/errors.js";
import { withoutPaths } from "../../evm/node/secrets.js";
import type { DeployFlags } from "../chain/deploy.js";
import type { PublishFlags } from "../chain/publish.js";
import type { VerifyFlags } from "../chain/verify.js";
import { dictOption, withFormatOptions } from "../options.js";

const KEY_HELP = "\nIt signs with the key in the environment variable WORDBIN_PRIVATE_KEY.";

export function deployCommand(): Command {
  return chainCommand("deploy")
    .description("deploy the verifier and the store at their one address, if they are missing")
    .option("--json", "print the addresses as JSON")
    .addHelpText("after", KEY_HELP)
    .action(async (flags: DeployFlags) => (await import("../chain/deploy.js")).deploy(flags));
}

export function publishCommand(): Command {
  return chainCommand("publish")
    .description("publish a dictionary's missing pages to a store")
    .option("--store <address>", "another store (default: the shared one, deployed if missing)")
    .addOption(dictOption().default("english"))
    .option("--dry-run", "state the cost and send nothing")
    .option("-y, --yes", "do not ask before sending")
    .addHelpText("after", KEY_HELP)
    .action(async (flags: PublishFlags) => (await import("../chain/publish.js")).publish(flags));
}

export function verifyCommand(): Command {
  return withFormatOptions(chainCommand("verify"))
    .description("ask a chain whether a payload says a text; exits with 1 if it does not")
    .argument("<payload>", "in any form")
    .argument("<text...>", "the claimed text, or for a record one text for each field")
    .option("--verifier <address>", "another verifier (default: the shared one, or else its code)")
    .addOption(
      new Option("--store <address>", "use a store's pages in place of a witness").conflicts(
        "verifier",
      ),
    )
    .addOption(dictOption())
    .option("--allow-seed-phrase", "send the text even if it is a valid BIP-39 phrase")
    .action(async (payload: string, texts: string[], flags: VerifyFlags) =>
      (await import("../chain/verify.js")).verify(payload, texts, flags),
    );
}

/** An error quotes a mistyped flag or a file's name, and either may be the node's URL. */
class ChainCommand extends Command {
  override error(message: string, options?: ErrorOptions): never {
    return super.error(withoutPaths(message), options);
  }

  override action(act: Parameters<Command["action"]>[0]): this {
    return super.action(async (...args: unknown[]) => {
      try {
        await act.apply(this, args);
      } catch (error) {
        if (error instanceof WordBinError) error.message = withoutPaths(error.message);
        throw error;
      }
    });
  }
}

function chainCommand(name: string): Command {
  const rpc = new Option("--rpc <url>", "the node's JSON-RPC endpoint");
  return new ChainCommand(name).addOption(rpc.env("WORDBIN_RPC_URL").makeOptionMandatory());
}
