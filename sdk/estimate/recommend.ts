// The one answer, and what would change it. WordBin is held against the best that plain text can do.
import type { Indexes, OwnedWay, Way } from "./ways.js";

/** A smaller saving is within the estimate's error, and not worth a dependency. */
const LEAST_SAVING = 0.05;
/** A trained dictionary is a file to keep for ever, so it must beat a bundled one by this much. */
const LEAST_TRAINED_SAVING = 0.03;
/** A set of values is taken as closed if new ones are this rare. */
const MOST_NEW_SHARE = 0.02;

export interface Publishing {
  dictionary: string;
  /** For `auto`: the bundled dictionaries that it chooses among. */
  members?: string[];
  pages: number;
  gas: number;
  /** The rows after which its best way has repaid that, against the best plain way; or never. */
  breakEvenRows: number | null;
}

export interface Recommendation {
  way: Way["way"];
  dictionary?: string;
  /** Gas a row, against the best plain way. */
  saving: number;
  /** Whether it still pays on these many rows if the dictionary has to be published. */
  paysForPublishing?: boolean;
  text: string;
}

export interface Findings {
  rows: number;
  columns: string[];
  ways: Way[];
  publishing: Publishing[];
  indexes: Indexes;
  /** For one column: what it costs with an owner's address. */
  withOwner?: OwnedWay[];
}

export function cheapest<Each extends { gas: number }>(ways: readonly Each[]): Each {
  return ways.reduce((best, each) => (each.gas < best.gas ? each : best));
}

export function bestPlain(ways: readonly Way[]): Way {
  return cheapest(ways.filter(({ dictionary }) => !dictionary));
}

export function recommend({ rows, columns, ways, publishing }: Findings): Recommendation {
  const plain = bestPlain(ways);
  const options = publishing
    .map(({ dictionary, gas, breakEvenRows }) => {
      const best = cheapest(ways.filter((each) => each.dictionary === dictionary));
      return { ...best, breakEvenRows, setUp: gas, gain: rows * (plain.gas - best.gas) - gas };
    })
    .filter(({ gas }) => gas <= (1 - LEAST_SAVING) * plain.gas);
  if (options.length === 0) return keepPlain(plain, ways, columns.length);

  const [first, second = first] = options;
  const isTrainedBetter =
    second.gas <= (1 - LEAST_TRAINED_SAVING) * first.gas || (second.gain > 0 && first.gain <= 0);
  const [chosen, other] =
    isTrainedBetter && (second.gain > 0 || first.gain <= 0) ? [second, first] : [first, second];
  const { way, dictionary, gas, gain, breakEvenRows } = chosen;
  const saving = plain.gas - gas;
  const against = plain.way === "strings" ? "strings" : "plain text in a TextSlot";
  const text =
    `Use ${way} with ${describeDictionary(dictionary)}. A row costs ${grouped(gas)} gas, ` +
    `${percent(saving / plain.gas)} less than ${against}. If a contract must decode them, ` +
    (gain > 0
      ? `publishing is repaid after ${rowsOf(breakEvenRows)}.`
      : `that pays only beyond ${rowsOf(breakEvenRows)}, or where the dictionary is published already.`) +
    (other.gas < gas ? ` ${whyNot(other, gain > 0, rows)}` : "");
  return { way, dictionary, saving, paysForPublishing: gain > 0, text };
}

/** Why a dictionary that costs less a row is not the one recommended. */
function whyNot(
  other: Way & Pick<Publishing, "breakEvenRows">,
  isRepaid: boolean,
  rows: number,
): string {
  const cost = `With ${describeDictionary(other.dictionary)} a row costs ${grouped(other.gas)} gas`;
  if (!isRepaid || (other.breakEvenRows ?? 0) <= rows)
    return `${cost}, too small a gain for a file that must be kept for ever.`;
  return (
    `${cost}, but publishing that is repaid only after ${rowsOf(other.breakEvenRows)}, and you have ` +
    `${grouped(rows)}. Prefer it if no contract must decode, or if it is published already.`
  );
}

function rowsOf(count: number | null): string {
  return count === 1 ? "1 row" : `${grouped(count ?? 0)} rows`;
}

function keepPlain(plain: Way, ways: readonly Way[], columnCount: number): Recommendation {
  const saving = 1 - cheapest(ways.filter(({ dictionary }) => dictionary)).gas / plain.gas;
  const [strings] = ways;
  const isJoined = plain.gas <= (1 - LEAST_SAVING) * strings.gas;
  const how = `${columnCount > 1 ? ", joined by a separator" : ""} in a TextSlot`;
  const gain = saving < 0.005 ? "nothing" : `only ${percent(saving)}`;
  const text = `Keep plain strings${isJoined ? how : ""}. WordBin would save ${gain} on storing them.`;
  return { way: isJoined ? "joined" : "strings", saving: 0, text };
}

/** What would do better than the recommendation, in cases that the data cannot tell apart. */
export function caveatsOf(findings: Findings, { way, dictionary }: Recommendation): string[] {
  const { rows, ways, indexes, publishing, withOwner } = findings;
  const caveats: string[] = [];
  const chosen = ways.find((each) => each.way === way && each.dictionary === dictionary) ?? ways[0];
  const setUp = publishing.find((each) => each.dictionary === dictionary)?.gas ?? 0;
  const isCheaper = rows * indexes.gas + indexes.tablesGas < rows * chosen.gas + setUp;
  if (indexes.newShare <= MOST_NEW_SHARE && isCheaper) {
    caveats.push(
      `The values look like a closed set of ${grouped(indexes.values)}. If no new ones will come, ` +
        `indexes into tables of them do better: ${grouped(indexes.gas)} gas a row, and ` +
        `${grouped(indexes.tablesGas)} once for the tables.`,
    );
  }
  if (withOwner) {
    const plain = cheapest(withOwner.filter((each) => !each.dictionary));
    const best = cheapest(withOwner.filter((each) => each.dictionary));
    if (best.gas <= (1 - LEAST_SAVING) * plain.gas && best.fitShare >= 0.5) {
      caveats.push(
        `If each text is kept with an address, narrow labels with ${describeDictionary(best.dictionary)} ` +
          `pay: ${percent(best.fitShare)} share its slot, for ${percent(1 - best.gas / plain.gas)} less gas ` +
          "than plain text does there.",
      );
    }
  }
  return caveats;
}

function describeDictionary(name: string | undefined): string {
  if (name === "auto") return "each row's best bundled dictionary";
  return name === "trained" ? "a trained dictionary" : `the bundled ${name} dictionary`;
}

function grouped(count: number): string {
  return count.toLocaleString("en-US");
}

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
