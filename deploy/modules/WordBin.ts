import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";
import type { NamedArtifactContractAtFuture } from "@nomicfoundation/ignition-core";
import {
  CREATE2_PROXY_ADDRESS,
  STORE_ADDRESS,
  VERIFIER_ADDRESS,
} from "../../sdk/evm/generated/addresses.js";
import { storeBytecode, verifierBytecode } from "../../sdk/evm/generated/bytecode.js";
import { createIfMissing } from "../create-if-missing.js";

/** The verifier and the store at their one address, with any strategy, whether or not they are there. */
export default buildModule("WordBin", (module) => {
  const ensure = (
    name: string,
    address: string,
    code: string,
  ): NamedArtifactContractAtFuture<string> => {
    const created = module.send(
      `Ensure${name}`,
      CREATE2_PROXY_ADDRESS,
      0n,
      createIfMissing(address, code),
    );
    return module.contractAt(name, address, { after: [created] });
  };
  return {
    verifier: ensure("WordBinVerifier", VERIFIER_ADDRESS, verifierBytecode),
    store: ensure("WordBinStore", STORE_ADDRESS, storeBytecode),
  };
});
