// The starting projects under examples/, each from text to chain and back.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { JsonRpcProvider } from "ethers";
import { english } from "../../sdk/dictionary/english.js";
import { setupCalls } from "../../sdk/evm/index.js";
import { ROOT } from "../support/fixtures.js";
import { DEV_KEY, foundryTool, startAnvil } from "../support/processes.js";
import { exampleWith, succeed, tarballFor } from "./projects.js";

describe("the starting projects", function () {
  this.timeout(900_000);
  let tarball, anvil;
  before(async function () {
    tarball = await tarballFor(this);
  });
  beforeEach(async () => (anvil = await startAnvil()));
  afterEach(() => anvil.close());

  it("viem alone, in at most 15 lines", async () => {
    const folder = await exampleWith("viem", [tarball]);
    expect(readFileSync(join(folder, "label.js"), "utf8").trim().split("\n").length).to.be.at.most(
      15,
    );
    expect(await succeed("npm", ["start", "-s"], folder, { env: { RPC_URL: anvil.url } })).to.equal(
      "0x96a0195a Golden Dragon Golden Dragon",
    );
  });

  it("Foundry, in a test and in a script that sends only what is missing", async () => {
    const folder = await exampleWith("foundry", [tarball]);
    const env = {
      FOUNDRY_SOLC: join(ROOT, "scripts/solc-for-forge.cjs"),
      FOUNDRY_OFFLINE: "true",
    };
    const forge = (...args) => succeed(foundryTool("forge"), args, folder, { env });
    expect(await forge("test")).to.include("1 passed; 0 failed");

    const provider = new JsonRpcProvider(anvil.url, undefined, { staticNetwork: true });
    const script = ["script", "script/Deploy.s.sol:Deploy", "--broadcast", "--rpc-url", anvil.url];
    // Two contracts, six pages and the user's own contract; then that alone.
    for (const transactions of [9, 10]) {
      await forge(...script, "--private-key", DEV_KEY);
      const [sender] = await provider.send("eth_accounts", []);
      expect(Number(await provider.send("eth_getTransactionCount", [sender, "latest"]))).to.equal(
        transactions,
      );
      expect(await setupCalls(provider, [english])).to.deep.equal([]);
    }
  });

  for (const version of ["5.0.0", "5.7.0"]) {
    it(`Hardhat, on OpenZeppelin ${version}`, async () => {
      const folder = await exampleWith("hardhat", [tarball, `@openzeppelin/contracts@${version}`]);
      expect(await succeed("npm", ["test"], folder)).to.include("2 passing");
    });
  }
});
