import { grouped } from "../../../sdk/cli/output.js";
import { printTable } from "../table.js";

/** Figures by operation and then by method, such as `costs.store.string`. */
export type Costs = Record<string, Record<string, number>>;

/** Gas to the unit, and small figures, which are bytes or shares, to three digits. */
export function meanOf(all: readonly Costs[]): Costs {
  const means = structuredClone(all[0]);
  for (const [operation, methods] of Object.entries(means)) {
    for (const method in methods) {
      const mean = all.reduce((sum, costs) => sum + costs[operation][method], 0) / all.length;
      methods[method] = mean < 100 ? Number(mean.toPrecision(3)) : Math.round(mean);
    }
  }
  return means;
}

/** A table for each operation, with a row for each name. */
export function printCosts(titles: Record<string, string>, rows: Record<string, Costs>): void {
  for (const [operation, title] of Object.entries(titles)) {
    printTable(
      [title, ...Object.keys(Object.values(rows)[0][operation])],
      Object.entries(rows).map(([name, costs]) => [
        name,
        ...Object.values(costs[operation]).map(grouped),
      ]),
    );
  }
}
