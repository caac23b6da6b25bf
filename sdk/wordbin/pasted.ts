// Undoes what databases, URLs, spreadsheets and source code do to a payload's string.
import { byteToHex } from "../codec/bytes.js";
import { type Form, readForms, type StringFormat, unwrap } from "./forms.js";

/** Quotes of any kind, a spreadsheet's text mark, and the comma after an item of a list. */
const SURROUNDINGS = /^(?:hex|x|=)?["'`“”‘’]\s*|(?:["'`“”‘’]|["'`“”‘’]?[,;])$/gi;
/** Bytes as `\x96a0`, `\x96\xa0`, `96:a0`, `96-a0`, `[0x96, 0xa0]` or `<Buffer 96 a0>`. */
const POSTGRES_HEX = /^\\{1,2}x([0-9a-f]+)$/i;
const LISTED_BYTES = /^(?:(?:\\x|0x)?[0-9a-f]{2}(?:[:,-] ?| |(?=\\x)|$))+$/i;
/** Bytes in decimal, as `[150, 160]`, or as a console shows a Uint8Array. */
const NUMBERED_BYTES = /^(?:Uint8Array\(\d+\) ?)?\[ *(\d{1,3}(?:, *\d{1,3})+) ?\]$/;

/** The forms of each other string that the input may have been before it was pasted. */
export function repairedForms(input: string, formats: readonly StringFormat[]): Form[] {
  const formsOf = (text: string, only: StringFormat[], repair: Form["repair"]): Form[] =>
    readForms(
      text,
      only.filter((format) => formats.includes(format)),
    ).flatMap((form) => (form.bytes.length > 1 ? { ...form, repair } : []));

  const plain = unwrap(input);
  const bare = plain.replace(/[\u00ad\u200b-\u200f\u2060]/g, "").replace(SURROUNDINGS, "");
  const text = percentDecoded(bare);
  const list = text.replace(/^(?:<Buffer|[[{]) ?| ?[>\]}]$/g, "");
  const digits = LISTED_BYTES.test(list)
    ? list.replace(/\\x|0x|[:, -]/gi, "")
    : POSTGRES_HEX.exec(text)?.[1];
  const spellings = [digits, hexOfNumbers(text)].filter(
    (each): each is string => each !== undefined && each !== plain.replaceAll(" ", ""),
  );
  if (spellings.length > 0) return spellings.flatMap((each) => formsOf(each, ["hex"], "spelling"));

  // A query string's `+` is read as a space. At the end, trimming would take it for none.
  const spaced = [text, ...(/^[^\s].* $/.test(input) ? [input] : [])].filter((each) =>
    each.includes(" "),
  );
  return [
    ...(text === plain ? [] : formsOf(text, ["hex", "base58", "base64", "qr"], "spelling")),
    ...spaced.flatMap((each) => formsOf(each.replaceAll(" ", "+"), ["base64"], "spaces")),
  ];
}

function hexOfNumbers(text: string): string | undefined {
  const numbers = NUMBERED_BYTES.exec(text)?.[1].split(",").map(Number);
  return numbers?.every((number) => number < 256) ? numbers.map(byteToHex).join("") : undefined;
}

/** Twice, for a link that was itself put in a link. */
function percentDecoded(text: string): string {
  const once = (each: string): string =>
    each.replace(/%([2-7][0-9a-f])/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  return once(once(text));
}
