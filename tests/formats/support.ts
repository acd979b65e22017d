import { RowParser, StringParser } from "../../mod.ts";
import { canonicalText } from "../../src/core/kinds.ts";

/** Numbers, booleans, text and null as they are, and other values as their text. */
export const plain = (value) => typeof value === "object" && value !== null ? canonicalText(value) : value;

/** What a column named `value` makes of each row: its value, or its issue's code in a list. */
export async function outcomes(source, column, options?) {
  const found = [];
  for await (const result of RowParser({ value: column }).stream(source, options)) {
    found.push(result.ok ? plain(result.value.value) : [result.issues[0].code]);
  }
  return found;
}

/** All that must be the same, whichever format a table comes in. */
export async function reading(schema, source, options?) {
  const { rows, report } = await schema.read(source, options);
  const issues = report.issues.map(({ line, row, path, code }) => ({ line, row, path, code }));
  return { rows: rows.map((row) => Object.values(row).map(plain)), issues, counts: report.counts };
}

export async function fileFault(source) {
  const { issues, complete } = await RowParser({ value: StringParser() }).check(source);
  return { complete, ...issues.find(({ row }) => row === undefined) };
}
