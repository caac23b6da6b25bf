import { expect } from "chai";
import jsQR from "jsqr";
import QRCode from "qrcode";
import { arabic } from "../../../sdk/dictionary/languages/index.js";
import { toLabel, toNarrowLabel } from "../../../sdk/evm/index.js";
import { encode, formatPayload, WordBin } from "../../../sdk/index.js";
import { fromBase41, toBase41 } from "../../../sdk/wordbin/base41.js";
import { bytesOf, dictionaries, hex } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";
import { pastes } from "./pastes.js";

const { english } = dictionaries;
const reader = new WordBin();

describe("WordBin: pasted payloads", () => {
  for (const [name, paste] of Object.entries(pastes)) {
    it(`reads one as ${name}`, async () => {
      expect(await reader.decode(paste(encode(english, "Golden Dragon")))).to.include({
        text: "Golden Dragon",
        isWordBin: true,
      });
    });
  }

  it("shows what only looks like a list of bytes as it was typed", async () => {
    for (const input of ['"', "BC:", "12:30", "[10, 200]"]) {
      expect((await reader.decode(input)).text.replace(/\[raw:(\S+)\]/g, "$1")).to.equal(input);
    }
  });

  it("doubts no hex for a reading that it has as Base58 with a language's header", async () => {
    expect(await reader.decode("9614dc5b9772ab"))
      .to.include({ detectedFormat: "hex" })
      .and.not.have.property("notice");
  });

  it("names zero padding, on either side", async () => {
    for (const digits of [
      "96a0195a".padEnd(64, "0"),
      "96a0195a".padStart(64, "0"),
      "96a0195a".padEnd(24, "0"),
    ]) {
      const { text, notice } = await reader.decode(`0x${digits}`);
      expect([text, notice.includes("padding")]).to.deep.equal(["Golden Dragon", true]);
    }
    // A stored text may really end in NULs, so they are kept unless the caller says otherwise.
    const stored = `0x${"94e98791e381aee7ab9c".padEnd(64, "0")}`;
    const kept = await reader.decode(stored);
    expect(kept).to.deep.include({ text: `金の竜${"\0".repeat(22)}`, alternatives: ["金の竜"] });
    expect(kept.notice).to.include("padding");
    expect((await reader.decode(stored, { label: true })).text).to.equal("金の竜");
  });

  it("takes no address in a topic for a padded payload, unless told to", async () => {
    const text = "a".repeat(19);
    const topic = `0x${`94${hex(Buffer.from(text))}`.padStart(64, "0")}`;
    expect(await reader.decode(topic)).to.include({ isWordBin: false });
    expect((await reader.decode(topic)).notice).to.include("padding");
    expect(await reader.decode(topic, { label: true })).to.include({ text });
  });

  it("never joins two payloads in silence", async () => {
    const random = new Random(3);
    for (let count = 0; count < 200; count++) {
      const texts = [random.phrase(1 + random.below(3)), random.phrase(1 + random.below(3))];
      const format = random.pick(["hex", "hex", "0x", "base64"]);
      const input = texts
        .map((text) => formatPayload(encode(english, text), format))
        .join(random.pick(["\t", " ", "\n", ", "]));
      const { notice, alternatives } = await reader.decode(input);
      expect([notice.includes("2 payloads"), alternatives], input).to.deep.equal([true, texts]);
    }
    expect(await reader.decode("969e5147\t9695c2c836837f")).to.include({ isWordBin: false });
  });

  it("names labels side by side too", async () => {
    const texts = ["الكلب", "Golden Dragon"];
    const payloads = [encode(arabic, texts[0]), encode(english, texts[1])];
    for (const labels of [payloads.map(toLabel), payloads.map(toNarrowLabel)]) {
      for (const input of [labels.join("\t"), labels.join(" ").replaceAll("0x", "")]) {
        const result = await reader.decode(input);
        expect(result).to.deep.include({ isWordBin: false, alternatives: texts });
        expect(result.notice).to.include("2 payloads side by side");
      }
    }
  });

  it("puts back the + that a URL made a space of", async () => {
    expect(await reader.decode("lrtI H3/")).to.include({ text: "Bean Juice", isWordBin: true });
  });

  it("names what happened to one that is past repair", async () => {
    for (const [input, cause] of [
      ["9.62038E+15", "spreadsheet"],
      ["9,62038E+15", "spreadsheet"],
      ["158a6ad06fa", "leading zero"],
      ["0x96a0…195a", "shortened"],
      ["0x96aO195a", "no hex digit"],
    ]) {
      const { isWordBin, notice } = await reader.decode(input);
      expect([isWordBin, notice.includes(cause)], input).to.deep.equal([false, true]);
    }
  });

  it("gives no advice on one byte's evidence", async () => {
    for (const input of ["0x47c0ffee", "GM"])
      expect((await reader.decode(input)).notice).to.not.match(/build/i);
  });
});

describe("WordBin: the form for QR codes", () => {
  it("spells two bytes in three digits, the lowest first, and a last one in two", () => {
    for (const [bytes, digits] of [
      ["96a0195a", "K*MCZ3"],
      ["0000ffff", "000H:*"],
      ["0028ff", ":0096"],
    ]) {
      expect([toBase41(bytesOf(bytes)), hex(fromBase41(digits))]).to.deep.equal([digits, bytes]);
    }
    for (const digits of ["I:*", "A6", "000A", "k$m", "0 0"])
      expect(fromBase41(digits), digits).to.equal(undefined);
  });

  it("passes through a link as it is, in its path or its query", () => {
    const everyPair = Uint8Array.from({ length: 2 ** 17 }, (_, at) => (at & 1 ? at >> 1 : at >> 9));
    const code = formatPayload(everyPair, "qr");
    const link = new URL(`HTTPS://APP.EXAMPLE/${code}?LABEL=${code}`);
    const received = [decodeURIComponent(link.pathname.slice(1)), link.searchParams.get("LABEL")];
    expect(received.map((each) => each === code)).to.deep.equal([true, true]);
    expect(hex(fromBase41(code.slice(3))) === hex(everyPair)).to.equal(true);
  });

  it("comes back through a real encoder and decoder, in a smaller code than the text's", async () => {
    const text = "The Golden Dragon of the North guards the last gate of the city";
    const { modules } = QRCode.create([
      { mode: "alphanumeric", data: formatPayload(encode(english, text), "qr") },
    ]);
    const [scale, margin] = [4, 4];
    const side = scale * (modules.size + 2 * margin);
    const isDark = (row, column) =>
      Math.min(row, column) >= 0 &&
      Math.max(row, column) < modules.size &&
      modules.get(row, column);
    const moduleAt = (pixel) => Math.floor(pixel / scale) - margin;
    const pixels = Uint8ClampedArray.from({ length: 4 * side * side }, (_, at) =>
      at % 4 < 3 && isDark(moduleAt((at >> 2) / side), moduleAt((at >> 2) % side)) ? 0 : 255,
    );
    expect(await reader.decode(jsQR(pixels, side, side).data)).to.include({
      text,
      detectedFormat: "qr",
    });
    expect(modules.size).to.be.below(QRCode.create(text).modules.size);
  });
});
