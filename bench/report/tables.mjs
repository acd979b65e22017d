import { RACES } from "../races.mjs";
import { BARS } from "./bars.mjs";

const table = (head, rows) =>
  [head, head.map((_, index) => index === 0 ? "---" : "---:"), ...rows].map((
    cells,
  ) => `| ${cells.join(" | ")} |`).join("\n");

export const shown = (value) => value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 1 : 0 });

/** `medians` has one entry for each runtime, race and entrant. */
export function goalsTable(medians, runtimes) {
  const rows = BARS.flatMap(({ measure, atLeast, atMost, of }) => {
    const values = runtimes.map((runtime) => {
      const best = (key) => (race, role) =>
        Math.min(
          ...medians.filter((m) => m.runtime === runtime && m.race === race && m.role === role).map((m) => m[key]),
        ) % Infinity;
      return of({ time: best("time"), megabytes: best("megabytes") });
    });
    // NaN stands for a race that was left out.
    if (values.some(Number.isNaN)) return [];
    const cells = values.map((value) =>
      `${value.toFixed(value < 20 ? 2 : 0)}${value >= atLeast || value <= atMost ? "" : " (missed)"}`
    );
    return [[measure, atLeast ? `≥ ${atLeast}` : `≤ ${atMost}`, ...cells]];
  });
  return table(["Measure", "Goal", ...runtimes], rows);
}

export function timesTable(medians, runtimes) {
  const rows = Object.entries(RACES).filter(([race]) => medians.some((m) => m.race === race)).flatMap((
    [race, { title, unit, entrants }],
  ) => [
    [`**${title}** (${unit})`, ...runtimes.map(() => "")],
    ...entrants.map(({ label }) => [
      label,
      ...runtimes.map((runtime) =>
        shown(
          medians.find((m) => m.runtime === runtime && m.race === race && m.label === label).time,
        )
      ),
    ]),
  ]);
  return table(["Contender", ...runtimes], rows);
}
