import { RACES } from "../races.mjs";
import { shown } from "./tables.mjs";

const WIDTH = 760;
const LABELS = 230;
const LONGEST_BAR = 450;
const ROW = 22;
const COLOURS = { peer: "#8c959f", duckdb: "#8c959f", floor: "#d0d7de" };
const OURS = "#0969da";

/** An SVG of the orders CSV race, one panel for each runtime on one scale. */
export function chart(medians, runtimes) {
  const entries = medians.filter(({ race }) => race === "csv");
  const scale = LONGEST_BAR / Math.max(...entries.map(({ time }) => time));
  const parts = [];
  let y = 8;
  for (const runtime of runtimes) {
    parts.push(
      `<text x="12" y="${y +=
        ROW}" font-weight="600">${RACES.csv.title}, 1M rows, on ${runtime} (shorter is faster)</text>`,
    );
    y += 4;
    for (
      const { label, role, time } of entries.filter((entry) => entry.runtime === runtime).sort((a, b) =>
        a.time - b.time
      )
    ) {
      const length = Math.round(time * scale);
      parts.push(
        `<text x="${LABELS - 8}" y="${y += ROW}" text-anchor="end">${label}</text>`,
        `<rect x="${LABELS}" y="${y - 12}" width="${length}" height="15" fill="${COLOURS[role] ?? OURS}" />`,
        `<text x="${LABELS + length + 6}" y="${y}">${shown(time)} ms</text>`,
      );
    }
    y += 14;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff" />
${parts.join("\n")}
</svg>
`;
}
