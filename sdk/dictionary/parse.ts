import { fromUtf8, hasLoneSurrogate, isBytes } from "../codec/bytes.js";
import { isId } from "../codec/classic/token.js";
import type { ClassicDictionary, Dictionary, PackedDictionary } from "../codec/dictionary.js";
import { DictionaryError, messageOf } from "../codec/errors.js";
import { isClassicVersion } from "../codec/header.js";
import { codebookOf } from "../codec/packed/codebook.js";
import { checksumOf } from "./checksum.js";

type Fields = Record<string, unknown>;

/**
 * Checks a dictionary file, packed or classic, and returns the dictionary. It takes the file's
 * text, its bytes, or its parsed JSON. To save a dictionary, write `JSON.stringify(dictionary)`.
 *
 * @example
 * const dictionary = parseDictionary(await (await fetch("/labels.json")).text());
 * @throws {DictionaryError} naming the damage.
 */
export function parseDictionary(file: string | Uint8Array | object): Dictionary {
  const data = typeof file === "string" || isBytes(file) ? parseJson(file) : file;
  if (isFields(data) && ("format" in data || "pieces" in data)) return checkPacked(data);
  if (isFields(data) && "words" in data) return checkClassic(data);
  throw new DictionaryError('Not a WordBin dictionary: it has neither "pieces" nor "words".');
}

function parseJson(file: string | Uint8Array): unknown {
  const text = typeof file === "string" ? file : textOf(file);
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    const fault = text.trim() === "" ? "empty" : `cut short or not JSON (${messageOf(error)})`;
    throw new DictionaryError(`The dictionary file is ${fault}.`, { cause: error });
  }
}

/** Windows shells save redirected output as UTF-16. */
function textOf(bytes: Uint8Array): string {
  const isLittleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
  if (isLittleEndian || (bytes[0] === 0xfe && bytes[1] === 0xff)) {
    const units = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return Array.from({ length: bytes.length >> 1 }, (_, at) =>
      String.fromCharCode(units.getUint16(2 * at, isLittleEndian)),
    ).join("");
  }
  const text = fromUtf8(bytes);
  if (text === undefined) throw new DictionaryError("The dictionary file is not UTF-8.");
  return text;
}

function checkPacked({
  format,
  formatVersion,
  header,
  description,
  checksum,
  pieces,
}: Fields): PackedDictionary {
  if (format !== "wordbin-packed") throw damaged('its "format" is not "wordbin-packed"');
  if (formatVersion !== 1) {
    throw new DictionaryError(
      `The dictionary's "formatVersion" is ${JSON.stringify(formatVersion)}, and this release reads 1. ` +
        "A newer wordbin may read it.",
    );
  }
  if (typeof header !== "string") throw damaged('it has no "header"');
  if (!isFields(pieces) || !Object.values(pieces).every((row) => typeof row === "string")) {
    throw damaged('its "pieces" must map code lengths to strings');
  }
  const content = { header, pieces: { ...pieces } as Record<string, string> };
  if (checksum !== checksumOf(content)) throw damaged("its checksum does not match its content");

  const dictionary: PackedDictionary = {
    format,
    formatVersion,
    header,
    description: typeof description === "string" ? description : "",
    checksum,
    pieces: content.pieces,
  };
  codebookOf(dictionary);
  return dictionary;
}

function checkClassic({ version, description, words }: Fields): ClassicDictionary {
  if (!isClassicVersion(version))
    throw damaged('its "version" must be a whole number from 1 to 127');
  if (!isFields(words)) throw damaged('its "words" must map IDs to lists of words');
  const ids = Object.keys(words);
  if (ids.length === 0) throw damaged("it has no words");
  for (const id of ids) {
    if (!isId(id)) {
      throw damaged(
        `${JSON.stringify(id.slice(0, 20))} is not an ID of 2 to 4 bytes in lower-case hex`,
      );
    }
    const entry = words[id];
    const word: unknown = Array.isArray(entry) ? entry[0] : undefined;
    if (typeof word !== "string" || word === "" || hasLoneSurrogate(word)) {
      throw damaged(`ID ${id} must have a list that holds its word`);
    }
  }
  return {
    version,
    description: typeof description === "string" ? description : "",
    words: words as ClassicDictionary["words"],
  };
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function damaged(fault: string): DictionaryError {
  return new DictionaryError(`The dictionary is damaged: ${fault}.`);
}
