import { isUtf8 } from "node:buffer";
import { expect } from "chai";
import { Random } from "../../support/random.js";

describe("codec: UTF-8", () => {
  const decoders = {
    "the engine's TextDecoder": TextDecoder,
    "no TextDecoder": undefined,
    "a lenient TextDecoder": class {
      decode = (bytes) => Buffer.from(bytes).toString();
    },
  };

  for (const [name, decoder] of Object.entries(decoders)) {
    it(`is read as Node reads it, with ${name}`, async () => {
      const original = globalThis.TextDecoder;
      const path = `../../../sdk/codec/utf8.js?${encodeURIComponent(name)}`;
      globalThis.TextDecoder = decoder;
      const { approximateText, fromUtf8 } = await import(path).finally(
        () => (globalThis.TextDecoder = original),
      );

      const random = new Random(11);
      const edges = [
        0x25, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0,
        0xf4, 0xf5,
      ];
      for (let count = 0; count < 3000; count++) {
        const bytes = Buffer.from(
          count % 3 ? Array.from({ length: 5 }, () => random.pick(edges)) : random.text(),
        );
        expect(approximateText(bytes)).to.equal(bytes.toString());
        expect(fromUtf8(bytes)).to.equal(isUtf8(bytes) ? bytes.toString() : undefined);
      }
    });
  }
});
