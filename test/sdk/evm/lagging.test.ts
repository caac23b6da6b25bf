// Setting up and sending through an endpoint that has a server 8 blocks back.
import { expect } from "chai";
import { createWalletClient, custom } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { emitText, setup, STORE_ADDRESS, verifyText } from "../../../sdk/evm/index.js";
import { DEV_ADDRESS, directTo } from "../../support/clients.js";
import { dictionaries } from "../../support/fixtures.js";
import * as faults from "../../support/node-faults.js";
import { DEV_KEY, startAnvil } from "../../support/processes.js";
import { Random } from "../../support/random.js";

const { trained } = dictionaries;
const QUICK = { retryDelay: 1, pollInterval: 5, miningTimeout: 30_000 };

const everyOther = (count) => () => count++ % 2 === 0;
const atRandom = (seed) => {
  const random = new Random(seed);
  return () => random.below(2) === 0;
};
const everyOtherEstimate = everyOther(0);
const ROUTES = {
  "every other request": everyOther(0),
  "the other requests": everyOther(1),
  "every other estimate": (method) => method === "eth_estimateGas" && everyOtherEstimate(),
  ...Object.fromEntries([1, 2, 3].map((seed) => [`half, by seed ${seed}`, atRandom(seed)])),
};

describe("evm: sending where a server lags", () => {
  let anvil, provider;
  beforeEach(async () => {
    anvil = await startAnvil();
    provider = directTo(anvil.url);
    await provider.send("anvil_mine", ["0x14"]);
  });
  afterEach(() => anvil.close());

  function clientFor(takes) {
    const chain = { provider };
    const node = faults.nodeWith(chain, faults.lagging({ depth: 8, takes }));
    const { request } = faults.providerOf(async (method, params = []) => {
      chain.head = Number(await provider.send("eth_blockNumber"));
      return node(method, params);
    });
    const account = privateKeyToAccount(DEV_KEY);
    return createWalletClient({ account, transport: custom({ request }) });
  }

  for (const [name, takes] of Object.entries(ROUTES)) {
    it(`sends only what is missing, and uses it at once, if it takes ${name}`, async () => {
      await setup(provider);
      const client = clientFor(takes);
      const { steps } = await setup(client, [trained], QUICK);
      expect(steps.map(({ kind }) => kind)).to.deep.equal(["page"]);

      const options = { ...QUICK, store: STORE_ADDRESS };
      expect(await verifyText(client, trained, "Iron Sword", options)).to.equal(true);
      expect((await emitText(client, trained, "Iron Sword", options)).logs).to.have.length(1);
      const count = await provider.send("eth_getTransactionCount", [DEV_ADDRESS, "latest"]);
      expect(Number(count)).to.equal(4);
    });
  }
});
