import { readdirSync } from "node:fs";
import { expect } from "chai";
import { entropyToMnemonic, validateMnemonic } from "@scure/bip39";
import { wordlist } from "@scure/bip39/wordlists/english.js";
import {
  containsSeedPhrase,
  encodeRecordForChain,
  SeedPhraseError,
} from "../../../sdk/evm/index.js";
import { dataLines, dataPath, dictionaries, SEED_PHRASE } from "../../support/fixtures.js";
import { Random } from "../../support/random.js";

const random = new Random(1);
const PHRASES = [
  "legal winner thank year wave sausage worth useful legal winner thank yellow",
  SEED_PHRASE,
  ...[16, 16, 16, 20, 24, 28, 32, 32].map((length) =>
    entropyToMnemonic(random.bytes(length), wordlist),
  ),
].map((phrase) => phrase.split(" "));

const ordinal = (n) => n + (["st", "nd", "rd"][(n % 20) - 1] ?? "th");
const SPELLED = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const each =
  (write, separator = " ") =>
  (words) =>
    words.map((word, at) => write(word, at + 1)).join(separator);
const joined = (separator) => each((word) => word, separator);
const cut = (words) => words.map((word) => word.slice(0, 4));

function columns(count, write) {
  return (words) => {
    const height = Math.ceil(words.length / count);
    const cells = words.map((word, at) => write(word, at + 1));
    const row = (_, line) => cells.filter((_, at) => at % height === line).join("\t");
    return Array.from({ length: height }, row).join("\n");
  };
}

const WRITINGS = {
  "as it is": joined(" "),
  "in capitals": (words) => words.join(" ").toUpperCase(),
  "among other words": (words) => `old seed phrase ${words.join(" ")}!`,
  "before more of the list's words": (words) => `${words.join(" ")}\nzoo zoo zoo`,
  "in a numbered list": each((word, n) => `${n}. ${word}`, "\n"),
  "after 1st, 2nd": each((word, n) => `${ordinal(n)} ${word}`),
  "after 1st word": each((word, n) => `${ordinal(n)} word is ${word}`, ", "),
  "after spelled ordinals": each((word, n) => `${SPELLED[n - 1] ?? "then"}: ${word}`),
  "after 1st, with no space": each((word, n) => ordinal(n) + word),
  "in sentences": each(
    (word, n) =>
      `the ${n > 20 ? `twenty-${SPELLED[n - 21]}` : (SPELLED[n - 1] ?? "next")} word is ${word}`,
    ", ",
  ),
  "with an and": (words) => `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`,
  "in sixes": each((word, n) => (n % 6 === 1 ? `words ${n}-${n + 5}: ${word}` : word)),
  "in tags with attributes": each((word) => `<span class="my-mnemonic-word">${word}</span>`, ""),
  "after a label that is in the list": each((word, n) => `Word ${n}: ${word}`),
  "after that label alone": each((word) => `word ${word}`),
  "after letters": each((word, n) => `${(n + 9).toString(36)}) ${word}`),
  "as JSON objects": (words) => JSON.stringify(words.map((word, index) => ({ index, word }))),
  "in two numbered columns": columns(2, (word, n) => `${n}. ${word}`),
  "in three columns of ordinals": columns(3, (word, n) => `${ordinal(n)} ${word}`),
  "in four columns, numbered behind": columns(4, (word, n) => `${word} (${n})`),
  "in three bare columns": columns(3, (word) => word),
  "in columns under a heading": (words) =>
    `My 12 word phrase\n${columns(2, (word, n) => `${String(n).padStart(2, "0")} ${word}`)(words)}`,
  "numbered from 0, in any order": (words) =>
    words
      .map((word, at) => `${at}=${word}`)
      .sort()
      .join("&"),
  ...Object.fromEntries(
    [
      "\\n",
      "\\r\\n",
      "\\\\t",
      "\\u0020",
      "\\x2c",
      "%2C",
      "%2c%20",
      "%252C",
      "%5Cn",
      "&amp;nbsp;",
      "%0D%0A",
      "=2C",
      "&nbsp;",
      "&#x2C;",
      "<br/>",
      "</li><li>",
      "\\",
      "\u200b",
      "",
    ].map((separator) => [`joined by ${JSON.stringify(separator)}`, joined(separator)]),
  ),
  "in camel case": each((word) => word[0].toUpperCase() + word.slice(1), ""),
  "with soft hyphens": each((word) => `${word.slice(0, 2)}\u00ad${word.slice(2)}`),
  "cut to four letters": (words) => cut(words).join(" "),
  "cut and run together": (words) => cut(words).join("").toUpperCase(),
  "cut, in columns, in a URL": (words) =>
    encodeURIComponent(columns(2, (word, n) => `${ordinal(n)} ${word}`)(cut(words))),
};

describe("evm: the seed phrase guard", () => {
  for (const [how, write] of Object.entries(WRITINGS)) {
    it(`finds a phrase written ${how}`, () => {
      for (const words of PHRASES)
        expect(containsSeedPhrase(write(words)), write(words)).to.equal(true);
    });
  }

  it("finds two phrases in a line, and one that is spread over a record", () => {
    expect(containsSeedPhrase(`${SEED_PHRASE} ${PHRASES[0].join(" ")}`)).to.equal(true);
    expect(() => encodeRecordForChain(dictionaries.english, cut(PHRASES[0]))).to.throw(
      SeedPhraseError,
    );
  });

  it("lets the list's words pass without a valid checksum", () => {
    for (const text of [
      "",
      "abandon ".repeat(12),
      "abandon ".repeat(24),
      SEED_PHRASE.slice(8),
      "abandon".repeat(2000),
    ]) {
      expect(containsSeedPhrase(text), text).to.equal(false);
    }
    for (let count = 0; count < 300; count++) {
      const text = Array.from({ length: 12 + 3 * (count % 5) }, () => random.pick(wordlist))
        .filter((word) => !/^(seed|phrase|secret)$/.test(word))
        .join(" ");
      if (validateMnemonic(text, wordlist) || text.split(" ").length % 3 !== 0) continue;
      expect(containsSeedPhrase(text), text).to.equal(false);
    }
  });

  it("raises no alarm on the corpora, a line or twenty at a time", function () {
    const files = readdirSync(dataPath(this, "corpora"), { recursive: true }).filter((name) =>
      name.endsWith(".txt"),
    );
    for (const file of files) {
      const lines = dataLines(this, `corpora/${file}`);
      const runs = lines.flatMap((_, at) =>
        at % 20 === 0 ? lines.slice(at, at + 20).join("\n") : [],
      );
      expect([...lines, ...runs].filter(containsSeedPhrase), file).to.deep.equal([]);
    }
  });
});
