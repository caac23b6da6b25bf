import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { modelWrittenSentences } from "../../../scripts/bench/languages/samples.js";
import { NAMED, OTHERS } from "../../../scripts/bench/languages/locales.js";
import { geometricMean, measure } from "../../../scripts/bench/measure.js";
import { unishox2, utf8, wordBin } from "../../../scripts/bench/peers.js";
import { BUNDLED } from "../../../sdk/dictionary/bundled.js";
import { checksumOf } from "../../../sdk/dictionary/checksum.js";
import { findByHeader } from "../../../sdk/dictionary/headers.js";
import * as entry from "../../../sdk/dictionary/languages/index.js";
import { publishingCost } from "../../../sdk/estimate/gas.js";
import { decode, encode, encodeBest } from "../../../sdk/index.js";
import { hex, ROOT } from "../../support/fixtures.js";
import { run } from "../../support/processes.js";
import { Random } from "../../support/random.js";

/** Payloads and roots depend on every piece, so a line here may be added but never changed. */
const RELEASED = {
  chinese: ["81", "c4872419b86ab86df6c2695dbf734eaf"],
  japanese: ["82", "62d7569e4a7f9285a0d10cdee6e89959"],
  korean: ["83", "d93fa0dee84bc9ecf071c3e2b6094c0f"],
  russian: ["84", "6605492bfa588d9d781acc8474ed69d8"],
  arabic: ["85", "7906cb43e973ebeaf1c1a3a47fdff26b"],
  thai: ["86", "1cb0a1a12bc8801d8c156877d0020273"],
  hindi: ["87", "3e72d6aeae02395112a7f03afa673b69"],
  spanish: ["88", "4247c4416f26fe68e87c105694617c62"],
  portuguese: ["89", "2df9bad1acb1138fccde25b28cc7afa0"],
  french: ["8a", "b40386b6e1c467e4e4b0b48dab3aabfe"],
  german: ["8b", "7fcf49ac01fbd52e300b868250a82b49"],
  turkish: ["8c", "95729dfcad0d0016250b360329c99473"],
  vietnamese: ["8d", "94f0b18321a569ececaa94ca599309aa"],
  indonesian: ["8e", "aa609549b1dbc7b4f0fc1f08bec1974b"],
  alphabets: ["8f", "d4de89e7c1d190942babee1d7c81d220"],
};

const { languages, alphabets } = entry;

describe("the language dictionaries", () => {
  it("are listed in the order of their headers, for import and for loading", async () => {
    const names = Object.keys(RELEASED);
    expect(languages).to.have.ordered.members(names.map((name) => entry[name]));
    const loaders = BUNDLED.filter(({ name }) => name in RELEASED);
    expect(await Promise.all(loaders.map(({ load }) => load()))).to.have.ordered.members(languages);
    for (const { header, load } of BUNDLED)
      expect((await load()).header).to.equal(header.toString(16));
  });

  for (const [name, [header, checksum]] of Object.entries(RELEASED)) {
    const dictionary = entry[name];

    it(`${name} is as released, within its limits, and returns any text`, () => {
      expect(dictionary).to.include({ header, checksum });
      expect(checksumOf(dictionary)).to.equal(checksum);

      const file = readFileSync(join(ROOT, `sdk/dictionary/languages/${name}.json`));
      expect(file.length).to.be.at.most(90_000);
      expect(gzipSync(file).length).to.be.at.most(35_000);
      expect(publishingCost(dictionary).pages).to.be.at.most(5);

      const random = new Random(1);
      for (let count = 0; count < 200; count++) {
        const text = count % 2 ? random.text() : random.textIn(dictionary);
        expect(decode(dictionary, encode(dictionary, text))).to.equal(text);
      }
    });
  }

  it("take about half of Unishox2's bytes for sentences in their languages", () => {
    const ratios = NAMED.map(([name, code]) => {
      const lines = modelWrittenSentences(code);
      const dictionary = findByHeader(languages, encodeBest(languages, lines.join(" ")));
      const ratio = measure(wordBin(name, dictionary), lines).mean / measure(unishox2, lines).mean;
      expect(ratio, name).to.be.below(0.65);
      return ratio;
    });
    expect(geometricMean(ratios)).to.be.below(0.55);
  });

  it("make the other alphabets smaller than UTF-8, and keep near Unishox2", () => {
    const sampled = OTHERS.filter(([, code]) => modelWrittenSentences(code).length > 0);
    expect(sampled).to.have.length.above(20);
    for (const [name, code] of sampled) {
      const [ours, plain, rival] = [wordBin(name, alphabets), utf8, unishox2].map(
        (codec) => measure(codec, modelWrittenSentences(code)).mean,
      );
      expect(ours, name).to.be.below(Math.min(plain, 1.25 * rival));
    }
  });

  describe("in the built package", () => {
    /** Told by their checksums. */
    const namesIn = (code) =>
      Object.keys(RELEASED).filter((name) => code.includes(RELEASED[name][1]));

    it("are loaded one at a time, when a payload needs one", async () => {
      const program = `
        import { registerHooks } from "node:module";
        registerHooks({
          load(url, context, next) {
            const loaded = next(url, context);
            process.stderr.write(String(loaded.source).match(/[0-9a-f]{32}/g)?.join() ?? "");
            return loaded;
          },
        });
        const { WordBin } = await import("wordbin");
        const reader = await WordBin.create();
        console.log((await reader.decode("0x${hex(encode(entry.thai, "มังกรทอง"))}")).text);`;
      const { stdout, stderr } = await run(
        process.execPath,
        ["--input-type=module", "-e", program],
        { cwd: ROOT },
      );
      expect([stdout, namesIn(stderr)]).to.deep.equal(["มังกรทอง\n", ["thai"]]);
    });

    for (const from of ["wordbin/languages/thai", "wordbin/languages"]) {
      it(`are left out of a bundle that imports one from ${from}`, () => {
        const contents = `import { encodeBest } from "wordbin"; import { thai } from "${from}";
          console.log(encodeBest([thai], "ทอง"));`;
        const { outputFiles } = buildSync({
          stdin: { contents, resolveDir: ROOT },
          bundle: true,
          minify: true,
          format: "esm",
          write: false,
        });
        expect(namesIn(outputFiles[0].text)).to.deep.equal(["thai"]);
      });
    }
  });
});
