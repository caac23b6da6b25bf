// TypeScript against Solidity: both give the same bytes, or both refuse. `npm run fuzz` runs more.
import { expect } from "chai";
import { getBytes, hexlify, toBeHex } from "ethers";
import { buildWitness, dictionaryRoot, STORE_ADDRESS } from "../../sdk/chain/index.js";
import { headerOf } from "../../sdk/codec/dictionary.js";
import { recordHeader } from "../../sdk/codec/header.js";
import { payloadsFor } from "../../sdk/codec/record/record.js";
import { languages } from "../../sdk/dictionary/languages/index.js";
import { decodeBytes, encode, encodeRecord, InvalidPayloadError } from "../../sdk/index.js";
import { outcome, readWithAnyWitness } from "../support/chain.js";
import { startFastChain } from "../support/fast-chain.js";
import { dictionaries, FUZZ_CASES, FUZZ_SEED, hex } from "../support/fixtures.js";
import { Random } from "../support/random.js";

const PAYLOAD_ERRORS = /^WordBin(MalformedPayload|MalformedRecord|HeaderMismatch|UnknownId)$/;
const CASES = Math.ceil(FUZZ_CASES / 7);

const readPayload = (dictionary, payload) => ({ bytes: hex(decodeBytes(dictionary, payload)) });
const readRecord = (dictionary, record) => ({
  list: payloadsFor(dictionary, record).map((payload) => hex(decodeBytes(dictionary, payload))),
});

describe("contracts: differential fuzzing", function () {
  this.timeout(0);
  let chain;
  before(async () => (chain = await startFastChain()));
  after(() => chain?.close());

  function fuzz(title, check) {
    it(`${title}, ${CASES} times`, async () => {
      const random = new Random(FUZZ_SEED + title.length);
      for (let count = 0; count < CASES; count++) {
        const isLanguage = random.below(3) === 0;
        const dictionary = random.pick(isLanguage ? languages : Object.values(dictionaries));
        const nextText = (most) =>
          isLanguage ? random.textIn(dictionary, most) : random.text(most);
        const text = random.below(4) ? nextText() : random.phrase(1 + random.below(6));
        const [harness, recordHarness] = random.below(4)
          ? [chain.harness, chain.recordHarness]
          : [chain.legacyHarness, chain.legacyRecordHarness];
        const dirt = toBeHex(random.below(256), 1);
        await check({
          random,
          dictionary,
          nextText,
          payload: encode(dictionary, text),
          harness,
          recordHarness,
          dirt,
        });
      }
    });
  }

  async function expectAgreement({ dictionary, harness, dirt }, payload, read = readPayload) {
    const root = dictionaryRoot(dictionary);
    const stored = await outcome(harness, "fromStore", [STORE_ADDRESS, root, payload, dirt]);
    let expected;
    try {
      expected = read(dictionary, payload);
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
    expect([stored, proven], hex(payload)).to.deep.equal([expected, expected]);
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

  const expectSameRecord = (given, record) =>
    expectAgreement({ ...given, harness: given.recordHarness }, record, readRecord);

  fuzz("agrees on mutated records", (given) => {
    const record = encodeRecord(given.dictionary, given.random.texts(given.nextText));
    return expectSameRecord(given, given.random.below(4) ? given.random.mutate(record) : record);
  });

  fuzz("agrees on random lengths and fields", (given) => {
    const { random, dictionary } = given;
    const nibbles = Array.from({ length: random.below(5) }, () =>
      random.pick([0, 1, 2, 3, 13, 14]),
    );
    const digits = nibbles.map((nibble) => nibble.toString(16)).join("");
    const lengths = getBytes(`0x${digits}${digits.length % 2 ? "f" : "ff"}`);
    const size = nibbles.reduce((sum, nibble) => sum + (nibble % 14), 0);
    const header = random.below(8) ? recordHeader(headerOf(dictionary)) : [0xa0 + random.below(32)];
    return expectSameRecord(given, Uint8Array.from([...header, ...lengths, ...random.bytes(size)]));
  });

  fuzz("builds and edits records as the SDK writes them", async (given) => {
    const { random, dictionary, recordHarness, dirt } = given;
    const texts = random.texts(given.nextText);
    const payloads = texts.map((text) => encode(dictionary, text));
    const built = await outcome(recordHarness, "fromPayloads", [payloads, dirt]);
    const written = encodeRecord(dictionary, texts);
    if (payloads.every(([header]) => header === 0x94)) {
      const start = recordHeader(headerOf(dictionary)).length;
      expect(built.bytes).to.equal(`b4${hex(written.subarray(start))}`);
    } else expect(built.bytes).to.equal(hex(written));
    if (texts.length === 0) return;

    const [index, text] = [random.below(texts.length), given.nextText()];
    const args = [written, index, encode(dictionary, text), dirt];
    const edited = await outcome(recordHarness, "replace", args);
    expect(edited.bytes).to.equal(hex(encodeRecord(dictionary, texts.with(index, text))));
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
