import type {
  AbstractProvider,
  ContractRunner,
  Provider,
  Signer,
  TransactionReceipt,
} from "ethers";
import { addressOf } from "../evm/address.js";
import { ChainError } from "../evm/errors.js";
import type { Hex } from "../evm/hex.js";
import type { PatientNode } from "../evm/node/patient-node.js";
import { isRpcProvider, ownersOf } from "../evm/node/rpc.js";
import { type Account, unlockedAccount } from "../evm/send/account.js";
import type { Fees } from "../evm/send/fees.js";
import type { RawReceipt } from "../evm/send/receipt.js";
import { Sender, type SendOptions } from "../evm/send/sender.js";
import { refuseOtherChain } from "./network.js";
import { clientOf } from "./provider.js";

type Connected = Signer & { provider: Provider };

export function senderOf(runner: ContractRunner | null, options: SendOptions): Sender {
  if (!(runner?.provider && runner.sendTransaction && "getAddress" in runner)) {
    throw new ChainError("Sending a transaction needs a signer that is connected to a provider.");
  }
  return new Sender(clientOf(runner), options, (node) => accountOf(node, runner as Connected));
}

/** ethers' own class for a receipt, with no further request if the provider can make it. */
export async function wrapReceipt(
  node: PatientNode,
  provider: Provider,
  raw: RawReceipt & { wrapped?: TransactionReceipt },
): Promise<TransactionReceipt> {
  const { transactionHash, wrapped } = raw;
  const wrap = async (): Promise<TransactionReceipt> => {
    const receipt =
      wrapped ??
      (provider as Partial<AbstractProvider>)._wrapTransactionReceipt?.(
        raw as never,
        null as never,
      ) ??
      (await provider.getTransactionReceipt(transactionHash));
    if (!receipt) throw new Error("it has lost the receipt");
    return receipt;
  };
  return node.attempt("eth_getTransactionReceipt", wrap).catch(({ message, cause }: ChainError) => {
    throw new ChainError(`Transaction ${transactionHash} succeeded. ${message}`, {
      cause,
      transactionHash,
    });
  });
}

/** ethers' stock signers are used for their keys alone. Any other sends in its own way. */
async function accountOf(node: PatientNode, signer: Connected): Promise<Account> {
  await refuseOtherChain(node, signer.provider);
  const address = addressOf(await signer.getAddress());
  const [sends = signer] = ownersOf(signer, "sendTransaction");
  const isRemote =
    Object.hasOwn(sends, "sendUncheckedTransaction") ||
    (sends !== signer && sends.constructor.name === "HardhatEthersSigner");
  if (isRemote && isRpcProvider(signer.provider)) return unlockedAccount(node, address);

  // Of ethers' classes only AbstractSigner sends and populates, and leaves the signing to another.
  const isStock =
    sends === ownersOf(signer, "populateTransaction")[0] &&
    ownersOf(signer, "sendTransaction").length === 1 &&
    !Object.hasOwn(sends, "signTransaction");
  if (!isStock) {
    return {
      address,
      send: async ({ to, data, gas, nonce }) => {
        // Left to itself, a wallet with a key would take the nonce from ethers' cache.
        const request = { to, data, gasLimit: gas, ...("signingKey" in signer && { nonce }) };
        const send = (): Promise<{ hash: string }> => signer.sendTransaction(request);
        return (await node.attempt("the signer", send, () => false, Infinity)).hash as Hex;
      },
    };
  }
  const { provider } = signer;
  const hasOwnFees = !isRpcProvider(provider) || ownersOf(provider, "getFeeData").length > 1;
  return {
    address,
    fees: hasOwnFees ? () => node.attempt("getFeeData", () => feesOf(provider)) : undefined,
    sign: ({ gas, ...rest }) =>
      signer.signTransaction({
        ...rest,
        gasLimit: gas,
        type: "gasPrice" in rest ? 0 : 2,
      }) as Promise<Hex>,
  };
}

async function feesOf(provider: Provider): Promise<Fees> {
  const { maxFeePerGas, maxPriorityFeePerGas, gasPrice } = await provider.getFeeData();
  return maxFeePerGas != null && maxPriorityFeePerGas != null
    ? { maxFeePerGas, maxPriorityFeePerGas }
    : { gasPrice: gasPrice ?? 0n };
}
