import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { artifacts } from "hardhat";
import type { LocalChain } from "../page/settings.js";

/** The page's files by name. They refer to each other by relative URL only. */
export type Site = Map<string, string>;

const PAGE = join(import.meta.dirname, "../page");

/** Builds the page. With no local chain, it offers only a browser wallet. */
export async function bundlePage(localChain?: LocalChain): Promise<Site> {
  const { bytecode } = await artifacts.readArtifact("WordBinNFT");
  const { outputFiles } = await build({
    absWorkingDir: PAGE,
    entryPoints: {
      main: "main.ts",
      style: "style.css",
      "table-worker": "table/worker.ts",
      "train-worker": "train/worker.ts",
    },
    tsconfig: "../tsconfig.json",
    define: {
      BUILD_LOCAL_CHAIN: JSON.stringify(localChain ?? null),
      BUILD_NFT_BYTECODE: JSON.stringify(bytecode),
    },
    bundle: true,
    // Keeps ethers and each language in files of their own, which are fetched when needed.
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    // Escapes would double the size of most languages.
    charset: "utf8",
    outdir: "site",
    write: false,
  });

  const site: Site = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const html = await readFile(join(PAGE, "index.html"), "utf8");
  const allowChain = localChain ? `connect-src ${localChain.url}` : "$&";
  return site.set("index.html", html.replace("connect-src 'none'", allowChain));
}
