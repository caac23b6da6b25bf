import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { copyFile, mkdir, readFile, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { Dictionary } from "../codec/dictionary.js";
import { saveDictionary } from "../dictionary/files.js";
import { fileError } from "./errors.js";
import { note, printLines } from "./output.js";

/**
 * Writes a dictionary and prints its path. Payloads may still need a different file that was
 * there, so that one is kept under a name that no loader takes.
 */
export async function installDictionary(path: string, dictionary: Dictionary): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    const previous = existsSync(path) ? await fingerprintOf(path) : undefined;
    const backup = join(dirname(path), `replaced-${previous}-${basename(path)}`);
    const isNewBackup = previous !== undefined && !existsSync(backup);
    if (isNewBackup) await copyFile(path, backup);

    let replaced = false;
    try {
      await saveDictionary(path, dictionary);
      replaced = previous !== undefined && previous !== (await fingerprintOf(path));
    } finally {
      if (isNewBackup && !replaced) await rm(backup);
    }
    if (replaced) note(`The file that was there is kept as ${backup}.`);
  } catch (error) {
    throw fileError("write", path, (error as Error).cause ?? error);
  }
  await printLines([path]);
}

async function fingerprintOf(path: string): Promise<string> {
  return createHash("sha256")
    .update(await readFile(path))
    .digest("hex")
    .slice(0, 8);
}
