/** Markdown that also lines up in a terminal: names to the left, figures to the right. */
export function printTable(heading: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = heading.map((title, at) =>
    Math.max(title.length, ...rows.map((row) => row[at].length)),
  );
  const rule = widths.map((width, at) => (at === 0 ? "-" : ":").padStart(width, "-"));
  for (const row of [heading, rule, ...rows]) {
    const cells = row.map((cell, at) =>
      at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]),
    );
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}
