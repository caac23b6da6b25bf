import { expect } from "chai";
import { network } from "hardhat";
import { english } from "../../sdk/dictionary/english.js";
import { fitsLabel, toLabel, toNarrowLabel } from "../../sdk/evm/index.js";
import { encode } from "../../sdk/index.js";
import { shows, textsOf, useChromium } from "./browser.js";
import { useSite } from "./site.js";

const lastNumberIn = (text) =>
  Number(
    text
      .match(/\d[\d,]*/g)
      .at(-1)
      .replaceAll(",", ""),
  );

describe("playground: the gas on the page, against real transactions", () => {
  const open = useChromium();
  const site = useSite();
  let connection, bench, page;
  let id = 0;

  before(async () => {
    connection = await network.create();
    bench = await connection.ethers.deployContract("GasBench");
    page = await open(site.url);
    await page.selectOption("#dictionary", "english");
  });
  after(() => connection?.close());

  async function gasOf(method, argument) {
    return Number((await (await bench[method](++id, argument)).wait()).gasUsed);
  }

  async function type(text) {
    await page.fill("#text", text);
    await shows(page, "#sizes dd", new RegExp(`^${Buffer.byteLength(text)} B$`));
  }

  function expectNear(shown, real) {
    expect(Math.abs(lastNumberIn(shown) / real - 1), `${shown} for ${real}`).to.satisfy(
      (error) => error < 0.02,
    );
  }

  for (const [name, text, verdict] of [
    ["no text", "", /^Costs/],
    ["a short label", "gm", /^About the same$/],
    ["31 bytes", "the ".repeat(8).trim(), /^About the same$/],
    ["32 bytes", "the ".repeat(8), /^Saves/],
    ["a sentence", "The members of the community voted for the new proposal", /^Saves/],
    ["a text that outgrows its slot", "\x01".repeat(31), /^Costs/],
    ["a paragraph", "Every label is kept on the chain for good. ".repeat(12), /^Saves/],
  ]) {
    it(`is within 2% for ${name}`, async () => {
      const payload = encode(english, text);
      const asString = await gasOf("storeString", text);
      const asPayload = fitsLabel(payload)
        ? await gasOf("storeLabel", toLabel(payload))
        : await gasOf("storeBytes", payload);
      await type(text);
      const [ours, string] = await textsOf(page, "#gas dd");
      expectNear(ours, asPayload);
      expectNear(string, asString);
      expect(await page.textContent("#gas-verdict")).to.match(verdict);
    });
  }

  it("is within 2% for tightly packed text, and for a label beside an address", async () => {
    const sentence = "Fund a security audit from the community treasury";
    await type(sentence);
    expectNear(
      await page.textContent("#gas-note"),
      await gasOf("storeBytes", Buffer.from(sentence)),
    );

    const name = "Golden Dragon";
    await type(name);
    const asString = await gasOf("storeOwnerAndString", name);
    const asLabel = await gasOf("storeOwnerAndNarrowLabel", toNarrowLabel(encode(english, name)));
    expectNear(await page.textContent("#gas-note"), asString - asLabel);
  });
});
