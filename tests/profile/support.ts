import assert from "node:assert/strict";
import * as tamis from "@tamis/tamis";

/** The RowParser that the module of `toTypeScript(profile)` exports. */
export function rowParserOf(found) {
  const body = tamis.toTypeScript(found).replace(/^import \{([^}]*)\} from .*/, "const {$1} = tamis;");
  return new Function("tamis", body.replace(/^export default /m, "return "))(tamis);
}

/** The profile, once its RowParser has accepted the same rows. */
export async function checked(source, options?) {
  const found = await tamis.profile(source, options);
  const stored = JSON.parse(JSON.stringify(found));
  assert.deepEqual(stored, found);
  const { valid, rejected } = await rowParserOf(stored).check(source);
  assert.deepEqual({ valid, rejected }, { valid: found.rows, rejected: found.report.rejected });
  return found;
}

export async function columnOf(cells: string[], header = "x", delimiter = "\t") {
  const lines = [header, ...cells].map((cell, index) => `${index ? "row" : "name"}${delimiter}${cell}`);
  return (await checked(lines.join("\n"))).columns[1]!;
}

export const repeated = (cells: string[], times: number) => Array.from({ length: times }, () => cells).flat();
