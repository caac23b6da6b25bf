// Base45 (RFC 9285), whose digits are the characters of a QR code's alphanumeric mode. Two bytes
// make three digits, the lowest first, and a last odd byte makes two.
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";

export function toBase45(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 2) {
    const isPair = at + 1 < bytes.length;
    let value = isPair ? (bytes[at] << 8) | bytes[at + 1] : bytes[at];
    for (let count = isPair ? 3 : 2; count > 0; count--, value = Math.floor(value / 45)) {
      text += DIGITS[value % 45];
    }
  }
  return text;
}

/** A stray character, a lone digit or a group that overflows does not write back the same. */
export function fromBase45(text: string): Uint8Array | undefined {
  const bytes = Uint8Array.from(
    (text.match(/.{2,3}/g) ?? []).flatMap((group) => {
      const value = [...group].reduceRight((sum, digit) => 45 * sum + DIGITS.indexOf(digit), 0);
      return group.length === 3 ? [value >> 8, value] : [value];
    }),
  );
  return toBase45(bytes) === text ? bytes : undefined;
}
