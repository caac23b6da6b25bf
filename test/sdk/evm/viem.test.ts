import { expect } from "chai";
import { createWalletClient, http, publicActions } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { foundry } from "viem/chains";
import * as evm from "../../../sdk/evm/index.js";
import { decode } from "../../../sdk/index.js";
import { dictionaries, rejectionOf } from "../../support/fixtures.js";
import { DEV_KEY, startAnvil } from "../../support/processes.js";

describe("evm: with viem, on anvil", () => {
  let anvil;
  before(async () => (anvil = await startAnvil()));
  after(() => anvil.close());

  it("states the cost of pages before their store is there", async () => {
    const client = createWalletClient({ transport: http(anvil.url) });
    let estimate;
    const { gasUsed } = await evm.setup(client, [dictionaries.trained, dictionaries.bip39], {
      onEstimate: (each) => void (estimate = each),
    });
    expect(Number(estimate.gas) / Number(gasUsed)).to.be.within(1, 1.05);
  });

  it("goes from text to a verified event and back", async () => {
    const { english } = dictionaries;
    const account = privateKeyToAccount(DEV_KEY);
    const client = createWalletClient({
      account,
      chain: foundry,
      transport: http(anvil.url),
      pollingInterval: 20,
    }).extend(publicActions);
    const mined = async (hash) => client.waitForTransactionReceipt({ hash: await hash });
    const { contractAddress } = await mined(
      client.deployContract({ abi: evm.verifierAbi, bytecode: evm.verifierBytecode }),
    );
    const verifier = { address: contractAddress, abi: evm.verifierAbi };

    const text = "Golden Dragon #1234";
    const payload = evm.encodeForChain(english, text);
    const claim = (said) => [
      evm.dictionaryRoot(english),
      payload,
      said,
      evm.buildWitness(english, payload),
    ];
    expect(
      await client.readContract({ ...verifier, functionName: "verify", args: claim(text) }),
    ).to.equal(true);
    await mined(
      client.writeContract({ ...verifier, functionName: "verifyAndEmit", args: claim(text) }),
    );
    await mined(client.sendTransaction(evm.emitCall(contractAddress, english, "another text")));
    await mined(client.sendTransaction(evm.emitCall(contractAddress, english, text)));

    const find = (eventName, args) =>
      client.getContractEvents({ ...verifier, eventName, args, fromBlock: 0n });
    const proven = await find("TextVerified", { textHash: evm.textHash(text) });
    const labelled = await find("LabelEmitted", { label: evm.labelTopic(english, text) });
    expect(proven.map(({ args }) => decode(english, args.payload))).to.deep.equal([text]);
    expect(labelled.map(({ args }) => decode(english, evm.fromLabel(args.label)))).to.deep.equal([
      text,
    ]);

    const events = await Array.fromAsync(
      evm.readEvents(client, { address: contractAddress, dictionaries: [english], texts: [text] }),
    );
    expect(events.map(({ verified }) => verified)).to.deep.equal([true, false]);

    const refusal = await rejectionOf(
      client.writeContract({ ...verifier, functionName: "verifyAndEmit", args: claim("a lie") }),
    );
    expect(evm.ContractError.from(refusal).errorName).to.equal("WordBinTextMismatch");
  });
});
