import { addressOf } from "../../evm/address.js";
import { commitmentOf } from "../../evm/commitment/commitment.js";
import { Sender } from "../../evm/send/sender.js";
import { publishWith } from "../../evm/setup/publish.js";
import { setUpWith } from "../../evm/setup/setup.js";
import type { Cost, SetupStep } from "../../evm/setup/steps.js";
import { converse } from "../ask.js";
import { CliError } from "../errors.js";
import { dictionaryNamed } from "../options.js";
import { grouped, note, printLines } from "../output.js";
import { type NodeFlags, Session } from "./session.js";

export interface PublishFlags extends NodeFlags {
  store?: string;
  dict: string;
  dryRun?: boolean;
  yes?: boolean;
}

interface Progress {
  kind?: SetupStep["kind"];
  page?: number;
  done: number;
  total: number;
  gasUsed: bigint;
  transactionHash: string;
}

export function publish(flags: PublishFlags): Promise<void> {
  return Session.run(flags, async (session) => {
    const dictionary = await dictionaryNamed(flags.dict);
    const { root, pageCount } = commitmentOf(dictionary);
    const store = flags.store === undefined ? undefined : addressOf(flags.store);
    const sender = flags.dryRun ? new Sender(await session.connect(), {}) : await session.sender();

    const accepts = async (contracts: string[], pages: number, cost: Cost): Promise<boolean> => {
      const isMissing = contracts.length + pages > 0;
      const deploying =
        contracts.length > 0 ? `The ${contracts.join(" and the ")} to deploy, and ` : "";
      note(
        isMissing
          ? `${deploying}${pages} of ${pageCount} pages to publish: about ${grouped(cost.gas)} gas, ` +
              `${session.ethers.formatEther(cost.wei)} ETH at the current price.`
          : "Every page is already published.",
      );
      if (!flags.dryRun && isMissing && !flags.yes && process.stdin.isTTY) await confirm();
      return !flags.dryRun;
    };
    const onProgress = ({ kind, page, done, total, gasUsed, transactionHash }: Progress): void => {
      session.settled();
      const what = page === undefined ? `the ${kind}` : `page ${page}`;
      note(`${done}/${total}: ${what}, ${grouped(gasUsed)} gas, ${transactionHash}`);
    };

    if (store === undefined) {
      await setUpWith(sender, [dictionary], {
        onEstimate: ({ steps, ...cost }) => {
          const contracts = steps.map(({ kind }) => kind).filter((kind) => kind !== "page");
          return accepts(contracts, steps.length - contracts.length, cost);
        },
        onProgress,
      });
    } else {
      await publishWith(sender, dictionary, {
        store,
        onEstimate: ({ missingPages, ...cost }) => accepts([], missingPages.length, cost),
        onProgress,
      });
    }
    if (!flags.dryRun) await printLines([root]);
  });
}

async function confirm(): Promise<void> {
  const answer = await converse((ask) => ask("Publish? [y/N] "));
  if (!/^y(es)?$/i.test(answer ?? "")) throw new CliError("Nothing was sent.");
}
