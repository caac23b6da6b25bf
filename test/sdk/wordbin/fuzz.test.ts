// Payloads and records through every way of pasting them, whole and damaged. `npm run fuzz` runs more.
import { expect } from "chai";
import { encode, encodeRecord, WordBin } from "../../../sdk/index.js";
import { dictionaries, FUZZ_CASES, FUZZ_SEED } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";
import { pastes } from "./pastes.js";

const { english, bip39, trained, v1 } = dictionaries;

describe("WordBin: fuzzing the pasted forms", function () {
  this.timeout(0);
  const reader = new WordBin(v1, { dictionaries: [trained] });

  function fuzz(title, check) {
    it(`${title}, ${FUZZ_CASES} times`, async () => {
      const random = new Random(FUZZ_SEED + title.length);
      for (let count = 0; count < FUZZ_CASES; count++) {
        const dictionary = random.pick([english, english, bip39, trained, v1]);
        const text = `${random.phrase(2)} ${random.text(4)}`;
        const fields = random.below(3) ? undefined : [text, ...random.texts()];
        await check({
          random,
          payload: fields ? encodeRecord(dictionary, fields) : encode(dictionary, text),
          text: fields ? JSON.stringify(fields) : text,
          paste: random.pick(Object.values(pastes)),
        });
      }
    });
  }

  fuzz(
    "reads what was pasted, or else offers it as another reading",
    async ({ payload, text, paste }) => {
      const input = paste(payload) || payload;
      const { isWordBin, notice, alternatives = [], text: found } = await reader.decode(input);
      expect(isWordBin, `${input}: ${notice}`).to.equal(true);
      if (found === text) return;
      expect(alternatives, `${input}`).to.include(text);
      expect(notice).to.match(/^Ambiguous/);
    },
  );

  fuzz(
    "reads a damaged one as some payload's own text, or says why not",
    async ({ random, payload, paste }) => {
      const damaged = random.mutate(payload);
      const pasted = (damaged.length > 0 && paste(damaged)) || "";
      const at = random.below(pasted.length);
      const input =
        pasted.slice(0, at) + random.pick(["", ..."% \\x:,\"'0…\t\n["]) + pasted.slice(at);
      const { isWordBin, notice, encoded, text } = await reader.decode(input);
      if (!isWordBin) return expect(notice, input).to.match(/^Not readable|^Ambiguous/);
      expect(await reader.decode(encoded, { label: false, format: "hex" }), input).to.include({
        text,
      });
    },
  );
});
