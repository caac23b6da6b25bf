// What users stored with a release opens whole, and is written the same.
import { expect } from "chai";
import {
  buildWitness,
  dictionaryRoot,
  fitsLabel,
  fromNarrowLabel,
  labelOf,
  toHex,
} from "../../sdk/evm/index.js";
import { decode, decodeRecord, encodeRecord, WordBin } from "../../sdk/index.js";
import { dictionaryOf, releases } from "../support/releases.js";

for (const { version, written } of releases) {
  describe(`what release ${version} wrote`, () => {
    for (const [name, { file, root, payloads, records }] of Object.entries(written)) {
      it(`with ${name} opens, and is written the same`, async () => {
        const dictionary = await dictionaryOf(name, file);
        expect(dictionaryRoot(dictionary)).to.equal(root);
        const writer = new WordBin(dictionary);
        // A bundled dictionary is found with no help.
        const reader = file ? writer : await WordBin.create();

        for (const { text, label, narrowLabel, witness, ...forms } of payloads) {
          const result = await writer.encode(text);
          for (const [format, form] of Object.entries(forms)) {
            expect(result[`${format}Payload`]).to.equal(form);
            expect(await reader.decode(form, { format }), form).to.include({
              text,
              isWordBin: true,
            });
          }
          expect((await reader.decode(`0x${forms.hex}`)).text).to.equal(text);
          expect(labelOf(forms.hex)).to.equal(label);
          if (fitsLabel(forms.hex)) expect((await reader.decode(label)).text).to.equal(text);
          if (narrowLabel) expect(decode(dictionary, fromNarrowLabel(narrowLabel))).to.equal(text);
          if (witness) expect(buildWitness(dictionary, forms.hex)).to.equal(witness);
        }
        for (const { texts, hex } of records) {
          expect(decodeRecord(dictionary, hex)).to.deep.equal(texts);
          expect(toHex(encodeRecord(dictionary, texts))).to.equal(hex);
        }
      });
    }
  });
}
