// Ignition cannot leave out a step by what is on the chain, so the chain itself has to.
import { concat, dataLength, toBeHex } from "ethers";
import { CREATE2_SALT } from "../sdk/evm/generated/addresses.js";

/** "WordBin setup", which keeps this code's own address apart and marks its transactions. */
export const SETUP_SALT: string = toBeHex("0x576f726442696e207365747570", 32);

/**
 * Calldata for the CREATE2 proxy: init code that has the proxy create the contract unless it is
 * there. It then destroys itself, so that the same call succeeds for anyone, any number of times.
 */
export function createIfMissing(address: string, creationCode: string): string {
  const creation = concat([CREATE2_SALT, creationCode]);
  return concat([
    SETUP_SALT,
    concat(["0x73", address, "0x3b602e57"]), // if (extcodesize(address)) goto done
    concat(["0x5f5f61", toBeHex(dataLength(creation), 2), "0x8060315f39"]), // copy `creation`
    "0x5f5f335af1602e57", // if (call(caller, creation)) goto done
    "0x5f5ffd", // revert
    "0x5b32ff", // done: selfdestruct(origin)
    creation,
  ]);
}
