import { expect } from "chai";
import { concat, dataLength, dataSlice, getBytes, hexlify, ZeroHash } from "ethers";
import { commitmentOf } from "../../sdk/evm/commitment/commitment.js";
import { buildWitness, dictionaryRoot } from "../../sdk/chain/index.js";
import { buildDictionary, encode } from "../../sdk/index.js";
import { outcome, sharedChain } from "../support/chain.js";
import { dictionaries, hex } from "../support/fixtures.js";
import { Reference } from "../support/reference.js";
import { partsOf, positionsIn, serialize, treeOf } from "../support/witness.js";

const MALFORMED = "WordBinMalformedWitness";
const INVALID = "WordBinInvalidProof";

describe("contracts: witnesses", () => {
  let chain;
  before(async () => (chain = await sharedChain()));

  for (const name of ["bip39", "v1"]) {
    describe(`for ${name}`, () => {
      const dictionary = dictionaries[name];
      const payload = encode(dictionary, "stock ridge avoid school");
      const positions = positionsIn(buildWitness(dictionary, payload));
      const { descriptor, root } = commitmentOf(dictionary);
      const tree = treeOf(commitmentOf(dictionary));
      const sound = partsOf(tree, descriptor, positions);
      const read = (witness, overrides) =>
        outcome(chain.harness, "withWitness", [root, payload, witness, "0x00"], overrides);
      const errorFor = async (changes) => (await read(serialize({ ...sound, ...changes }))).error;

      it("accepts the one that OpenZeppelin's tree gives", async () => {
        expect(await read(serialize(sound))).to.deep.equal({
          bytes: hex(Buffer.from("stock ridge avoid school")),
        });
      });

      it("names a missing bucket", async () => {
        expect(await read(serialize(partsOf(tree, descriptor, positions.slice(1))))).to.deep.equal({
          error: "WordBinMissingBucket",
          args: [BigInt(positions[0])],
        });
      });

      it("names an extra bucket, even bucket 0", async () => {
        for (const extra of [0, positions[0] + 1]) {
          expect(
            await read(serialize(partsOf(tree, descriptor, [...positions, extra]))),
          ).to.deep.equal({
            error: "WordBinUnusedBucket",
            args: [BigInt(extra)],
          });
        }
      });

      it("takes only bucket 0 for a payload that needs none", async () => {
        const empty = name === "v1" ? "0x01" : "0x953f";
        const readEmpty = (position) =>
          outcome(chain.harness, "withWitness", [
            root,
            empty,
            serialize(partsOf(tree, descriptor, [position])),
            "0x00",
          ]);
        expect(await readEmpty(0)).to.deep.equal({ bytes: "" });
        expect((await readEmpty(1)).error).to.equal("WordBinUnusedBucket");
      });

      it("refuses repeated and reordered buckets", async () => {
        const [first, second, ...rest] = sound.records;
        expect(await errorFor({ records: [first, first, ...rest] })).to.equal(MALFORMED);
        expect(await errorFor({ records: [second, first, ...rest] })).to.equal(MALFORMED);
      });

      it("refuses a bucket that is altered, cut, padded or moved", async () => {
        const [{ position, bucket }, ...rest] = sound.records;
        const altered = getBytes(bucket).map((byte, at) => (at === 9 ? byte ^ 1 : byte));
        for (const first of [
          { position, bucket: hexlify(altered) },
          { position, bucket: dataSlice(bucket, 0, dataLength(bucket) - 1) },
          { position, bucket: concat([bucket, "0x00"]) },
          { position: position - 1, bucket },
        ]) {
          expect(await errorFor({ records: [first, ...rest] })).to.equal(INVALID);
        }
      });

      it("refuses any change to the descriptor", async () => {
        for (let changed = 0; changed < descriptor.length; changed++) {
          const other = descriptor.map((byte, at) => (at === changed ? byte ^ 1 : byte));
          expect(await errorFor({ descriptor: other })).to.equal(INVALID);
        }
      });

      it("refuses an empty multiproof with the root as its proof", async () => {
        expect(await errorFor({ records: [], hashes: [root], flags: [] })).to.equal(MALFORMED);
        expect(await errorFor({ records: [], hashes: [], flags: [] })).to.equal(MALFORMED);
      });

      it("refuses an inner node offered as a leaf", async () => {
        const children = tree.dump().tree.slice(1, 3).sort();
        const records = [{ position: positions[0], bucket: concat(children) }];
        expect(await errorFor({ records, hashes: [], flags: [] })).to.equal(INVALID);
      });

      it("refuses flags that do not match the hashes, with no panic", async () => {
        expect(await errorFor({ flags: sound.flags.map(() => false) })).to.equal(MALFORMED);
        expect(await errorFor({ flags: sound.flags.map(() => true) })).to.equal(MALFORMED);
        expect(await errorFor({ flags: sound.flags.toReversed() })).to.equal(INVALID);
        expect(await errorFor({ hashes: [ZeroHash, ...sound.hashes.slice(1)] })).to.equal(INVALID);
      });

      it("refuses stray bits and bytes at the end", async () => {
        expect(sound.flags.length % 8).to.not.equal(0);
        expect(await errorFor({ flags: [...sound.flags, true] })).to.equal(MALFORMED);
        expect((await read(concat([serialize(sound), "0x00"]))).error).to.equal(MALFORMED);
      });

      it("refuses it cut at any length", async () => {
        const witness = serialize(sound);
        for (let length = 0; length < dataLength(witness); length += length < 100 ? 1 : 29) {
          expect((await read(dataSlice(witness, 0, length))).error).to.equal(MALFORMED);
        }
      });

      it("touches no memory for a count or a length that the witness cannot hold", async () => {
        for (const claim of ["0xffff00000000", "0x00010000ffff"]) {
          expect((await read(concat(["0x00", claim]), { gasLimit: 70_000 })).error).to.equal(
            MALFORMED,
          );
        }
      });
    });
  }

  it("refuses a witness for a stored payload", async () => {
    const args = [
      dictionaryRoot(dictionaries.v1),
      "0x9461",
      buildWitness(dictionaries.v1, "01"),
      "0x00",
    ];
    expect((await outcome(chain.harness, "withWitness", args)).error).to.equal(MALFORMED);
  });

  it("costs no more for buckets chosen to collide in its table", async () => {
    const { english } = dictionaries;
    const reference = new Reference(english);
    const gasFor = (positionAt) => {
      const pieces = Array.from({ length: 150 }, (_, at) => reference.pieces[8 * positionAt(at)]);
      const payload = `0x${reference.assemble(
        "00",
        pieces.map(({ mark, text }) => mark + text),
      )}`;
      return chain.verifier.decode.estimateGas(
        dictionaryRoot(english),
        payload,
        buildWitness(english, payload),
      );
    };
    // Modulo the table's 600 entries, these fall on 50 neighbours.
    const colliding = await gasFor((at) => 100 + 600 * (at % 3) + Math.floor(at / 3));
    expect(colliding).to.be.below(await gasFor((at) => 100 + 11 * at));
  });

  it("agrees with OpenZeppelin's tree at every small size", async () => {
    for (const bucketCount of [1, 2, 3, 4, 5, 6, 7, 9, 11, 13, 17, 33]) {
      const words = Array.from({ length: 8 * bucketCount }, (_, at) => `word${at}`);
      const dictionary = await buildDictionary(words);
      const commitment = commitmentOf(dictionary);
      const tree = treeOf(commitment);
      expect([commitment.root, commitment.buckets.length]).to.deep.equal([tree.root, bucketCount]);
      for (const text of [words[0], words.slice(0, 4).join(" "), words.join(" ")]) {
        const payload = encode(dictionary, text);
        const witness = buildWitness(dictionary, payload);
        expect(witness).to.equal(
          serialize(partsOf(tree, commitment.descriptor, positionsIn(witness))),
        );
        expect(await chain.verifier.verify(tree.root, payload, text, witness)).to.equal(true);
      }
    }
  });
});
