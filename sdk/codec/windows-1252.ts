/** What Windows-1252 makes of the bytes 80 to 9f. Its other bytes are the same as Latin-1's. */
const HIGH_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Turns a byte string into the text that those bytes mean in Windows-1252. */
export function fromWindows1252(byteString: string): string {
  return byteString.replace(/[\x80-\x9f]/g, (byte) => HIGH_CHARACTERS[byte.charCodeAt(0) - 0x80]);
}

/** The reverse, or `undefined` if the text has a character that is in neither that nor Latin-1. */
export function toWindows1252(text: string): string | undefined {
  const byteString = text.replace(/[^\0-\xff]/g, (character) => {
    const at = HIGH_CHARACTERS.indexOf(character);
    return at === -1 ? character : String.fromCharCode(0x80 + at);
  });
  return /[^\0-\xff]/.test(byteString) ? undefined : byteString;
}
