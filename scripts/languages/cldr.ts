// Words from Unicode's CLDR. Not every locale has every list.
import { hasFile, readJson } from "./packages.js";

type Annotations = Record<string, { default?: string[]; tts?: string[] }>;

/** The rest of the list describes arrows and the signs of mathematics. */
const PICTURE = /^[\u2600-\u2757\ud83c-\ud83e]/;

/** The names and keywords of the things that emoji show. */
export function namesOfThings(locale: string): string[] {
  const path = `cldr-annotations-full/annotations/${locale}/annotations.json`;
  if (!hasFile(path)) return [];
  const { annotations = {} } = readJson<{ annotations: { annotations?: Annotations } }>(
    path,
  ).annotations;
  return Object.entries(annotations).flatMap(([symbol, names]) =>
    PICTURE.test(symbol) ? Object.values(names).flat() : [],
  );
}

export function namesOfCountries(locale: string): string[] {
  const path = `cldr-localenames-full/main/${locale}/territories.json`;
  if (!hasFile(path)) return [];
  type Names = { localeDisplayNames: { territories: Record<string, string> } };
  const { main } = readJson<{ main: Record<string, Names> }>(path);
  return Object.values(main[locale].localeDisplayNames.territories);
}
