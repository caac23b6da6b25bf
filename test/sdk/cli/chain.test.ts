import { expect } from "chai";
import { thai } from "../../../sdk/dictionary/languages/thai.js";
import { dictionaryRoot, STORE_ADDRESS, VERIFIER_ADDRESS } from "../../../sdk/evm/index.js";
import { encode, encodeRecord } from "../../../sdk/index.js";
import { dictionaries, hex, SEED_PHRASE } from "../../support/fixtures.js";
import { DEV_KEY, serve, startAnvil, wordbin } from "../../support/processes.js";
import { describeSlowly } from "../../support/slow.js";

describeSlowly("CLI: against a node", () => {
  const { english, bip39 } = dictionaries;
  const payload = hex(encode(english, "Golden Dragon"));
  const addresses = { verifier: VERIFIER_ADDRESS, store: STORE_ADDRESS };
  let anvil;
  const cli = (args, key = DEV_KEY) =>
    wordbin([...args, "--rpc", anvil.url], { env: { WORDBIN_PRIVATE_KEY: key } });

  before(async () => (anvil = await startAnvil()));
  after(() => anvil.close());

  it("verifies with a witness, before and after it deploys at the one address", async () => {
    for (const where of [[], ["--verifier", addresses.verifier]]) {
      if (where.length > 0)
        expect(JSON.parse((await cli(["deploy", "--json"])).stdout)).to.deep.equal(addresses);
      expect(await cli(["verify", payload, "Golden Dragon", ...where], "")).to.include({
        code: 0,
        stdout: "true\n",
      });
      expect(await cli(["verify", payload, "Silver Dragon", ...where], "")).to.include({
        code: 1,
        stdout: "false\n",
      });
    }
  });

  it("verifies a record, field by field", async () => {
    const record = hex(encodeRecord(english, ["Silver Hoop", "", "Robot"]));
    expect((await cli(["verify", record, "Silver Hoop", "", "Robot"])).stdout).to.equal("true\n");
    expect(await cli(["verify", payload, "Golden", "Dragon"])).to.include({ code: 2, stdout: "" });
  });

  it("states the cost, publishes a language once, and then verifies with no witness", async () => {
    const store = ["--store", addresses.store];
    const publish = ["publish", "--dict", "thai"];
    const verify = ["verify", hex(encode(thai, "มังกรทอง")), "มังกรทอง", ...store];
    expect((await cli(["publish", ...store, "--dry-run"], "")).stderr).to.match(
      /pages to publish: about [\d,]+ gas/,
    );
    expect((await cli(verify)).stderr).to.include("lacks page 0");
    const published = await cli([...publish, ...store]);
    expect(published).to.include({ code: 0, stdout: `${dictionaryRoot(thai)}\n` });
    expect(published.stderr).to.match(/pages to publish[^]*\n1\/\d: page 0/);
    expect((await cli(publish)).stderr).to.include("already published");
    expect((await cli([...verify, "--dict", "thai"])).stdout).to.equal("true\n");
  });

  it("sends a seed phrase only when told to", async () => {
    const claim = ["verify", hex(encode(bip39, SEED_PHRASE)), SEED_PHRASE];
    expect((await cli(claim)).stderr)
      .to.include("--allow-seed-phrase")
      .and.not.include("abandon");
    expect((await cli([...claim, "--allow-seed-phrase"])).stdout).to.equal("true\n");
  });

  it("explains a missing or bad key, address or node, and shows no key", async () => {
    const closed = await serve(() => {});
    closed.close();
    const results = [
      [await cli(["deploy"], ""), "Set WORDBIN_PRIVATE_KEY"],
      [await cli(["deploy"], DEV_KEY.slice(0, -2)), "not a private key"],
      [
        await cli(["publish", "--dict", "bip39"], `0x${"11".repeat(32)}`),
        "Publishing page 0 failed",
      ],
      [await cli(["publish", "--store", `0x${"22".repeat(20)}`]), "no contract at"],
      [await cli(["publish", "--store", addresses.verifier]), "the right contract"],
      [await wordbin(["verify", payload, "a", "--rpc", closed.url]), "Reaching the node failed"],
      [await wordbin(["verify", payload, "a", "--rpc", "localhost"]), "http or https"],
    ];
    for (const [{ code, stderr }, cause] of results) {
      expect(code).to.be.oneOf([1, 2]);
      expect(stderr)
        .to.include(cause)
        .and.not.include(DEV_KEY.slice(2, 20))
        .and.not.match(/^\s+at /m);
    }
  });
});
