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
  const hex = typeof address === "string" ? (fromIcap(address) ?? address) : "";
  const digits = /^(?:0x)?([0-9a-fA-F]{40})$/.exec(hex)?.[1];
  if (digits) {
    const checksummed = checksum(`0x${digits}`);
    if (checksummed.endsWith(digits) || !/[a-f]/.test(digits) || !/[A-F]/.test(digits))
      return checksummed;
  }
  throw new ChainError(
    "Expected an address: 0x and 40 hex digits, with a valid checksum if mixed-case.",
  );
}

/** ethers takes this IBAN-like form too: XE, two check digits, and the address in base 36. */
function fromIcap(text: string): string | undefined {
  if (!/^XE\d\d[0-9A-Za-z]{30,31}$/.test(text)) return undefined;
  const values = Array.from(text.slice(4) + text.slice(0, 4), (digit) => parseInt(digit, 36));
  if (BigInt(values.join("")) % 97n !== 1n) return undefined;
  const number = values.slice(0, -4).reduce((sum, value) => 36n * sum + BigInt(value), 0n);
  return number.toString(16).padStart(40, "0");
}
