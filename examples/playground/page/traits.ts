import { byId, element } from "./dom.js";
import { EXAMPLE_TRAITS } from "./settings.js";

export interface Trait {
  type: string;
  value: string;
}

/** The rows in which the next token's traits are typed. */
export class TraitEditor {
  private readonly list: HTMLElement = byId("traits");
  private isEdited = false;

  constructor() {
    this.show(EXAMPLE_TRAITS);
    this.list.addEventListener("input", () => (this.isEdited = true));
    byId("add-trait").addEventListener("click", () => {
      this.set([...this.traits, { type: "", value: "" }]);
      this.list.lastElementChild?.querySelector("input")?.focus();
    });
  }

  get traits(): Trait[] {
    return [...this.list.children].map((row) => {
      const [type, value] = row.querySelectorAll("input");
      return { type: type.value, value: value.value };
    });
  }

  set(traits: readonly Trait[]): void {
    this.isEdited = true;
    this.show(traits);
  }

  /** Offers a collection's trait types, unless the user has typed traits of their own. */
  suggest(types: readonly string[]): void {
    const { traits } = this;
    const isShown = types.join("\0") === traits.map(({ type }) => type).join("\0");
    if (this.isEdited || isShown || types.length === 0) return;
    this.show(types.map((type) => ({ type, value: "" })));
  }

  private show(traits: readonly Trait[]): void {
    const rows = traits.map(({ type, value }, at) => {
      const remove = element("button", "small", "Remove");
      remove.setAttribute("aria-label", `Remove trait ${at + 1}`);
      remove.onclick = () => {
        this.set(this.traits.filter((_, other) => other !== at));
        byId("add-trait").focus();
      };
      return element("li", "", fieldFor("Type", at, type), fieldFor("Value", at, value), remove);
    });
    this.list.replaceChildren(...rows);
  }
}

function fieldFor(name: string, at: number, value: string): HTMLInputElement {
  const field = element("input", "");
  field.setAttribute("aria-label", `${name} of trait ${at + 1}`);
  const settings = { dir: "auto", spellcheck: false, autocomplete: "off" };
  return Object.assign(field, settings, { value, placeholder: name });
}
