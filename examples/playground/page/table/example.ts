const KINDS = ["Iron Sword", "Oak Staff", "Silver Dagger", "Hunting Bow", "War Hammer"];
const POWERS = ["of the North", "of Fire", "of the Lost King", "of Winter", "of Good Fortune", ""];
const HATS = ["Wizard Hat", "Golden Crown", "", "Leather Hood", "Steel Helmet", "Straw Hat", ""];
const HOMES = ["Misty Mountains", "Old Harbor", "Dark Forest", "Royal Garden"];

/** An invented collection, as a spreadsheet would save it. */
export function exampleTable(): string {
  const rows = Array.from({ length: 60 }, (_, at) => {
    const pick = (values: string[]): string => values[at % values.length];
    return [at + 1, pick(HATS), `${pick(KINDS)} ${pick(POWERS)}`.trim(), pick(HOMES)].join();
  });
  return ["ID,Hat,Weapon,Home", ...rows].join("\n");
}
