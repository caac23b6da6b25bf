import { element } from "./dom.js";

/** Characters that show nothing or reorder their neighbours. A joiner inside an emoji may stay. */
const UNSEEN =
  /((?!(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)\u200d\p{Extended_Pictographic})[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u00a0])/u;

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Anyone's text, isolated from the text around it, with its unseen characters spelled out. */
export function visible(text: string): HTMLElement {
  const shown = element("bdi", "");
  // `split` puts what the pattern captured at the odd indexes.
  for (const [at, part] of text.split(UNSEEN).entries()) {
    shown.append(at % 2 === 0 ? part : element("span", "unseen", nameOf(part)));
  }
  return shown;
}

function nameOf(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).padStart(2, "0");
  if (hex.length > 2) return `U+${hex.toUpperCase().padStart(4, "0")}`;
  return ESCAPES[character] ?? `\\x${hex}`;
}
