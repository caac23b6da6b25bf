import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { network } from "hardhat";
import solc from "solc";
import { labelCost, stringCost } from "../../examples/playground/page/gas.js";
import { fitsLabel, toLabel } from "../../sdk/chain/index.js";
import { english } from "../../sdk/dictionary/english.js";
import { encode } from "../../sdk/index.js";

const SOURCE = `
  import {Label, Labels} from "Labels.sol";
  contract Keeper {
    string text;
    Label label;
    Labels.Overflow overflow;
    function keepString(string calldata value) external { text = value; }
    function keepLabel(Label value) external { label = value; }
    function keepPayload(bytes calldata value) external { label = Labels.put(overflow, value); }
  }`;

function compileKeeper() {
  const input = {
    language: "Solidity",
    sources: { "Keeper.sol": { content: SOURCE } },
    settings: {
      optimizer: { enabled: true },
      outputSelection: { "*": { Keeper: ["abi", "evm.bytecode.object"] } },
    },
  };
  const read = (path) => ({
    contents: readFileSync(join(import.meta.dirname, "../../contracts", path), "utf8"),
  });
  const output = JSON.parse(solc.compile(JSON.stringify(input), { import: read }));
  expect(output.contracts, JSON.stringify(output.errors)).to.not.equal(undefined);
  return output.contracts["Keeper.sol"].Keeper;
}

describe("playground: the gas estimate", () => {
  let connection, factory;

  before(async () => {
    connection = await network.create();
    const { abi, evm } = compileKeeper();
    factory = await connection.ethers.getContractFactory(abi, `0x${evm.bytecode.object}`);
  });
  after(() => connection?.close());

  async function gasOf(method, argument) {
    const keeper = await factory.deploy();
    return Number((await (await keeper[method](argument)).wait()).gasUsed);
  }

  for (const [name, text] of Object.entries({
    "no text": "",
    "a short label": "gm",
    "31 bytes": "a".repeat(31),
    "32 bytes": "a".repeat(32),
    "a sentence": "The members of the community voted for the new proposal",
    "a text that outgrows its slot": "\x01".repeat(31),
    "a paragraph": "Every label is kept on the chain for good. ".repeat(12),
    "words of zeros": `a${"\0".repeat(100)}`,
  })) {
    it(`is within 4% of real transactions for ${name}`, async () => {
      const payload = encode(english, text);
      const asString = await gasOf("keepString", text);
      const asLabel = fitsLabel(payload)
        ? await gasOf("keepLabel", toLabel(payload))
        : await gasOf("keepPayload", payload);
      expect(stringCost(text).gas).to.be.within(0.96 * asString, asString);
      expect(labelCost(payload).gas).to.be.within(0.96 * asLabel, asLabel);
    });
  }
});
