import { expect } from "chai";
import { encodeBase58 } from "ethers";
import { InvalidTextError, WordBin } from "../../../sdk/index.js";
import { fromBase58, toBase58 } from "../../../sdk/wordbin/base58.js";
import { bytesOf, dictionaries, hex, rejectionOf } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

describe("WordBin: encoding", () => {
  it("gives the original's result fields", async () => {
    const wordbin = await WordBin.create({ debug: true });
    const encoded = bytesOf("0158a6ad06fa");
    expect({ ...(await wordbin.encode("cry math")) }).to.deep.equal({
      originalText: "cry math",
      dictVersion: 1,
      encoded,
      payload: "0158a6ad06fa",
      hexPayload: "0158a6ad06fa",
      base58Payload: encodeBase58(encoded),
      base64Payload: "AVimrQb6",
      bin21Payload: "\x01X¦\xad\x06ú",
      originalBytes: 8,
      encodedBytes: 6,
      bytesSaved: 2,
      ratioPercent: 75,
    });
    expect(
      Object.keys(await wordbin.encode("a"))
        .slice(4, 7)
        .join(),
    ).to.equal("hexPayload,base58Payload,base64Payload");
    expect(await wordbin.encode("mix")).to.include({ ratioPercent: 100 });
    expect(await wordbin.encode("abandon")).to.include({ ratioPercent: 57.14 });
    expect(await wordbin.encode("")).to.include({ payload: "01", ratioPercent: 100 });
  });

  it("encodes an earlier result's text with another dictionary", async () => {
    const wordbin = await WordBin.create();
    const earlier = await wordbin.encode("stock ridge");
    for (const dictVersion of [0x95, 0x96, 1]) {
      const again = await wordbin.encode(earlier, { dictVersion });
      expect([again.dictVersion, again.encoded[0], again.originalText]).to.deep.equal([
        dictVersion,
        dictVersion,
        "stock ridge",
      ]);
    }
    expect((await rejectionOf(wordbin.encode("a", { dictVersion: 0x97 }))).message).to.include(
      "No trained dictionary",
    );
    expect(await rejectionOf(wordbin.encode({}))).to.be.instanceOf(InvalidTextError);
  });

  it("round-trips raw bytes, through a second encoding too", async () => {
    const wordbin = new WordBin();
    const result = await wordbin.encode(await wordbin.encode(bytesOf("deadbeef")));
    const { bytes, isWordBin } = await wordbin.decode(result.base64Payload);
    expect([hex(bytes), isWordBin, result.originalBytes]).to.deep.equal(["deadbeef", true, 4]);
  });

  it("uses the list or the file that it is given", async () => {
    const fromWords = await (await WordBin.createFromWords(["alpha", "beta"])).encode("alpha beta");
    expect(fromWords).to.include({ dictVersion: 3, encodedBytes: 6 });
    for (const json of [dictionaries.trained, JSON.stringify(dictionaries.trained)]) {
      expect((await (await WordBin.createFromJson(json)).encode("Iron Sword")).payload).to.match(
        /^972a/,
      );
    }
  });

  it("writes Base58 at any length, leading zeros included", () => {
    expect([toBase58(bytesOf("0000")), hex(fromBase58("11"))]).to.deep.equal(["11", "0000"]);
    const random = new Random(1);
    for (const length of [...Array(40).keys(), 749, 1025, 2049]) {
      for (const zeros of [0, 3, length]) {
        const bytes = random.bytes(length).fill(0, 0, zeros);
        expect(toBase58(bytes)).to.equal(encodeBase58(bytes));
        const highest = new Uint8Array(length).fill(0xff);
        if (zeros === 0) expect(toBase58(highest)).to.equal(encodeBase58(highest));
        expect(hex(fromBase58(toBase58(bytes)))).to.equal(hex(bytes));
      }
    }
  });
});
