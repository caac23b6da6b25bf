import { fileURLToPath } from "node:url";
import ethers from "@nomicfoundation/hardhat-ethers";
import mocha from "@nomicfoundation/hardhat-mocha";

export default {
  plugins: [ethers, mocha],
  solidity: {
    version: "0.8.39",
    // The compiler from npm. Without this line, Hardhat downloads it.
    path: fileURLToPath(import.meta.resolve("solc/soljson.js")),
    npmFilesToBuild: ["wordbin/contracts/examples/WordBinNFT.sol"],
  },
};
