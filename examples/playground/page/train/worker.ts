import { type Dictionary, encode, parseDictionary, trainDictionary } from "wordbin";
import { entriesOf } from "../../../../sdk/dictionary/entries.js";
import { listed } from "../../../../sdk/table/columns.js";
import { isMetadata, openTable, type Upload } from "../files/open-table.js";
import { isDictionaryFile, textOf } from "../files/text.js";
import { counted } from "../format.js";
import { type Report, serveJob } from "../job-worker.js";
import { forThisPage } from "../table/wording.js";

export interface Trained {
  dictionary: Dictionary;
  summary: string;
}

async function dictionaryFrom(upload: Upload, report: Report): Promise<Trained> {
  const { files } = upload;
  if (!isMetadata(upload) && (await Promise.all(files.map(isDictionaryFile))).includes(true)) {
    if (files.length > 1) throw new Error("Choose lists, or one dictionary file by itself.");
    const dictionary = parseDictionary(await textOf(files[0]));
    return { dictionary, summary: `Loaded ${files[0].name}.` };
  }

  let texts: string[] = [];
  const notes: string[] = [];
  const parts = isMetadata(upload) ? [upload] : files.map((file) => ({ ...upload, files: [file] }));
  for (const part of parts) texts = texts.concat(await entriesIn(part, notes));
  const dictionary = await trainDictionary(texts, {
    onProgress: (progress) => report({ doing: "Training…", progress }),
  });

  const meanLength = (bytesOf: (text: string) => Uint8Array): string =>
    (texts.reduce((sum, text) => sum + bytesOf(text).length, 0) / texts.length).toFixed(1);
  const utf8 = new TextEncoder();
  const summary =
    `Trained on ${counted(texts.length, "text")}: ${meanLength((text) => utf8.encode(text))} bytes ` +
    `each become ${meanLength((text) => encode(dictionary, text))}. New text will take more.`;
  return { dictionary, summary: [summary, ...notes].join(" ") };
}

async function entriesIn(upload: Upload, notes: string[]): Promise<string[]> {
  const { name, columns, batches } = await openTable(upload);
  // A list can be taken for a table, and lose its first line as a header.
  if (columns.join() !== "text") notes.push(`${name} is read as a table of ${listed(columns)}.`);
  const texts: string[] = [];
  for await (const batch of batches) for (const { cells } of batch) texts.push(...cells);
  return entriesOf(name, texts);
}

serveJob(dictionaryFrom, forThisPage);
