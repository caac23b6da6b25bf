import { expect } from "chai";
import { QuickDecoder } from "../../../sdk/cli/quick-decoder.js";
import { fitsLabel, fitsNarrowLabel, toLabel, toNarrowLabel } from "../../../sdk/evm/index.js";
import { encode, encodeRecord, formatPayload } from "../../../sdk/index.js";
import { dictionaries, FUZZ_CASES, FUZZ_SEED, hex } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

const { english, bip39, v1 } = dictionaries;

describe("CLI: the quick path of decode", () => {
  it(`gives what full detection gives, for whatever was written, ${FUZZ_CASES} times`, async function () {
    this.timeout(0);
    const random = new Random(FUZZ_SEED);
    const decoder = new QuickDecoder(v1, {});
    let quickCount = 0;
    for (let at = 0; at < FUZZ_CASES; at++) {
      const dictionary = random.pick([english, english, bip39, v1]);
      const text = random.below(10) ? random.text(5) : random.bytes(5);
      const payload = random.below(4)
        ? encode(dictionary, text)
        : encodeRecord(dictionary, [random.text(2), ""]);
      const line = random.pick([
        ...["hex", "0x", "base58", "base64", "base64url", "qr"].map((format) =>
          formatPayload(payload, format),
        ),
        fitsNarrowLabel(payload)
          ? toNarrowLabel(payload)
          : fitsLabel(payload)
            ? toLabel(payload)
            : hex(payload),
      ]);
      const found = decoder.quickly(line);
      const quick = found instanceof Uint8Array ? Buffer.from(found).toString() : found;
      const { fields, text: full } = await decoder.fully(line);
      if (found) expect(quick, line).to.deep.equal(fields ?? full);
      quickCount += Number(Boolean(found));
    }
    expect(quickCount).to.be.above(FUZZ_CASES / 2);
  });

  it("leaves zeros that may be padding to full detection, though they read as text", async () => {
    const decoder = new QuickDecoder(v1, {});
    for (let count = 0; count < 64; count++) await decoder.fully("851c9177");
    expect(decoder.quickly("851c9177")).to.not.equal(undefined);
    for (let count = 1; count < 30; count++) {
      expect(decoder.quickly(`851c9177${"00".repeat(count)}`)).to.equal(undefined);
    }
  });

  it("checks each line again after one that is foreign", async () => {
    const decoder = new QuickDecoder(v1, {});
    for (let count = 0; count < 64; count++) await decoder.fully("96a0195a");
    expect(Buffer.from(decoder.quickly("96a0195a")).toString()).to.equal("Golden Dragon");
    expect(decoder.quickly("96a0195a".padEnd(64, "0"))).to.equal(undefined);
    for (const zeros of ["00", "0000"])
      expect(decoder.quickly(`96a0195a${zeros}`)).to.equal(undefined);
    await decoder.fully("0xdeadbeef");
    expect(decoder.quickly("96a0195a")).to.equal(undefined);
  });
});
