import { getAddress, isAddress, type Provider } from "ethers";
import { dictionaryRoot } from "wordbin/chain";
import type { Dictionaries } from "../dictionaries.js";
import { byId } from "../dom.js";
import type { Addresses } from "../settings.js";

const NAMES = { verifier: "verifier", store: "store", nft: "NFT" } as const;
export type Role = keyof typeof NAMES;

/** The address fields. With a storage key, they outlast a reload: their contracts were paid for. */
export class AddressBook {
  private readonly addresses: Addresses = { verifier: "", store: "", nfts: {} };

  constructor(
    private readonly provider: Provider,
    private readonly dictionaries: Dictionaries,
    private readonly origin: { known: Addresses } | { storageKey: string },
    signal: AbortSignal,
  ) {
    Object.assign(this.addresses, "known" in origin ? origin.known : load(origin.storageKey));
    for (const role of Object.keys(NAMES) as Role[]) {
      const field = fieldOf(role);
      field.value = this.get(role);
      field.addEventListener("input", () => this.record(role, field.value.trim()), { signal });
    }
    dictionaries.onChange(() => (fieldOf("nft").value = this.get("nft")), signal);
  }

  get(role: Role): string {
    return role === "nft" ? (this.addresses.nfts[this.root] ?? "") : this.addresses[role];
  }

  /** Takes the root too, as the user may choose another dictionary during a deployment. */
  set(role: Role, address: string, root: string = this.root): void {
    this.record(role, address, root);
    fieldOf(role).value = this.get(role);
    fieldOf(role).dispatchEvent(new Event("input"));
  }

  /** The address of a contract that exists, or an error that says what to do. */
  async deployed(role: Role): Promise<string> {
    const [address, name] = [this.get(role), NAMES[role]];
    const refuse = (message: string): never => {
      byId<HTMLDetailsElement>("contracts").open = true;
      throw new Error(message);
    };
    if (address === "") {
      const scope = role === "nft" ? " for this dictionary" : "";
      refuse(
        `There is no ${name} address${scope} yet. Paste one under Contracts, or deploy there.`,
      );
    }
    if (!isAddress(address)) refuse(`The ${name} address is not valid. Check it for a typo.`);
    if ((await this.provider.getCode(address)) === "0x") {
      refuse(`There is no contract at the ${name} address on this chain.`);
    }
    return getAddress(address);
  }

  private get root(): string {
    return dictionaryRoot(this.dictionaries.current);
  }

  private record(role: Role, address: string, root: string = this.root): void {
    if (role === "nft") this.addresses.nfts[root] = address;
    else this.addresses[role] = address;
    if ("storageKey" in this.origin) save(this.origin.storageKey, this.addresses);
  }
}

export function fieldOf(role: Role): HTMLInputElement {
  return byId(`${role}-address`);
}

function load(key: string): Partial<Addresses> {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<Addresses>;
  } catch {
    return {};
  }
}

function save(key: string, addresses: Addresses): void {
  // Whatever else is pasted by mistake, such as a private key, must not be kept.
  const onlyAddresses = (_: string, value: unknown): unknown =>
    typeof value === "string" && !isAddress(value) ? "" : value;
  try {
    localStorage.setItem(key, JSON.stringify(addresses, onlyAddresses));
  } catch {
    // The browser blocks storage. The fields still work until a reload.
  }
}
