import { dictionaries } from "./fixtures.js";
import { Reference } from "./reference.js";

/** For each format, payloads whose texts have 16,384 and 16,385 bytes. */
export function limitCases() {
  const words = Array(1820).fill("_mushroom");
  const packed = (last) => new Reference(dictionaries.bip39).assemble("00", [...words, last]);
  const classic = (lastLength) =>
    `01fffe7f${"61".repeat(16_382)}ff0${lastLength}${"62".repeat(lastLength)}`;
  return [
    {
      format: "stored",
      dictionary: "v1",
      longest: `94${"61".repeat(16_384)}`,
      tooLong: `94${"61".repeat(16_385)}`,
    },
    { format: "packed", dictionary: "bip39", longest: packed("_able"), tooLong: packed("_about") },
    { format: "classic", dictionary: "v1", longest: classic(1), tooLong: classic(2) },
  ];
}
