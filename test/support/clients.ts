import { FallbackProvider, JsonRpcProvider, JsonRpcSigner, NonceManager, Wallet } from "ethers";
import { createWalletClient, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import * as chain from "../../sdk/chain/index.js";
import * as evm from "../../sdk/evm/index.js";
import { DEV_KEY } from "./processes.js";

export const DEV_ADDRESS = privateKeyToAccount(DEV_KEY).address;

/** The least that is an EIP-1193 provider. Its errors have only what the node said. */
export function bareProvider(url) {
  const target = new URL(url);
  [target.username, target.password] = ["", ""];
  return {
    async request({ method, params }) {
      const response = await fetch(target, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
      });
      const { result, error } = await response.json();
      if (response.ok && !error) return result;
      const { status, headers } = response;
      throw Object.assign(new Error(error?.message), error, !response.ok && { status, headers });
    },
  };
}

const throughEvm = (client) => ({
  emit: (...args) => evm.emitText(client, ...args).then(({ transactionHash }) => transactionHash),
  setup: (...args) => evm.setup(client, ...args),
});

const throughEthers = (signer) => ({
  emit: (...args) =>
    chain
      .emitText(chain.verifierAt(evm.VERIFIER_ADDRESS, signer), ...args)
      .then(({ hash }) => hash),
  setup: (...args) => chain.setup(signer, ...args),
});

/** For providers that ethers itself drives, and would have batch. */
const unbatched = (url) =>
  new JsonRpcProvider(url, 31337, { staticNetwork: true, batchMaxCount: 1 });

/** Each way of sending from the development account. `hasKey`: the hash is known before sending. */
export const CLIENTS = {
  "an ethers wallet": {
    hasKey: true,
    connect: (url) => throughEthers(new Wallet(DEV_KEY, new JsonRpcProvider(url))),
  },
  "an ethers signer of the node's": {
    connect: (url) => throughEthers(new JsonRpcSigner(new JsonRpcProvider(url), DEV_ADDRESS)),
  },
  "a viem local account": {
    hasKey: true,
    connect: (url) =>
      throughEvm(
        createWalletClient({ account: privateKeyToAccount(DEV_KEY), transport: http(url) }),
      ),
  },
  "a viem client of the node's account": {
    connect: (url) =>
      throughEvm(createWalletClient({ account: DEV_ADDRESS, transport: http(url) })),
  },
  "a bare EIP-1193 provider": { connect: (url) => throughEvm(bareProvider(url)) },
};

/** These run through ethers' own cache, which makes them slow. */
export const CACHING_CLIENTS = {
  "a FallbackProvider": {
    hasKey: true,
    connect: (url) => throughEthers(new Wallet(DEV_KEY, new FallbackProvider([unbatched(url)]))),
  },
  "a NonceManager": {
    connect: (url) => throughEthers(new NonceManager(new Wallet(DEV_KEY, unbatched(url)))),
  },
};

/** A node as `startProxy` wants one. */
export function directTo(url) {
  const provider = bareProvider(url);
  return { send: (method, params = []) => provider.request({ method, params }) };
}
