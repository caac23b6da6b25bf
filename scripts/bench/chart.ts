import type { Measurement } from "./measure.js";

/** One file's results: the codecs to draw, WordBin last. */
export interface ChartGroup {
  readonly name: string;
  readonly bars: readonly Measurement[];
}

const COLUMNS = 4;
const PANEL_WIDTH = 210;
const MARGIN = 20;
const HEADING_HEIGHT = 60;
const PANEL_TITLE_HEIGHT = 26;
const ROW_HEIGHT = 19;
const BAR_HEIGHT = 13;
const LABEL_WIDTH = 62;
const LONGEST_BAR = 105;
const LONGEST_NAME = 26;

const INK = "#1f2328";
const MUTED_INK = "#59636e";
const PEER_FILL = "#b6bec8";
const OUR_FILL = "#0969da";

/** One panel of bars for each file. It has its own background, so it reads on a dark page too. */
export function sizeChart(groups: readonly ChartGroup[]): string {
  const panelHeight = PANEL_TITLE_HEIGHT + ROW_HEIGHT * (groups[0].bars.length + 1);
  const width = 2 * MARGIN + PANEL_WIDTH * Math.min(COLUMNS, Math.max(2, groups.length));
  const height = HEADING_HEIGHT + panelHeight * Math.ceil(groups.length / COLUMNS);
  const title = "Mean bytes a line";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${MUTED_INK}">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="${MARGIN}" y="28" font-size="16" font-weight="bold" fill="${INK}">${title}</text>`,
    `<text x="${MARGIN}" y="46">Shorter is better. Each panel has its own scale.</text>`,
    ...groups.flatMap((group, at) => {
      const x = MARGIN + PANEL_WIDTH * (at % COLUMNS);
      const y = HEADING_HEIGHT + panelHeight * Math.floor(at / COLUMNS);
      return [`<g transform="translate(${x} ${y})">`, ...panel(group), "</g>"];
    }),
    "</svg>\n",
  ].join("\n");
}

function panel({ name, bars }: ChartGroup): string[] {
  const longest = Math.max(...bars.map(({ mean }) => mean));
  const title = escapeXml([...name].slice(0, LONGEST_NAME).join(""));
  return [
    `<text y="16" font-size="13" font-weight="bold" fill="${INK}">${title}</text>`,
    ...bars.flatMap(({ codec, mean }, row) => {
      const ours = row === bars.length - 1;
      const top = PANEL_TITLE_HEIGHT + row * ROW_HEIGHT;
      const length = Math.round((LONGEST_BAR * mean) / longest);
      const text = `y="${top + BAR_HEIGHT - 2}"${ours ? ` font-weight="bold" fill="${INK}"` : ""}`;
      return [
        `<text ${text}>${codec}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${top}" width="${length}" height="${BAR_HEIGHT}" rx="2" fill="${ours ? OUR_FILL : PEER_FILL}"/>`,
        `<text x="${LABEL_WIDTH + length + 4}" ${text}>${mean.toFixed(1)}</text>`,
      ];
    }),
  ];
}

function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
