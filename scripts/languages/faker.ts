import { cached } from "./cached.js";
import { loadModule } from "./packages.js";

type Locales = Record<string, Record<string, Record<string, unknown> | undefined> | undefined>;

/** Where Faker's name for a locale is not CLDR's. */
const LOCALES: Readonly<Record<string, string>> = {
  ...{ zh: "zh_CN", "zh-Hant": "zh_TW", pt: "pt_BR", id: "id_ID", bn: "bn_BD", cs: "cs_CZ" },
  ...{ ka: "ka_GE", ta: "ta_IN", no: "nb_NO", yo: "yo_NG" },
};

/** Faker's lists of people's names and of places, each list apart. */
export function properNames(locale: string): string[][] {
  const { person, location } = allLocales()[LOCALES[locale] ?? locale] ?? {};
  // Its Thai surnames are a few halves, joined in every way.
  const surnames = locale === "th" ? [] : person?.last_name;
  return [person?.first_name, surnames, [location?.city_name, location?.state]].map(stringsIn);
}

const allLocales = cached(() => loadModule<{ allLocales: Locales }>("@faker-js/faker").allLocales);

function stringsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}
