import type { Page } from "playwright-core";

/** An EIP-1193 wallet for a page, in front of a local chain. It records what the page asks. */
export class Wallet {
  requests = [];
  declines = false;
  /** As a public chain is, on which no code can be set. */
  isPublic = false;

  constructor(
    private readonly chainUrl,
    private readonly account,
  ) {}

  get transactions() {
    return this.requests.filter(({ method }) => method === "eth_sendTransaction");
  }

  install = async (page: Page) => {
    await page.exposeFunction("askWallet", (request) => this.answer(request));
    await page.addInitScript(`
      const events = new EventTarget();
      window.ethereum = {
        async request(request) {
          const { result, error } = await askWallet(request);
          if (error) throw Object.assign(new Error(error.message), error);
          return result;
        },
        on: (name, listener) => events.addEventListener(name, listener),
        removeListener: (name, listener) => events.removeEventListener(name, listener),
        emit: (name) => events.dispatchEvent(new Event(name)),
      };`);
  };

  private async answer({ method, params = [] }) {
    this.requests.push({ method, params });
    if (this.declines && /^eth_(sendTransaction|requestAccounts)$/.test(method)) {
      return { error: { code: 4001, message: "User rejected the request." } };
    }
    if (this.isPublic && /^(hardhat|anvil)_/.test(method)) {
      return { error: { code: -32601, message: "Method not found" } };
    }
    if (/^eth_(accounts|requestAccounts)$/.test(method)) return { result: [this.account] };
    const response = await fetch(this.chainUrl, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    });
    return response.json();
  }
}
