import { toByteString } from "../../sdk/codec/bytes.js";
import { codebookOf } from "../../sdk/codec/packed/codebook.js";
import { Kind } from "../../sdk/codec/packed/piece.js";
import { english } from "../../sdk/dictionary/english.js";
import { type Entry, type Weights, weightsOf } from "../builder/weights.js";

/** For mixed text: the English dictionary's words and word parts, as often as their codes imply. */
export function englishTerms(): Weights {
  const { kinds, starts, texts, bits } = codebookOf(english);
  return weightsOf(
    [...kinds].flatMap((kind, index): Entry[] => {
      const text = toByteString(texts.subarray(starts[index], starts[index + 1]));
      if (!/^[A-Za-z]+$/.test(text)) return [];
      return [[kind === Kind.Part ? text : ` ${text}`, 1 / (1 << bits[index])]];
    }),
  );
}
