// The one module that loads ethers. A named import that ethers 5 lacks would fail before this check.
import * as ethers from "ethers";

if (!String(ethers.version).startsWith("6.")) {
  throw new Error(
    `wordbin/chain needs ethers 6, and found ${String(ethers.version ?? "an older one")}. ` +
      "Run npm install ethers@6, or import wordbin/evm, which works with any client.",
  );
}

export const Contract: typeof ethers.Contract = ethers.Contract;
