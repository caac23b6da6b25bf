import { FetchRequest, formatEther, JsonRpcProvider, Network, toBigInt, Wallet } from "ethers";
import { type ClaimOptions, claimOf, verifyCall } from "../evm/calls.js";
import { deploy, storeAt, verifierAt, verifyText } from "../chain/contracts.js";
import { explained } from "../evm/errors.js";
import { verifierBytecode } from "../evm/generated/bytecode.js";
import { estimatePublishing, publishDictionary, type PublishEstimate } from "../chain/publish.js";
import { checkDeployed } from "../chain/send.js";
import type { Dictionary } from "../codec/dictionary.js";
import { converse } from "./ask.js";
import { CliError, ExitCode } from "./errors.js";
import { dictionaryNamed } from "./options.js";
import { grouped, note, printLines, toJson } from "./output.js";
import { type PayloadOptions, readPayloadArgument } from "./payload-argument.js";

export interface DeployOptions {
  rpc: string;
  json?: boolean;
}

export interface PublishOptions {
  rpc: string;
  store: string;
  dict: string;
  dryRun?: boolean;
  yes?: boolean;
}

export interface VerifyOptions extends PayloadOptions {
  rpc: string;
  verifier?: string;
  store?: string;
  allowSeedPhrase?: boolean;
}

const REQUEST_TIMEOUT = 60_000;

/** Where the verifier's code is placed for one call. No key is known for it. */
const SCRATCH_ADDRESS = `0x${"576f726442696e".padStart(40, "0")}`;

export async function deployContracts({ rpc, json }: DeployOptions): Promise<void> {
  const { verifier, store } = await deploy(wallet().connect(await connect(rpc)));
  const addresses = { verifier: await verifier.getAddress(), store: await store.getAddress() };
  await printLines(
    json ? [toJson(addresses)] : Object.entries(addresses).map((entry) => entry.join(" ")),
  );
}

export async function publish({ rpc, store, dict, dryRun, yes }: PublishOptions): Promise<void> {
  const signer = dryRun ? undefined : wallet();
  const dictionary = await dictionaryNamed(dict);
  const provider = await connect(rpc);
  if (!signer) return stateCost(await estimatePublishing(storeAt(store, provider), dictionary));

  const { root } = await publishDictionary(storeAt(store, signer.connect(provider)), dictionary, {
    onEstimate: async (estimate) => {
      stateCost(estimate);
      if (yes || !process.stdin.isTTY || estimate.missingPages.length === 0) return;
      const answer = await converse((ask) => ask("Publish? [y/N] "));
      if (!/^y(es)?$/i.test(answer ?? "")) throw new CliError("Nothing was sent.");
    },
    onProgress: ({ page, done, total, gasUsed, transactionHash }) =>
      note(`${done}/${total}: page ${page}, ${grouped(gasUsed)} gas, ${transactionHash}`),
  });
  await printLines([root]);
}

export async function verify(input: string, text: string, options: VerifyOptions): Promise<void> {
  const { payload, dictionary } = await readPayloadArgument(input, options);
  const claim: ClaimOptions = { payload, allowSeedPhrase: options.allowSeedPhrase };
  // Comes first, so that a seed phrase is refused before any contact with the node.
  const [root] = claimOf(dictionary, text, claim);
  const provider = await connect(options.rpc);

  let holds: boolean;
  if (options.store !== undefined) {
    const store = storeAt(options.store, provider);
    await explained("Verifying", checkDeployed(store));
    holds = await explained("Verifying", store.verify(root, payload, text));
  } else if (options.verifier !== undefined) {
    holds = await verifyText(verifierAt(options.verifier, provider), dictionary, text, claim);
  } else {
    holds = await explained(
      "Verifying with no --verifier",
      verifyUndeployed(provider, dictionary, text, claim),
    );
  }
  await printLines([String(holds)]);
  if (!holds) process.exitCode = ExitCode.Failure;
}

/** The verifier has no state, so a state override can stand in for deploying it. */
async function verifyUndeployed(
  provider: JsonRpcProvider,
  dictionary: Dictionary,
  text: string,
  claim: ClaimOptions,
): Promise<boolean> {
  const code = await provider.call({ data: verifierBytecode });
  const call = verifyCall(SCRATCH_ADDRESS, dictionary, text, claim);
  const answer = (await provider.send("eth_call", [
    call,
    "latest",
    { [call.to]: { code } },
  ])) as string;
  if (answer === "0x")
    throw new CliError("This node ignores state overrides. Give --verifier or --store.");
  return toBigInt(answer) === 1n;
}

function stateCost({ pageCount, missingPages, gas, wei }: PublishEstimate): void {
  note(
    missingPages.length === 0
      ? "Every page is already published."
      : `${missingPages.length} of ${pageCount} pages to publish: about ${grouped(gas)} gas, ` +
          `${formatEther(wei)} ETH at the current price.`,
  );
}

function wallet(): Wallet {
  const key = process.env.WORDBIN_PRIVATE_KEY?.trim();
  if (!key) throw new CliError("Set WORDBIN_PRIVATE_KEY to the key that pays.", ExitCode.Usage);
  try {
    return new Wallet(key);
  } catch {
    throw new CliError(
      "WORDBIN_PRIVATE_KEY is not a private key of 64 hex digits.",
      ExitCode.Usage,
    );
  }
}

/** Asks for the chain once. Left to detect it, ethers would retry a dead node for ever. */
async function connect(url: string): Promise<JsonRpcProvider> {
  if (!/^https?:\/\//i.test(url))
    throw new CliError("--rpc must be an http or https URL.", ExitCode.Usage);
  const request = new FetchRequest(url);
  request.timeout = REQUEST_TIMEOUT;
  const providerFor = (chainId: bigint): JsonRpcProvider =>
    new JsonRpcProvider(request, Network.from(chainId), {
      staticNetwork: true,
      pollingInterval: 1000,
    });
  const chainId = await explained<string>(
    "Reaching the node",
    providerFor(0n).send("eth_chainId", []),
  );
  return providerFor(BigInt(chainId));
}
