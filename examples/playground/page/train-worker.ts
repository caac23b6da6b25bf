// Trains off the main thread, so the page stays usable and the work can be cancelled.
import { type Dictionary, encode, parseDictionary, trainDictionary } from "wordbin";
import { counted } from "./format.js";
import { entriesIn, textOfFile } from "./list-file.js";

export interface Trained {
  dictionary: Dictionary;
  summary: string;
}

export type TrainerMessage = { progress: number } | { error: string } | Trained;

function report(message: TrainerMessage): void {
  self.postMessage(message);
}

async function dictionaryFrom(files: File[]): Promise<Trained> {
  let lines: string[] = [];
  for (const file of files) {
    const text = textOfFile(file.name, new Uint8Array(await file.arrayBuffer()));
    if (/\.json$/i.test(file.name)) {
      if (files.length > 1) throw new Error("Choose lists, or one dictionary file by itself.");
      return { dictionary: parseDictionary(text), summary: `Loaded ${file.name}.` };
    }
    lines = lines.concat(entriesIn(file.name, text));
  }
  const dictionary = await trainDictionary(lines, {
    onProgress: (progress) => report({ progress }),
  });

  const meanLength = (bytesOf: (line: string) => Uint8Array): string =>
    (lines.reduce((sum, line) => sum + bytesOf(line).length, 0) / lines.length).toFixed(1);
  const utf8 = new TextEncoder();
  const summary =
    `Trained on ${counted(lines.length, "line")}: ${meanLength((line) => utf8.encode(line))} bytes ` +
    `a line become ${meanLength((line) => encode(dictionary, line))}. New text will take more.`;
  return { dictionary, summary };
}

self.onmessage = ({ data }: MessageEvent<File[]>): void => {
  dictionaryFrom(data).then(report, (error: Error) => report({ error: error.message }));
};
