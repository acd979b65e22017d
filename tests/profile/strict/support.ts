import assert from "node:assert/strict";
import { profile, toTypeScript } from "@tamis/tamis";
import { rowParserOf } from "../support.ts";

export const times = (count: number, make: (index: number) => unknown) =>
  Array.from({ length: count }, (_, index) => make(index));

export const csvOf = (rows: unknown[][]) =>
  rows.map((cells) => cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(",")).join("\n") + "\n";

export const jsonOf = (rows: unknown[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");

/** A file's strict profile, after storing, with its module, its parser and the rows that this rejects, from 0. */
export async function strictly(source, options?) {
  const found = await profile(source, { ...options, strict: true });
  const stored = JSON.parse(JSON.stringify(found));
  assert.deepEqual(stored, found);
  const parser = rowParserOf(stored);
  const { issues } = await parser.check(source);
  const rejected = [...new Set(issues.map(({ row }) => row - 1))];
  return { found, parser, issues, rejected, module: toTypeScript(stored) };
}
