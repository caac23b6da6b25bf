import { ContractFactory, JsonRpcProvider } from "ethers";
import { artifacts, network } from "hardhat";
import { deploy, publishDictionary } from "../../../sdk/chain/index.js";
import { english } from "../../../sdk/dictionary/english.js";
import type { Addresses, LocalChain } from "../page/settings.js";
import { freePort, LOOPBACK } from "./serve.js";

export interface RunningChain {
  chain: LocalChain;
  close(): Promise<void>;
}

/** Starts a Hardhat chain in this process, with the contracts deployed and English published. */
export async function startLocalChain(preferredPort: number): Promise<RunningChain> {
  // Hardhat's server cannot recover from a port that is taken, so a free one is found first.
  const server = await network.createServer(undefined, LOOPBACK, await freePort(preferredPort));
  const url = `http://${LOOPBACK}:${(await server.listen()).port}`;
  const provider = new JsonRpcProvider(url, undefined, { staticNetwork: true, batchMaxCount: 1 });
  try {
    const chainId = Number((await provider.getNetwork()).chainId);
    const addresses = await deployContracts(provider);
    return { chain: { url, chainId, addresses }, close: () => server.close() };
  } catch (error) {
    await server.close();
    throw error;
  } finally {
    provider.destroy();
  }
}

async function deployContracts(provider: JsonRpcProvider): Promise<Addresses> {
  const signer = await provider.getSigner();
  const { verifier, store } = await deploy(signer);
  const { root } = await publishDictionary(store, english);
  const { abi, bytecode } = await artifacts.readArtifact("WordBinNFT");
  const nft = await new ContractFactory(abi, bytecode, signer).deploy(store, root);
  await nft.waitForDeployment();
  return {
    verifier: await verifier.getAddress(),
    store: await store.getAddress(),
    nfts: { [root]: await nft.getAddress() },
  };
}
