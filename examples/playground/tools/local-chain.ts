import { ContractFactory, JsonRpcProvider } from "ethers";
import { artifacts, network } from "hardhat";
import { dictionaryRoot, setup } from "../../../sdk/chain/index.js";
import { english } from "../../../sdk/dictionary/english.js";
import { encodeRecord } from "../../../sdk/index.js";
import { type Addresses, EXAMPLE_TRAITS, type LocalChain } from "../page/settings.js";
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
  const { verifier, store } = await setup(signer, [english]);
  const root = dictionaryRoot(english);
  const { abi, bytecode } = await artifacts.readArtifact("WordBinNFT");
  const nft = await new ContractFactory(abi, bytecode, signer).deploy(store, root);
  await nft.waitForDeployment();
  const types = EXAMPLE_TRAITS.map(({ type }) => type);
  const displayTypes = EXAMPLE_TRAITS.map(({ value }) => (Number(value) ? "number" : ""));
  await nft.getFunction("setTraitTypes")(
    encodeRecord(english, types),
    encodeRecord(english, displayTypes),
  );
  return { verifier, store, nfts: { [root]: await nft.getAddress() } };
}
