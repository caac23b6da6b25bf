import QRCode from "qrcode";
import { english } from "../../../sdk/dictionary/english.js";
import { encode, formatPayload } from "../../../sdk/index.js";
import { printTable } from "../table.js";

const MOST_LINES = 3000;
const LENGTHS: [name: string, least: number, most: number][] = [
  ["Up to 14 bytes", 0, 14],
  ["15 to 31", 15, 31],
  ["32 and more", 32, 2000],
];

/** The mean side in modules, at level M, with the encoder choosing its modes for each string. */
export function printQrSizes(lines: readonly string[]): void {
  const stride = Math.ceil(lines.length / MOST_LINES);
  const sample = lines.filter((_, at) => at % stride === 0);
  const sideOf = (text: string): number =>
    QRCode.create(text, { errorCorrectionLevel: "M" }).modules.size;
  const rows = LENGTHS.flatMap(([name, least, most]) => {
    const texts = sample.filter(
      (text) => Buffer.byteLength(text) >= least && Buffer.byteLength(text) <= most,
    );
    if (texts.length === 0) return [];
    const [plain, ...forms] = [
      texts,
      ...(["qr", "base64url", "hex"] as const).map((format) =>
        texts.map((text) => formatPayload(encode(english, text), format)),
      ),
    ].map((strings) => strings.map(sideOf));
    const mean = (sides: number[]): string =>
      (sides.reduce((sum, side) => sum + side) / sides.length).toFixed(1);
    const area = (sides: number[]): number => sides.reduce((sum, side) => sum + side ** 2, 0);
    return [[name, mean(plain), ...forms.map(mean), (area(forms[0]) / area(plain)).toFixed(2)]];
  });
  printTable(["Text", "Plain", "qr", "base64url", "hex", "Area of qr over plain"], rows);
}
