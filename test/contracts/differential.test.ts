// TypeScript against Solidity: both give the same bytes, or both refuse. `npm run fuzz` runs more.
import { expect } from "chai";
import { getBytes, hexlify, toBeHex } from "ethers";
import { buildWitness, dictionaryRoot } from "../../sdk/chain/index.js";
import { headerOf } from "../../sdk/codec/dictionary.js";
import { decodeBytes, encode, InvalidPayloadError } from "../../sdk/index.js";
import { outcome, readWithAnyWitness, sharedChain } from "../support/chain.js";
import { dictionaries, hex } from "../support/fixtures.js";
import { Random } from "../support/random.js";

const CASES = Number(process.env.FUZZ_CASES ?? 800);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const PAYLOAD_ERRORS = /^WordBin(MalformedPayload|HeaderMismatch|UnknownId)$/;

describe("contracts: differential fuzzing", function () {
  this.timeout(0);
  let chain;
  before(async () => (chain = await sharedChain()));

  function fuzz(title, check) {
    it(`${title}, ${CASES / 4} times`, async () => {
      const random = new Random(SEED + title.length);
      for (let count = 0; count < CASES / 4; count++) {
        const dictionary = random.pick(Object.values(dictionaries));
        const text = random.below(3) ? random.text() : random.phrase(1 + random.below(6));
        const harness = random.below(4) ? chain.harness : chain.legacyHarness;
        const dirt = toBeHex(random.below(256), 1);
        await check({ random, dictionary, payload: encode(dictionary, text), harness, dirt });
      }
    });
  }

  async function expectAgreement({ dictionary, harness, dirt }, payload) {
    const root = dictionaryRoot(dictionary);
    const stored = await outcome(harness, "fromStore", [chain.store.target, root, payload, dirt]);
    let bytes;
    try {
      bytes = hex(decodeBytes(dictionary, payload));
    } catch (error) {
      expect(error).to.be.instanceOf(InvalidPayloadError);
      expect(stored.error, hex(payload)).to.match(PAYLOAD_ERRORS);
      expect(
        await readWithAnyWitness(harness, dictionary, payload, dirt),
        hex(payload),
      ).to.deep.equal(stored);
      return;
    }
    const proven = await outcome(harness, "withWitness", [
      root,
      payload,
      buildWitness(dictionary, payload),
      dirt,
    ]);
    expect([stored, proven], hex(payload)).to.deep.equal([{ bytes }, { bytes }]);
  }

  fuzz("agrees on generated text", (given) => expectAgreement(given, given.payload));

  fuzz("agrees on mutated payloads", (given) =>
    expectAgreement(given, given.random.mutate(given.payload)),
  );

  fuzz("agrees on random bytes", (given) => {
    const { random, dictionary } = given;
    const header = random.below(10) ? headerOf(dictionary) : random.pick([[], [0x94]]);
    return expectAgreement(given, Uint8Array.from([...header, ...random.bytes(random.below(16))]));
  });

  fuzz("refuses every mutated witness", async ({ random, dictionary, payload, harness, dirt }) => {
    const witness = buildWitness(dictionary, payload);
    let mutated = witness;
    while (mutated === witness) mutated = hexlify(random.mutate(getBytes(witness)));
    const { error } = await outcome(harness, "withWitness", [
      dictionaryRoot(dictionary),
      payload,
      mutated,
      dirt,
    ]);
    expect(error, mutated).to.match(/^WordBin(MalformedWitness|InvalidProof)$/);
  });
});
