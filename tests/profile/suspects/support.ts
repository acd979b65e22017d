import assert from "node:assert/strict";
import { findSuspects } from "@tamis/tamis";

/** Seeded draws of a whole number below a limit. */
export function draws(seed: number): (limit: number) => number {
  return (limit) => (seed = Math.imul(seed, 1664525) + 1013904223 >>> 0, Math.floor(seed / 2 ** 32 * limit));
}

export const times = <T>(length: number, make: (at: number) => T): T[] => Array.from({ length }, (_, at) => make(at));
export const cycle = (values: string[], length = 200): string[] => times(length, (at) => values[at % values.length]!);
export const day = (at: number): string => new Date(Date.UTC(2024, 0, 1 + at)).toISOString().slice(0, 10);

export async function warningsIn(header: string[], rows: unknown[][], options?) {
  const text = [header, ...rows].map((row) => row.join("\t")).join("\n");
  const { report } = await findSuspects(text, { delimiter: "\t", header: true, maxIssues: Infinity, ...options });
  assert.equal(report.valid, rows.length);
  return report.warnings;
}

/** The warnings of a column that stands behind a counter. */
export const warningsAmong = (cells: string[], header = "x", options?) =>
  warningsIn(["n", header], cells.map((cell, at) => [at + 1, cell]), options);

/** Asserts that the warnings are just those of the cells that differ between the two tables. */
export async function assertFindsAll(header: string[], clean: unknown[][], dirty: unknown[][], least = 1) {
  const faults = new Set(
    dirty.flatMap((row, at) =>
      row.flatMap((cell, slot) => cell === clean[at]![slot] ? [] : `${at + 2} ${header[slot]}`)
    ),
  );
  const warnings = await warningsIn(header, dirty);
  const placeOf = ({ line, path }): string => `${line} ${path[0]}`;
  assert.ok(faults.size > 0);
  assert.deepEqual(warnings.filter((one) => !faults.has(placeOf(one))).map(({ message }) => message), []);
  const found = new Set(warnings.map(placeOf));
  const missed = [...faults].filter((place) => !found.has(place)).map((place) => place.split(" "))
    .map(([line, name]) => `${name}: ${dirty[Number(line) - 2]![header.indexOf(name!)]}`);
  assert.ok(found.size >= least * faults.size, `missed ${missed.length} of ${faults.size}: ${missed.slice(0, 20)}`);
  return warnings;
}
