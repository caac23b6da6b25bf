import { getAddress, isAddress } from "ethers";
import { ChainError } from "./errors.js";
import type { Hex } from "./hex.js";

/** An address, or an ethers contract or signer that has one. */
export type AddressLike = string | { target: unknown } | { address: string };

/** The checksummed address. The message quotes nothing, as a misplaced argument may be a secret. */
export function addressOf(value: AddressLike): Hex {
  const address =
    typeof value !== "object" || value === null
      ? value
      : "target" in value
        ? value.target
        : value.address;
  if (typeof address === "string" && isAddress(address)) return getAddress(address) as Hex;
  throw new ChainError(
    "Expected an address: 0x and 40 hex digits, with a valid checksum if mixed-case.",
  );
}
