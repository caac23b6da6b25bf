import { hasFile, readJson } from "./packages.js";

/** What Unicode's CLDR calls the things that emoji show, and their keywords. */
export function namesOfThings(locale: string): string[] {
  return stringsIn(`cldr-annotations-full/annotations/${locale}/annotations.json`);
}

/** What it calls countries and languages. */
export function namesOfPlaces(locale: string): string[] {
  return ["territories", "languages"].flatMap((list) =>
    stringsIn(`cldr-localenames-full/main/${locale}/${list}.json`),
  );
}

/** Not every locale has every list. */
function stringsIn(path: string): string[] {
  return hasFile(path) ? leavesOf(readJson(path)) : [];
}

function leavesOf(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Object.entries(value as object).flatMap(([key, inner]) =>
    key === "identity" ? [] : leavesOf(inner),
  );
}
