// Retakes the README's picture: npx hardhat build && npx tsx examples/playground/screenshot.ts
import { join } from "node:path";
import { findChromium, launchChromium } from "./tools/chromium.js";
import { bundlePage } from "./tools/bundle.js";
import { serveSite } from "./tools/serve.js";

const executable = findChromium();
if (!executable) throw new Error("Put chromium on PATH, or set CHROMIUM_PATH.");

const server = await serveSite(await bundlePage(), 0);
const browser = await launchChromium(executable);
try {
  const page = await browser.newPage({
    viewport: { width: 1120, height: 900 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(server.url);
  await page.locator("#qr-image").waitFor();
  const encoder = await page.locator("#encode").boundingBox();
  if (!encoder) throw new Error("The page shows no encoder.");
  await page.screenshot({
    path: join(import.meta.dirname, "../../docs/playground.png"),
    fullPage: true,
    clip: { x: 0, y: 0, width: 1120, height: Math.floor(encoder.y + encoder.height) + 19 },
  });
} finally {
  await browser.close();
  server.close();
}
