import { getAddress, isAddress, type Provider } from "ethers";
import type { Dictionary } from "wordbin";
import { dictionaryRoot, STORE_ADDRESS, VERIFIER_ADDRESS } from "wordbin/chain";
import { english } from "wordbin/english";
import type { Dictionaries } from "../dictionaries.js";
import { byId, element } from "../dom.js";
import { type Role, ROLE_NAMES, type SavedAddresses } from "./saved-addresses.js";

const SHARED = { verifier: VERIFIER_ADDRESS, store: STORE_ADDRESS, nft: "" } as const;
const ROLES = Object.keys(ROLE_NAMES) as Role[];

/** The address fields. The verifier and the store are the shared ones, unless the user has others. */
export class AddressBook {
  private readonly addresses: SavedAddresses;
  private readonly listeners: [Role[], () => void][] = [];

  /** Takes the dictionaries once all are loaded. */
  constructor(
    private readonly provider: Provider,
    private readonly dictionaries: Dictionaries,
    known: Partial<SavedAddresses>,
    private readonly save: (addresses: SavedAddresses) => void,
    private readonly signal: AbortSignal,
  ) {
    this.addresses = { verifier: "", store: "", nfts: {}, earlier: [], ...known };
    for (const role of ROLES) {
      const field = fieldOf(role);
      field.placeholder = SHARED[role] || "None yet: minting deploys one";
      field.addEventListener("input", () => this.record(role, field.value.trim()), { signal });
    }
    const useShared = (): void => {
      for (const role of ["verifier", "store"] as const) this.replace(role, "");
      fieldOf("verifier").focus();
    };
    byId("use-shared").addEventListener("click", useShared, { signal });
    dictionaries.onChange(() => this.fill("nft"), signal);
    for (const role of ROLES) this.fill(role);
    this.showChoices();
  }

  /** The dictionary whose root the menu's NFT is made with. One NFT reads every bundled language. */
  get nftDictionary(): Dictionary {
    const { choice, readyCandidates } = this.dictionaries;
    const [chosen = english] = readyCandidates;
    const hasOwnNft = this.addresses.nfts[dictionaryRoot(chosen)];
    return choice === "own" || choice === "classic" || hasOwnNft ? chosen : english;
  }

  get(role: Role, root: string = this.root): string {
    return (role === "nft" ? this.addresses.nfts[root] : this.addresses[role]) || SHARED[role];
  }

  isShared(role: Role): boolean {
    return this.get(role).toLowerCase() === SHARED[role].toLowerCase();
  }

  /** Sets an address, and keeps the one that was there. The menu may have moved on from `root`. */
  replace(role: Role, address: string, root: string = this.root): void {
    const old = this.get(role, root);
    const earlier = this.addresses.earlier.filter((each) => ![address, old].includes(each.address));
    if (isAddress(old) && old !== SHARED[role]) earlier.push({ role, address: old, root });
    this.addresses.earlier = earlier;
    this.record(role, address, root);
    if (!this.signal.aborted) this.fill(role);
  }

  /** The address of a contract that exists or can be set up, or an error that says what to do. */
  async checked(role: Role): Promise<string> {
    const [address, name] = [this.get(role), ROLE_NAMES[role]];
    if (this.isShared(role)) return SHARED[role];
    const fault = !isAddress(address)
      ? `The ${name} address is not valid. Check it for a typo.`
      : (await this.provider.getCode(address)) === "0x" &&
        `There is no contract at the ${name} address on this chain. Correct it, or clear it.`;
    if (!fault) return getAddress(address);
    byId<HTMLDetailsElement>("contracts").open = true;
    throw new Error(fault);
  }

  onChange(roles: Role[], listener: () => void): void {
    this.listeners.push([roles, listener]);
  }

  private get root(): string {
    return dictionaryRoot(this.nftDictionary);
  }

  private record(role: Role, address: string, root: string = this.root): void {
    if (role === "nft") this.addresses.nfts[root] = address;
    else this.addresses[role] = address;
    this.save(this.addresses);
    if (this.signal.aborted) return;
    this.showChoices();
    for (const [roles, listener] of this.listeners) if (roles.includes(role)) listener();
  }

  private fill(role: Role): void {
    fieldOf(role).value = this.get(role);
  }

  private showChoices(): void {
    byId("use-shared").hidden = this.isShared("verifier") && this.isShared("store");
    const items = this.addresses.earlier.map(({ role, address, root }) => {
      const button = element("button", "small", "Use");
      button.setAttribute("aria-label", `Use the ${ROLE_NAMES[role]} at ${address}`);
      button.onclick = () => {
        this.replace(role, address, root);
        fieldOf(role).focus();
      };
      const text = element(
        "span",
        "",
        `Earlier ${ROLE_NAMES[role]}: `,
        element("code", "", address),
      );
      return element("li", "", text, button);
    });
    byId("earlier-addresses").replaceChildren(...items);
  }
}

function fieldOf(role: Role): HTMLInputElement {
  return byId(`${role}-address`);
}
