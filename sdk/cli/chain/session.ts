import { globalAgent as httpAgent } from "node:http";
import { globalAgent as httpsAgent } from "node:https";
import { constants } from "node:os";
import type * as Ethers from "ethers";
import { senderOf } from "../../chain/signer.js";
import { explained } from "../../evm/errors.js";
import { PatientNode } from "../../evm/node/patient-node.js";
import type { Sender } from "../../evm/send/sender.js";
import { CliError, ExitCode } from "../errors.js";
import { note } from "../output.js";

export interface NodeFlags {
  rpc: string;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A transaction that takes longer than this has its hash shown. */
const SLOW_MINING = 3000;

/** A command's use of ethers and of the one node that its user named. */
export class Session {
  private slowTimer?: NodeJS.Timeout;
  private unsettledHash?: string;

  private constructor(
    readonly ethers: typeof Ethers,
    private readonly url: string,
  ) {}

  static async run({ rpc }: NodeFlags, work: (session: Session) => Promise<void>): Promise<void> {
    const session = new Session(await loadEthers(), rpc.trim());
    const stop = (signal: (typeof SIGNALS)[number]): void => {
      const hash = session.unsettledHash;
      if (hash)
        note(`Stopped. Transaction ${hash} may have been sent; run the command again to go on.`);
      process.exit(128 + constants.signals[signal]);
    };
    for (const signal of SIGNALS) process.on(signal, stop);
    try {
      await work(session);
    } finally {
      session.settled();
      // ethers leaves a request open that was never answered, and the process could not end.
      for (const agent of [httpAgent, httpsAgent]) agent.destroy();
    }
  }

  settled(): void {
    clearTimeout(this.slowTimer);
    this.unsettledHash = undefined;
  }

  /** ethers only carries the requests. Not told the chain's name, it asks no one else about fees. */
  async connect(): Promise<Ethers.JsonRpcProvider> {
    if (!/^https?:\/\//i.test(this.url) || !isUrl(this.url)) {
      throw new CliError("--rpc must be an http or https URL.", ExitCode.Usage);
    }
    const { JsonRpcProvider, Network } = this.ethers;
    const node = new PatientNode(new JsonRpcProvider(this.url), {});
    const chainId = await explained("Reaching the node", node.amount("eth_chainId", []));
    return new JsonRpcProvider(this.url, new Network("unknown", chainId), { staticNetwork: true });
  }

  /** Sends with the key that pays, noting each hash before it is sent, so that none is ever lost. */
  async sender(): Promise<Sender> {
    const wallet = this.wallet().connect(await this.connect());
    const sign = wallet.signTransaction.bind(wallet);
    wallet.signTransaction = async (transaction) => {
      const signed = await sign(transaction);
      this.settled();
      const hash = (this.unsettledHash = this.ethers.keccak256(signed));
      this.slowTimer = setTimeout(() => note(`Waiting for transaction ${hash}`), SLOW_MINING);
      return signed;
    };
    const sender = senderOf(wallet, {});
    sender.onHeldUp = (from, count) =>
      note(`Waiting for ${count} earlier transaction${count > 1 ? "s" : ""} from ${from}`);
    return sender;
  }

  private wallet(): Ethers.Wallet {
    const key = process.env.WORDBIN_PRIVATE_KEY?.trim();
    if (!key) throw new CliError("Set WORDBIN_PRIVATE_KEY to the key that pays.", ExitCode.Usage);
    try {
      return new this.ethers.Wallet(key);
    } catch {
      throw new CliError(
        "WORDBIN_PRIVATE_KEY is not a private key of 64 hex digits.",
        ExitCode.Usage,
      );
    }
  }
}

async function loadEthers(): Promise<typeof Ethers> {
  const ethers = await import("ethers").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CliError("This command needs ethers 6. Install it with: npm install ethers");
  });
  if (String(ethers.version).startsWith("6.")) return ethers;
  throw new CliError(
    `This command needs ethers 6, and found ${String(ethers.version ?? "an older one")}. Run npm ` +
      "install ethers@6, or run the command from a project that has it.",
  );
}

function isUrl(text: string): boolean {
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}
