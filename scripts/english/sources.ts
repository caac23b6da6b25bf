import { solidityWords, subtitleWords, webTokens, wikipediaWords } from "./packages.js";
import { vocabulary } from "./vocabulary.js";
import { type Entry, flatten, mix, type Weights, weightsOf } from "./weights.js";

const TOPICS = [
  "collectibles",
  "contracts",
  "everyday",
  "games",
  "governance",
  "protocols",
  "software",
  "tickers",
  "prose",
];
/** The word lists split contractions at the apostrophe, and Wikipedia's holds some markup. */
const NOT_WORDS =
  /^([b-hj-z]|ll|re|ve|don|didn|doesn|isn|wasn|aren|couldn|wouldn|shouldn|haven|hasn|hadn|weren|ain|nbsp)$/;

function select(weights: Weights, pattern: RegExp): Weights {
  return weightsOf(
    [...weights]
      .filter(([text]) => pattern.test(text))
      .map(([t, w]) => [t.trim().toLowerCase(), w]),
  );
}
function blend(a: Weights, b: Weights): Weights {
  return weightsOf(
    [...a].flatMap(([t, w]): Entry[] => (b.has(t) ? [[t, Math.sqrt(w * b.get(t)!)]] : [])),
  );
}
export function sources(): Record<string, Weights> {
  const topics = Object.fromEntries(TOPICS.map((t) => [t, vocabulary(t)]));
  const subtitles = subtitleWords();
  const tokens = webTokens();
  const wiki = wikipediaWords();
  const listed = mix(Object.values(topics).map((w) => [w, 1]));
  const cased = (word: string): string => {
    if (word === "i") return "I";
    if (listed.has(word)) return word;
    const capital = word[0].toUpperCase() + word.slice(1);
    return subtitles.has(capital) &&
      (tokens.get(` ${capital}`) ?? 0) > 3 * (tokens.get(` ${word}`) ?? 0)
      ? capital
      : word;
  };
  const asWords = (w: Weights): Weights =>
    weightsOf([...w].filter(([t]) => !NOT_WORDS.test(t)).map(([t, x]) => [` ${cased(t)}`, x]));
  const spaced = (w: Weights): Weights => weightsOf([...w].map(([t, x]) => [` ${t}`, x]));
  const spoken = select(subtitles, /^[A-Za-z]+$/);
  const ranked = [...wiki];
  const written = weightsOf(ranked.slice(0, 40000));
  const real = (w: Weights): Weights =>
    weightsOf([...w].filter(([t]) => wiki.has(t) && t.length > 2));
  const web = real(select(tokens, /^ [a-z]+$/));
  const titles = real(select(tokens, /^ [A-Z][a-z]+$/));
  const both = blend(spoken, written);
  const emoji = vocabulary("emoji");
  return {
    ...Object.fromEntries(TOPICS.map((t) => [t, spaced(topics[t])])),
    spoken: asWords(spoken),
    spoken2: asWords(flatten(spoken, 2)),
    written: asWords(written),
    written2: asWords(flatten(written, 2)),
    both: asWords(both),
    both3: asWords(flatten(both, 3)),
    both2: asWords(flatten(both, 2)),
    web: asWords(web),
    titles: asWords(titles),
    titles2: asWords(flatten(titles, 2)),
    camel: asWords(real(select(tokens, /^[A-Z][a-z]+$/))),
    solidity: asWords(solidityWords()),
    names: spaced(
      weightsOf(
        ranked
          .slice(40000)
          .filter(([t], at) => t.length > 4 && at % 3 === 0)
          .map(([t]) => [t, 1]),
      ),
    ),
    abbreviations: spaced(
      weightsOf(
        ranked
          .slice(5000)
          .filter(([t]) => t.length <= 4)
          .map(([t]) => [t, 1]),
      ),
    ),
    fragments: flatten(select(tokens, /^[a-z]+$/), 4),
    emoji: mix([
      [spaced(emoji), 2],
      [emoji, 1],
    ]),
  };
}
