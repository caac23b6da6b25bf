import { messageOf } from "../../codec/errors.js";
import { CliError } from "../errors.js";
import { note } from "../output.js";
import type { Encoding, TextSource } from "./encodings.js";
import { fileSource } from "./text-file.js";

const MAX_DOWNLOAD_BYTES = 64 * 2 ** 20;
const SILENCE_LIMIT = 30_000;

/** A list at an http(s) URL, or in a file. */
export function listSource(location: string, encoding?: Encoding): TextSource {
  if (!/^https?:\/\//i.test(location)) return fileSource(location, encoding);
  return { name: location, chunks: download(location), encoding };
}

async function* download(url: string): AsyncGenerator<Uint8Array> {
  note(`Downloading ${url}`);
  const controller = new AbortController();
  const silence = setTimeout(
    () => controller.abort(new Error("the server stopped answering")),
    SILENCE_LIMIT,
  );
  try {
    const response = await fetch(url, { signal: controller.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    if (/html/i.test(response.headers.get("content-type") ?? "")) {
      throw new Error("it is an HTML page, not a word list");
    }
    let length = 0;
    for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
      silence.refresh();
      if ((length += chunk.length) > MAX_DOWNLOAD_BYTES) throw new Error("it is over 64 MiB");
      yield chunk;
    }
  } catch (error) {
    throw new CliError(`Cannot download ${url}: ${messageOf((error as Error).cause ?? error)}.`);
  } finally {
    clearTimeout(silence);
  }
}
