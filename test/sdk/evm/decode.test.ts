import { expect } from "chai";
import { ContractFactory, EventFragment, id, Interface, Result, ZeroHash } from "ethers";
import * as fc from "fast-check";
import { network } from "hardhat";
import { createPublicClient, custom, parseEventLogs } from "viem";
import { deploy, publishDictionary } from "../../../sdk/chain/index.js";
import { japanese, languages } from "../../../sdk/dictionary/languages/index.js";
import * as evm from "../../../sdk/evm/index.js";
import { DictionaryError, encode, encodeBest, InvalidPayloadError } from "../../../sdk/index.js";
import { dictionaries, SEED_PHRASE } from "../../support/fixtures.js";
import { releases } from "../../support/releases.js";

const { english, bip39, trained } = dictionaries;
const ADDRESS = "0x5FbDB2315678afecb367f032d93F642f64180aa3";
const NAME = evm.encodeForChain(english, "Golden Dragon");

function logOf(event, values) {
  const place = { blockNumber: "0x1", blockHash: ZeroHash, transactionHash: ZeroHash, logIndex: 0 };
  const fragment = EventFragment.from(event);
  return { address: ADDRESS, ...place, ...new Interface([]).encodeEventLog(fragment, values) };
}

const decodeOne = (log, shape, query = {}) =>
  evm.decodeEvents([log], {
    address: ADDRESS,
    dictionaries: [english],
    events: [shape],
    ...query,
  })[0];

describe("events: arguments", () => {
  const hexOf = (constraints) => fc.uint8Array(constraints).map(evm.toHex);
  const integer = (type, min, max) => ({ type, value: fc.bigInt({ min, max }) });
  const ELEMENTARY = [
    integer("uint8", 0n, 255n),
    integer("uint", 0n, 2n ** 256n - 1n),
    integer("int24", -(2n ** 23n), 2n ** 23n - 1n),
    { type: "bool", value: fc.boolean() },
    { type: "address", value: hexOf({ minLength: 20, maxLength: 20 }) },
    { type: "bytes4", value: hexOf({ minLength: 4, maxLength: 4 }) },
    { type: "bytes", value: hexOf({ maxLength: 200, size: "max" }) },
    { type: "string", value: fc.string({ unit: "binary" }).map((text) => `\ufeff${text}`) },
  ];
  const { parameter } = fc.letrec((tie) => ({
    parameter: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...ELEMENTARY),
      fc.tuple(tie("parameter"), fc.constantFrom("", 1, 2)).map(([{ type, value }, length]) => ({
        type: `${type}[${length}]`,
        value: fc.array(value, { minLength: length || 0, maxLength: length || 3 }),
      })),
      fc.array(tie("parameter"), { minLength: 1, maxLength: 3 }).map((members) => ({
        type: `tuple(${members.map(({ type }, at) => `${type} m${at}`).join(", ")})`,
        value: fc.tuple(...members.map(({ value }) => value)),
      })),
    ),
  }));
  const plain = (value) => (value instanceof Result ? [...value].map(plain) : value);

  it("are those that ethers gives, for any signature in any of its forms", () => {
    const cases = fc
      .array(parameter, { maxLength: 4 })
      .chain((list) => fc.tuple(fc.constant(list), fc.tuple(...list.map(({ value }) => value))));
    fc.assert(
      fc.property(cases, ([list, values]) => {
        const inputs = list.map(({ type }, at) => (at % 2 ? type : `${type} p${at}`));
        const event = `event Said(${[...inputs, "bytes name"].join(", ")})`;
        const fragment = EventFragment.from(event);
        const log = logOf(event, [...values, NAME]);
        const decoded = new Interface([]).decodeEventLog(fragment, log.data, log.topics);
        const expected = fragment.inputs.map(({ name }, at) => [name || at, plain(decoded[at])]);
        for (const form of [event, fragment, JSON.parse(fragment.format("json"))]) {
          expect(decodeOne(log, { event: form, payload: "name" }))
            .to.deep.include({ args: Object.fromEntries(expected) })
            .and.include({ text: "Golden Dragon" });
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it("keep indexed values, hashes and the names in a tuple", () => {
    const event =
      "Said(uint8 indexed, string indexed tag, int16 indexed by, (address to) pay, bytes name)";
    const log = logOf(event, [7, "tag", -2, [ADDRESS.toLowerCase()], NAME]);
    const spaced = ` event  ${event.replaceAll(",", " ,\n").replace("(", " ( ")} `;
    for (const form of [event, spaced, event.replace("address", "address payable")]) {
      const { args } = decodeOne(log, { event: form, payload: "name" });
      const tag = { hash: evm.textHash("tag"), _isIndexed: true };
      expect(args).to.deep.equal({ 0: 7n, tag, by: -2n, pay: [ADDRESS], name: NAME });
      expect(args.pay.to).to.equal(ADDRESS);
    }
  });

  it("are an error, not a crash, in a log that is cut short or points nowhere", () => {
    const shape = {
      event: "event Said(address indexed from, uint[] list, bytes name)",
      payload: "name",
    };
    const log = logOf(shape.event, [ADDRESS, [1, 2], NAME]);
    const withWord = (at, word) =>
      log.data.slice(0, 2 + 64 * at) + word + log.data.slice(66 + 64 * at);
    for (const damage of [
      { topics: log.topics.slice(0, 1) },
      { topics: [log.topics[0], `0x${"f".repeat(64)}`] },
      { data: log.data.slice(0, -64) },
      ...[0, 1, 2, 5].map((at) => ({ data: withWord(at, "f".repeat(64)) })),
      { data: withWord(1, "z".repeat(64)) },
    ]) {
      expect(decodeOne({ ...log, ...damage }, shape).error.message).to.include("does not fit");
    }
  });

  it("come in plain objects, which can be spread, cloned and serialised", () => {
    const shape = { event: "event Said(address indexed from, bytes name)", payload: "name" };
    const event = decodeOne(logOf(shape.event, [ADDRESS, NAME]), { ...shape, sender: "from" });
    expect(structuredClone({ ...event })).to.deep.equal(event);
    expect(JSON.parse(JSON.stringify(event))).to.deep.equal({
      name: "Said",
      verified: false,
      text: "Golden Dragon",
      payload: NAME,
      sender: ADDRESS,
      args: { from: ADDRESS, name: NAME },
      address: ADDRESS,
      blockNumber: 1,
      blockHash: ZeroHash,
      transactionHash: ZeroHash,
      logIndex: 0,
      removed: false,
    });
  });
});

describe("events: narrow labels", () => {
  const label = evm.toNarrowLabel(NAME);
  for (const type of ["bytes12", "bytes12 indexed"]) {
    it(`are read and found as ${type}`, () => {
      const shape = { event: `event Named(${type} name)`, label: "name" };
      const log = logOf(shape.event, [label]);
      expect(decodeOne(log, shape)).to.include({ text: "Golden Dragon", payload: NAME });
      expect(decodeOne(log, shape, { texts: ["Iron Sword"] })).to.equal(undefined);
      expect(
        decodeOne(logOf(shape.event, [`0x${"0".repeat(24)}`]), shape).error.message,
      ).to.include("Not a narrow label");

      const query = { address: ADDRESS, dictionaries: [english], events: [shape] };
      const topicsFor = (texts) => evm.eventFilter({ ...query, texts }).topics;
      expect(topicsFor(["Golden Dragon", "Ж".repeat(40)])).to.deep.equal(
        log.topics.map((topic) => [topic]),
      );
      if (log.topics.length > 1) expect(topicsFor(["Ж".repeat(40)])).to.deep.equal([[ZeroHash]]);
    });
  }
});

describe("events: of released contracts", () => {
  for (const { version, contracts } of releases) {
    it(`are read and found in ${version}`, async () => {
      const { ethers } = await network.create();
      const [signer] = await ethers.getSigners();
      const { abi, bytecode } = contracts.WordBinVerifier;
      const verifier = await new ContractFactory(abi, bytecode, signer).deploy();
      const [long, record] = ["Ж".repeat(40), ["Hat", "", "Robot"]];
      for (const call of [
        evm.emitCall(verifier, english, "Golden Dragon"),
        evm.verifyAndEmitCall(verifier, english, "Golden Dragon"),
        evm.emitCall(verifier, english, long),
        evm.emitCall(verifier, japanese, "金の竜"),
        evm.emitCall(verifier, english, record),
      ]) {
        await signer.sendTransaction(call);
      }
      const query = { address: verifier, dictionaries: [english, ...languages] };
      const find = async (search) =>
        (await Array.fromAsync(evm.readEvents(ethers.provider, { ...query, ...search }))).map(
          ({ name, text, fields }) => [name, fields ?? text],
        );
      const all = await find({});
      expect(all).to.deep.equal([
        ["LabelEmitted", "Golden Dragon"],
        ["TextVerified", "Golden Dragon"],
        ["PayloadEmitted", long],
        ["LabelEmitted", "金の竜"],
        ["LabelEmitted", record],
      ]);
      expect(await find({ texts: ["Golden Dragon"] })).to.deep.equal(all.slice(0, 2));
      expect(await find({ texts: [long, "金の竜"], records: [record] })).to.deep.equal(
        all.slice(2),
      );
    });
  }
});

describe("events: at the one address", () => {
  const SHORT = ["Hat", "", "Robot"];
  const LONG = ["Silver Hoop", "Ж".repeat(30), "Hat, Robot"];
  const everyDictionary = [english, ...languages];
  let provider, verifier, store;
  const read = (query, client = provider) =>
    Array.fromAsync(evm.readEvents(client, { dictionaries: everyDictionary, ...query }));

  before(async () => {
    const { ethers } = await network.create();
    provider = ethers.provider;
    const [signer] = await ethers.getSigners();
    ({ verifier, store } = await deploy(signer));
    await publishDictionary(store, english);
    await signer.sendTransaction(evm.emitCall(verifier, english, SHORT));
    await signer.sendTransaction(evm.emitCall(verifier, english, LONG));
    await signer.sendTransaction(evm.emitCall(verifier, english, "Hat, , Robot"));
    await store.verifyAndEmit(evm.dictionaryRoot(english), NAME, "Golden Dragon");
    await verifier.emitPayload(evm.dictionaryRoot(japanese), encodeBest(everyDictionary, "金の竜"));
    // What English stores whole, under the root of a dictionary that would have packed it.
    await verifier.emitPayload(evm.dictionaryRoot(japanese), encode(english, "金の竜"));
    await verifier.emitPayload(evm.dictionaryRoot(english), "0xb6");
  });

  it("reads the verifier and the store, with viem or any provider", async () => {
    const request = ({ method, params }) => provider.send(method, params);
    const all = await read({});
    expect(all).to.have.length(7);
    expect(all[3]).to.include({
      text: "Golden Dragon",
      verified: true,
      address: evm.STORE_ADDRESS,
    });
    expect(await read({}, createPublicClient({ transport: custom({ request }) }))).to.deep.equal(
      all,
    );
    expect(await read({ address: [store, verifier.target, store] }, { request })).to.deep.equal(
      all,
    );
    expect(await read({ address: store })).to.deep.equal([all[3]]);
    expect(await read({ address: [] })).to.deep.equal([]);
  });

  it("gives a record its fields, and a malformed one an error", async () => {
    const all = await read({});
    expect(all.slice(0, 3).map(({ name, text, fields }) => [name, text, fields])).to.deep.equal([
      ["LabelEmitted", "Hat, , Robot", SHORT],
      ["PayloadEmitted", LONG.join(", "), LONG],
      ["LabelEmitted", "Hat, , Robot", undefined],
    ]);
    expect(all[6].error.message).to.include("The record is malformed");
  });

  it("finds records by `records`, and never takes one for a text", async () => {
    const blocks = async (query) => (await read(query)).map(({ blockNumber }) => blockNumber);
    const [short, long, text] = await blocks({});
    expect(await blocks({ records: [SHORT, LONG, ["Hat"]] })).to.deep.equal([short, long]);
    expect(await blocks({ texts: ["Hat, , Robot", "Robot"] })).to.deep.equal([text]);
    expect(await blocks({ texts: ["Hat, , Robot"], records: [LONG] })).to.deep.equal([long, text]);
    expect(await blocks({ records: [SHORT], verified: true })).to.deep.equal([]);
    expect(await blocks({ records: [] })).to.deep.equal([]);
    expect(() => evm.eventFilter({ dictionaries: [english], records: SHORT })).to.throw("an array");
    expect(() =>
      evm.eventFilter({ dictionaries: [english], records: [SEED_PHRASE.split(" ")] }),
    ).to.throw(evm.SeedPhraseError);
  });

  it("finds a text as any of the dictionaries writes it, under any of their roots", async () => {
    const query = { dictionaries: everyDictionary, texts: ["金の竜"] };
    const found = await read(query);
    expect(found.map(({ payload }) => payload.startsWith("0x94"))).to.deep.equal([false, true]);
    const logs = await provider.getLogs({ ...evm.eventFilter(query), fromBlock: 0 });
    expect(evm.decodeEvents(logs, query)).to.deep.equal(found);
  });

  it("finds a name by its text, in whichever language was shortest", () => {
    const event = evm.verifierAbi.find(({ name }) => name === "LabelEmitted");
    const used = new Set();
    for (const text of [
      "金色的龙",
      "황금 용",
      "Золотой дракон",
      "التنين الذهبي",
      "χρυσός δράκος",
    ]) {
      const payload = encodeBest(everyDictionary, text);
      const language = languages.find((each) => Buffer.compare(encode(each, text), payload) === 0);
      used.add(language);
      const log = logOf(event, [evm.dictionaryRoot(language), evm.labelOf(payload), ADDRESS]);
      const query = { address: ADDRESS, dictionaries: everyDictionary, texts: [text] };
      const { topics } = evm.eventFilter(query);
      for (const at of [0, 1, 2]) expect(topics[at]).to.include(log.topics[at]);
      expect(evm.decodeEvents([log], query)[0].text).to.equal(text);
    }
    expect(used.size).to.equal(5);
  });

  it("needs an address for events of one's own", () => {
    const events = [{ event: "event Named(bytes name)", payload: "name" }];
    expect(() => evm.decodeEvents([], { dictionaries: [english], events })).to.throw("`address`");
  });

  describe("decodeEventArgs", () => {
    it("reads what viem has parsed as the reader does", async () => {
      const filter = { address: [verifier.target, store.target], fromBlock: "0x0" };
      const logs = await provider.send("eth_getLogs", [filter]);
      const readings = parseEventLogs({ abi: evm.verifierAbi, logs }).map(({ args }) =>
        evm.decodeEventArgs(args, everyDictionary),
      );
      const partsOf = ({ text, fields, payload, error }) => [text, fields, payload, error?.message];
      expect(readings.map(partsOf)).to.deep.equal((await read({})).map(partsOf));
    });

    it("gives an error for whatever has no reading", () => {
      const root = evm.dictionaryRoot(english);
      for (const [args, type, words] of [
        [{ root, payload: "0x" }, InvalidPayloadError, "empty"],
        [{ root, payload: "0x94ff" }, InvalidPayloadError, "not UTF-8"],
        [{ root, payload: "0x9" }, InvalidPayloadError, "hex"],
        [{ root, label: evm.labelOf(new Uint8Array(40)) }, InvalidPayloadError, "long label"],
        [{ root, payload: NAME, textHash: ZeroHash }, InvalidPayloadError, "does not say"],
        [{ root: evm.dictionaryRoot(trained), payload: NAME }, DictionaryError, "No dictionary"],
        [{ payload: evm.encodeForChain(bip39, "zoo") }, InvalidPayloadError, "header is 95"],
      ]) {
        const { text, error } = evm.decodeEventArgs(args, [english]);
        expect(text).to.equal(undefined);
        expect(error).to.be.instanceOf(type).with.property("message").that.includes(words);
      }
      expect(evm.decodeEventArgs({ root: ZeroHash, payload: "0x94676d" }, [english]).text).to.equal(
        "gm",
      );
    });

    it("checks a text of any length against its hash", () => {
      for (let length = 140; length >= 0; length--) {
        const text = "a".repeat(length);
        const payload = evm.encodeForChain(english, text);
        const textUnder = (textHash) => evm.decodeEventArgs({ payload, textHash }, [english]).text;
        expect(textUnder(id(text))).to.equal(text);
        expect(textUnder(id(`${text}\0`))).to.equal(undefined);
      }
    });

    it("throws only at a programmer's mistake", () => {
      expect(() => evm.decodeEventArgs({ sender: ADDRESS }, [english])).to.throw(
        "`payload` or a `label`",
      );
      expect(() => evm.decodeEventArgs({ payload: NAME }, english)).to.throw("an array");
    });
  });
});
