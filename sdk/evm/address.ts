import { checksum } from "ox/Address";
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
  const digits = typeof address === "string" ? /^(?:0x)?([0-9a-fA-F]{40})$/.exec(address)?.[1] : "";
  if (digits) {
    const checksummed = checksum(`0x${digits}`);
    if (checksummed.endsWith(digits) || !/[a-f]/.test(digits) || !/[A-F]/.test(digits))
      return checksummed;
  }
  throw new ChainError(
    "Expected an address: 0x and 40 hex digits, with a valid checksum if mixed-case.",
  );
}
