import { formatPayload } from "wordbin";
import { byId } from "../dom.js";

/** A camera needs about this many pixels for each square of the code. */
const SQUARE_PIXELS = 3;
const MARGIN_SQUARES = 4;

let latest = 0;

/** Draws the payload's alphanumeric form, and says how large the plain text's code would be. */
export async function showQrCode(text: string, payload: Uint8Array): Promise<void> {
  const turn = ++latest;
  const image = byId<HTMLImageElement>("qr-image");
  const { svg, side = 0, caption } = await draw(text, payload);
  if (turn !== latest) return;
  image.hidden = !svg;
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  byId("qr").style.setProperty("--side", `${SQUARE_PIXELS * (side + 2 * MARGIN_SQUARES)}px`);
  byId("qr-caption").textContent = caption;
}

async function draw(
  text: string,
  payload: Uint8Array,
): Promise<{ svg?: string; side?: number; caption: string }> {
  const qrcode = (await import("qrcode").catch(() => undefined))?.default;
  if (!qrcode) return { caption: "The QR encoder did not load. Reload the page to try again." };
  const sideOf = (content: Parameters<typeof qrcode.create>[0]): number | undefined => {
    try {
      return qrcode.create(content).modules.size;
    } catch {
      // It is empty, or too long for any code.
      return undefined;
    }
  };

  const segments = [{ mode: "alphanumeric" as const, data: formatPayload(payload, "qr") }];
  const side = sideOf(segments);
  if (!side) return { caption: "Too long for a QR code." };
  // Choosing the best modes for a long text takes seconds, and gains little.
  const bytes = new TextEncoder().encode(text);
  const plain = sideOf(bytes.length > 300 ? [{ mode: "byte", data: bytes }] : text);
  return {
    svg: await qrcode.toString(segments, { type: "svg", margin: MARGIN_SQUARES }),
    side,
    caption: `QR code: ${side} × ${side}${plain ? `\nAs plain text: ${plain} × ${plain}` : ""}`,
  };
}
