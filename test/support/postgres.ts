import { execFileSync } from "node:child_process";
import { chownSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, serve } from "./processes.js";

const DEBIAN_FOLDER = "/usr/lib/postgresql";

/** A port that was free a moment ago. */
export async function freePort() {
  const { url, close } = await serve(() => {});
  close();
  return new URL(url).port;
}

/** A cluster of its own in a scratch folder, on the loopback. Debian keeps its programs off the path. */
export async function startPostgres() {
  const version = existsSync(DEBIAN_FOLDER) && readdirSync(DEBIAN_FOLDER).sort().at(-1);
  const folder = scratchFolder();
  // Postgres refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "postgres"]));
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program: string, ...args: string[]) =>
    execFileSync(version ? join(DEBIAN_FOLDER, version, "bin", program) : program, args, {
      ...user,
      cwd: folder,
      encoding: "utf8",
    });

  const port = await freePort();
  const url = `postgresql://postgres@127.0.0.1:${port}/postgres`;
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
  run("initdb", "-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale", "C.UTF-8");
  run("pg_ctl", "start", "-D", "data", "-l", "log", "-o", settings);
  return {
    url,
    query: (sql: string) => run("psql", url, "-Atc", sql).trim(),
    close: () => run("pg_ctl", "stop", "-D", "data", "-m", "immediate"),
  };
}
