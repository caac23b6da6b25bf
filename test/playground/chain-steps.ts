import type { Page } from "playwright-core";
import { press, shows, textsOf } from "./browser.js";

export async function send(page: Page, text, button) {
  await page.fill("#outgoing", text);
  await press(page, button);
}

/** Accepts the cost that a line states, waits for the outcome, and returns that cost. */
export async function accept(page: Page, line, outcome) {
  await shows(page, line, "The page will");
  const stated = /(\d+) transactions? and about ([\d,]+) gas: [\d.]+ of the chain's coin/;
  const [, transactions, gas] = stated.exec(await page.textContent(line));
  await press(page, "Go ahead");
  await shows(page, line, outcome);
  return { transactions: Number(transactions), gas: Number(gas.replaceAll(",", "")) };
}

export async function setTraits(page: Page, traits) {
  while (await page.locator("#traits li").count()) await press(page, "Remove trait 1");
  for (const [at, [type, value]] of Object.entries(traits).entries()) {
    await press(page, "Add a trait");
    await page.keyboard.insertText(type);
    await page.getByLabel(`Value of trait ${at + 1}`).fill(value);
  }
}

/** The token on the page, with the text in its picture once the browser has drawn it. */
export async function shownToken(page: Page) {
  await shows(page, "#mint-status", "Minted token");
  const drawn = await page.locator("img#token-image").evaluate(async (image) => {
    await image.decode();
    const bytes = Uint8Array.from(atob(image.src.split(",")[1]), (each) => each.charCodeAt(0));
    const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml");
    return svg.documentElement.textContent;
  });
  const [types, values] = [await textsOf(page, "#token dt"), await textsOf(page, "#token dd")];
  const traits = Object.fromEntries(types.map((type, at) => [type, values[at]]));
  return { name: await page.textContent("#token-name"), traits, drawn };
}
