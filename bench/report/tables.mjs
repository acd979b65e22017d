import { RACES } from "../races.mjs";
import { table } from "./markdown.mjs";
import { RATIOS } from "./ratios.mjs";

export const shown = (value) => value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 1 : 0 });

/** `medians` has one entry for each runtime, race and entrant. */
export function ratiosTable(medians, runtimes) {
  const rows = Object.entries(RATIOS).flatMap(([measure, of]) => {
    const values = runtimes.map((runtime) => {
      const best = (key) => (race, role) =>
        Math.min(
          ...medians.filter((m) => m.runtime === runtime && m.race === race && m.role === role).map((m) => m[key]),
        ) % Infinity;
      return of({ time: best("time") });
    });
    // NaN stands for a race that was left out.
    return values.some(Number.isNaN) ? [] : [[measure, ...values.map((value) => value.toFixed(2))]];
  });
  return table(["Speed against the fastest JavaScript peer", ...runtimes], rows);
}

/** Of the peers, only the fastest is listed. */
export function timesTable(medians, runtimes) {
  const rows = Object.entries(RACES).flatMap(([race, { title, unit, entrants }]) => {
    const own = medians.filter((m) => m.race === race);
    const bestOf = (runtime, isListed) =>
      own.filter((m) => m.runtime === runtime && isListed(m)).toSorted((a, b) => a.time - b.time)[0];
    const row = (label, isListed, cell) => [label, ...runtimes.map((runtime) => cell(bestOf(runtime, isListed)))];
    const cost = ({ time, megabytes }) =>
      race === "large" ? `${shown(time)} (${Math.round(megabytes)} MB)` : shown(time);
    if (own.length === 0) return [];
    return [
      [`**${title}** (${unit})`, ...runtimes.map(() => "")],
      ...entrants.filter(({ role }) => role !== "peer").map(({ label }) => row(label, (m) => m.label === label, cost)),
      ...entrants.some(({ role }) => role === "peer")
        ? [row("The fastest peer", (m) => m.role === "peer", ({ time, label }) => `${shown(time)}, ${label}`)]
        : [],
    ];
  });
  return table(["Time", ...runtimes], rows);
}
