import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

/** The verifier and the store. Neither takes an argument, so CREATE2 puts each at one address. */
export default buildModule("WordBin", (module) => ({
  verifier: module.contract("WordBinVerifier"),
  store: module.contract("WordBinStore"),
}));
