// The command line on the built package: piping against the library, memory on long tables, the
// size of QR codes, and how often foreign data is taken for WordBin.
// npm run bench:cli [-- sample.txt...]
import { join } from "node:path";
import { readLines } from "../../sdk/cli/input/text-file.js";
import { printDetection } from "./cli/detection.js";
import { printPiping, printTables } from "./cli/processes.js";
import { printQrSizes } from "./cli/qr.js";

const paths = process.argv.slice(2);
if (paths.length === 0) paths.push(join(import.meta.dirname, "sample.txt"));
const lines = (await Promise.all(paths.map((path) => readLines(path)))).flat();

printPiping(lines);
printTables(lines);
printQrSizes(lines);
await printDetection(lines);
