import { createHash } from "node:crypto";
import { getAddress } from "ethers";
import { grouped } from "../../../sdk/cli/output.js";
import { WordBin } from "../../../sdk/index.js";
import { printTable } from "../table.js";

const HASH_COUNT = 20_000;

/** None of the inputs is a payload, so each reading is a false one. */
export async function printDetection(lines: readonly string[]): Promise<void> {
  const hashes = Array.from({ length: HASH_COUNT }, (_, at) =>
    createHash("sha256").update(String(at)).digest("hex"),
  );
  const inputs = {
    Lines: lines,
    "Their distinct words": [...new Set(lines.flatMap((line) => line.match(/\w+/g) ?? []))],
    Addresses: hashes.map((hash) => `0x${hash.slice(0, 40)}`),
    "Addresses with a checksum": hashes.map((hash) => getAddress(hash.slice(0, 40))),
    "Numbers of 1 to 10 bytes, as words": hashes.map(
      (hash, at) => `0x${hash.slice(0, 1 + (at % 20)).padStart(64, "0")}`,
    ),
    Hashes: hashes.map((hash) => `0x${hash}`),
  };
  const wordbin = new WordBin();
  const rows: string[][] = [];
  for (const [name, each] of Object.entries(inputs)) {
    let taken = 0;
    for (const input of each) taken += Number((await wordbin.decode(input)).isWordBin);
    rows.push([name, grouped(each.length), `${((100 * taken) / each.length).toFixed(2)}%`]);
  }
  printTable(["Foreign data", "Inputs", "Taken for WordBin"], rows);
}
