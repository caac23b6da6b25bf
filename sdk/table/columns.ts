import { type ColumnChoice, MAX_COLUMNS, TableError } from "./table.js";

const MOST_LISTED = 40;

/** Names match whatever their case, spacing and Unicode form, unless one matches exactly. */
export function findColumn(names: readonly string[], wanted: string): number {
  const exact = names.indexOf(wanted);
  return exact !== -1 ? exact : names.map(loosely).indexOf(loosely(wanted));
}

/** The positions among `names` of the columns to read. */
export function chooseColumns(
  source: string,
  names: readonly string[],
  { columns, skip = [], keep = [] }: ColumnChoice,
  defaults: readonly number[] = [...names.keys()],
): number[] {
  const positionOf = (wanted: string): number => {
    const at = findColumn(names, wanted);
    if (at !== -1 && names.lastIndexOf(names[at]) !== at) {
      const numbers = names.flatMap((name, each) => (name === names[at] ? each + 1 : []));
      throw new TableError(
        `${source} has several columns named "${wanted}". Give a number: ${numbers.join(" or ")}.`,
      );
    }
    if (at !== -1) return at;
    if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length) return Number(wanted) - 1;
    throw new TableError(`${source} has no column "${wanted}". It has: ${listed(names)}.`);
  };
  const [kept, skipped] = [keep.map(positionOf), skip.map(positionOf)];
  const chosen = (columns?.map(positionOf) ?? defaults.filter((at) => !kept.includes(at))).filter(
    (at) => !skipped.includes(at),
  );
  if (chosen.length === 0) throw new TableError(`No column of ${source} is left to read.`);
  return [...kept, ...chosen];
}

/** The first two names that differ only in case, spacing or Unicode form. */
export function lookAlikes(names: readonly string[]): [string, string] | undefined {
  const loose = names.map(loosely);
  const second = loose.findIndex((name, at) => loose.indexOf(name) !== at);
  return second === -1 ? undefined : [names[loose.indexOf(loose[second])], names[second]];
}

export function checkWidth(source: string, width: number): void {
  if (width > MAX_COLUMNS) throw new TableError(`${source} has over ${MAX_COLUMNS} columns.`);
}

export function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return names.slice(0, MOST_LISTED).join(", ") + more;
}

function loosely(name: string): string {
  return name.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}
