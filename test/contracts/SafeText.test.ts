import { isUtf8 } from "node:buffer";
import { expect } from "chai";
import { getBytes } from "ethers";
import { sharedChain } from "../support/chain.js";
import { bytesOf } from "../support/fixtures.js";
import { Random } from "../support/random.js";
import { parseXml, strictUtf8 } from "../support/xml.js";

describe("contracts: SafeText", () => {
  let harness;
  before(async () => ({ harness } = await sharedChain()));

  // 0x80 after the text would complete a character that is cut short, were it read.
  async function expectSafe(bytes, dirt = "0x80") {
    const [json, xml, valid] = await harness.escape(bytes, dirt);
    const text = Buffer.from(bytes).toString();
    expect(valid).to.equal(isUtf8(bytes));
    expect(JSON.parse(`"${strictUtf8(getBytes(json))}"`)).to.equal(text);

    const escaped = strictUtf8(getBytes(xml));
    const shown = text.replace(/[^\t\n\r -\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
    expect(parseXml(`<t a="${escaped}" b='${escaped}'>${escaped}</t>`)).to.deep.equal([
      { name: "t", attributes: { a: shown, b: shown }, text: shown },
    ]);
  }

  it("keeps markup, quotes and controls as text", async () => {
    for (const text of [
      "",
      '","image":"x',
      "</text><script>a()</script>",
      "]]>&amp;\\u0041'",
      '""""',
      "\r\n\t",
      "\ufffe\uffff\ufeff",
    ]) {
      await expectSafe(Buffer.from(text));
    }
    await expectSafe(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  });

  it("judges UTF-8 at each of its boundaries as a browser does", async () => {
    const cases =
      "7f 80 c080 c1bf c280 dfbf c2 c27f c2c0 e09fbf e0a080 e0a0 ed9fbf eda080 efbfbd f08fbfbf f0908080 f09080 f48fbfbf f4908080 f5808080";
    for (const digits of cases.split(" ")) await expectSafe(bytesOf(digits));
  });

  it("finds a byte that needs escaping at any place in a long, plain text", async () => {
    for (const byte of [0x00, 0x1f, 0x22, 0x5c, 0x80, 0xa2, 0xff]) {
      const runs = Array.from({ length: 34 }, (_, more) => [
        ...Buffer.alloc(31 + more, "a "),
        byte,
      ]);
      await expectSafe(Uint8Array.from([...runs.flat(), ...Buffer.alloc(50, "~")]), "0x62");
    }
  });

  it("holds for generated text, damaged or not", async () => {
    const random = new Random(4);
    for (let count = 0; count < 100; count++)
      await expectSafe(random.mutate(Buffer.from(random.text())));
  });
});
