import { Command } from "commander";
import { MAX_PIECES, REQUIRED_COUNT } from "../../codec/packed/piece.js";
import { nextSteps } from "../estimate/steps.js";
import { listSource } from "../input/download.js";
import { encodingOption, wholeNumber } from "../options.js";
import { clearProgress, countReporter, printLines, progressReporter, toJson } from "../output.js";
import { type TableFlags, withTableOptions } from "../tables/options.js";

interface EstimateFlags extends TableFlags {
  rows?: number;
  size?: number;
  json?: boolean;
}

export function estimateCommand(): Command {
  const command = new Command("estimate")
    .description("say what WordBin would save on your data, and whether it is worth it")
    .argument(
      "<data>",
      "a list, a table or a metadata folder, as a path or a URL; - is standard input",
    )
    .option(
      "--rows <count>",
      "how many rows you will write in all (default: as many as there are)",
      wholeNumber(1, 1e12),
    )
    .option(
      "--size <pieces>",
      "the most pieces of the trained dictionary, as for train",
      wholeNumber(REQUIRED_COUNT, MAX_PIECES),
    )
    .option("--json", "print one JSON object")
    .addOption(encodingOption());
  return withTableOptions(command).action(run);
}

async function run(data: string, flags: EstimateFlags): Promise<void> {
  const [{ openTable }, { estimate }, { estimateLines }] = await Promise.all([
    import("../tables/open.js"),
    import("../../estimate/estimate.js"),
    import("../estimate/report.js"),
  ]);
  const source = listSource(data, flags.encoding);
  const table = await openTable(source, flags, { isList: true });
  const result = await estimate(table, {
    rows: flags.rows,
    size: flags.size,
    keepsAllColumns: flags.columns !== undefined,
    onRows: countReporter("Rows read:"),
    onProgress: progressReporter("Training"),
  });
  clearProgress();
  const next = nextSteps(result, table, source.path, flags);
  await printLines(flags.json ? [toJson({ ...result, next })] : estimateLines(result, next));
}
