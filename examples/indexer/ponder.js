// Ponder's command line, with its telemetry off and a default for the schema that `start` requires.
import { existsSync, readFileSync } from "node:fs";

const settings = existsSync(".env.local") ? readFileSync(".env.local", "utf8") : "";
if (!/^DATABASE_SCHEMA=/m.test(settings)) process.env.DATABASE_SCHEMA ??= "wordbin";
process.env.PONDER_TELEMETRY_DISABLED = "true";

await import("./node_modules/ponder/dist/esm/bin/ponder.js");
