import { expect } from "chai";
import { id, ZeroHash } from "ethers";
import { buildWitness, dictionaryRoot, labelOf, toLabel } from "../../sdk/chain/index.js";
import { encode } from "../../sdk/index.js";
import { sharedChain } from "../support/chain.js";
import { dictionaries } from "../support/fixtures.js";

describe("contracts: WordBinVerifier", () => {
  const { english, bip39, v1 } = dictionaries;
  const text = "Golden Dragon";
  const [root, payload] = [dictionaryRoot(english), encode(english, text)];
  const witness = buildWitness(english, payload);
  let verifier, sender;
  before(
    async () =>
      ({
        verifier,
        signers: [sender],
      } = await sharedChain()),
  );

  it("says whether a payload says a text", async () => {
    expect(await verifier.decode(root, payload, witness)).to.equal(text);
    expect(await verifier.verify(root, payload, text, witness)).to.equal(true);
    for (const other of ["", "golden dragon", "Golden Dragon ", "Golden Drago", `${text}\0`]) {
      expect(await verifier.verify(root, payload, other, witness)).to.equal(false);
    }
  });

  it("reverts under another root", async () => {
    await expect(verifier.verify(dictionaryRoot(bip39), payload, text, witness))
      .to.be.revertedWithCustomError(verifier, "WordBinInvalidProof")
      .withArgs(dictionaryRoot(bip39));
  });

  it("cannot be shown the short ID in a longer one", async () => {
    const [classicRoot, because, lab] = [
      dictionaryRoot(v1),
      encode(v1, "because"),
      encode(v1, "lab"),
    ];
    expect([...because.subarray(0, 3)]).to.deep.equal([...lab]);
    const labWitness = buildWitness(v1, lab);
    expect(await verifier.decode(classicRoot, because, labWitness)).to.equal("because");
    expect(await verifier.verify(classicRoot, because, "lab", labWitness)).to.equal(false);
    await expect(
      verifier.verify(classicRoot, "0x01a511ae5e", "lab acid", buildWitness(v1, "01a511")),
    )
      .to.be.revertedWithCustomError(verifier, "WordBinUnknownId")
      .withArgs(4);
  });

  it("emits a verified event for a true claim only", async () => {
    await expect(verifier.verifyAndEmit(root, payload, text, witness))
      .to.emit(verifier, "TextVerified")
      .withArgs(root, id(text), sender.address, payload);
    await expect(
      verifier.verifyAndEmit(root, payload, "Silver Dragon", witness),
    ).to.be.revertedWithCustomError(verifier, "WordBinTextMismatch");
  });

  it("emits unverified events under the payload's own label", async () => {
    await expect(verifier.emitLabel(root, toLabel(payload)))
      .to.emit(verifier, "LabelEmitted")
      .withArgs(root, toLabel(payload), sender.address);
    for (const bytes of [payload, new Uint8Array(32).fill(0x94)]) {
      await expect(verifier.emitPayload(root, bytes))
        .to.emit(verifier, "PayloadEmitted")
        .withArgs(root, labelOf(bytes), sender.address, bytes);
    }
  });

  it("refuses to emit what is not a label or a payload", async () => {
    await expect(verifier.emitLabel(root, ZeroHash)).to.be.revertedWithCustomError(
      verifier,
      "WordBinInvalidLabel",
    );
    await expect(verifier.emitPayload(root, "0x")).to.be.revertedWithCustomError(
      verifier,
      "WordBinPayloadDoesNotFit",
    );
  });
});
