import assert from "node:assert/strict";
import { test } from "node:test";
import { toTypeScript } from "@tamis/tamis";
import { checked, columnOf } from "./support.ts";

/** The header and the cells, then the type and the note that they give. */
const COLUMNS: [string, string[], string, RegExp?][] = [
  ["x", ["4006381333931", "5.90123E+12"], "string", /spreadsheet has dropped digits of "5.90123E\+12"/],
  ["x", ["4006381333931", "5,90123E+12"], "string", /spreadsheet has dropped digits/],
  ["ean", ["4E+12", "5.90123e+12"], "string", /spreadsheet has dropped digits/],
  ["mass", ["5.97E+24", "6.42E+23"], "float"],
  ["x", ["0.25", "12", "5.90123E+12"], "float"],
  ["x", ["345.10", "12.5", "345.1"], "float", /"345.10" and "345.1" are one value/],
  ["x", ["1,10", "1,1"], "float", /"1,10" and "1,1" are one value/],
  ["x", ["10", "100", "1.50", "2.5"], "float"],
  ["icd9_code", ["345.10", "345.1"], "string", /"345.10" and "345.1" would be one number/],
  ["appVersion", ["1.9", "1.10"], "string", /header names a code/],
  ["version", ["1", "2"], "integer"],
  ["x", ["1.1", "1.9", "1.10", "2.0"], "string", /"1.10" and "1.1" would be one number/],
  ["x", ["1.1", "1.9", "1.10", "1.05"], "float", /one value/],
  ["x", ["1.1", "1.9", "1.10", "-7.25"], "float", /one value/],
  ["lat", ["+043.517", "-012.733"], "float"],
  ["lat", ["+043.517", "+000.000"], "float"],
  ["x", ["043.517", "-12.733"], "float"],
  ["x", ["+0043", "-0012"], "integer"],
  ["utc_offset", ["+0100", "-0500"], "string", /is a code/],
  ["x", ["02134", "-1"], "string", /is a code/],
  ["x", ["003.1", "345.2"], "string", /is a code/],
];

for (const [header, cells, type, note = /^$/] of COLUMNS) {
  test(`${cells.join(" | ")} under ${header} is ${type}`, async () => {
    const column = await columnOf(cells, header);
    assert.equal(column.type, type);
    assert.match(column.note ?? "", note);
  });
}

test("values that become one number get a note, and a comment in the module", async () => {
  const found = await checked("a,b\n345.10,x\n345.1,y\n");
  assert.deepEqual(found.notes.map(({ code }) => code), ["MERGED_VALUES"]);
  assert.match(toTypeScript(found), /\/\/ As numbers, "345.10" and "345.1" are one value/);
});
