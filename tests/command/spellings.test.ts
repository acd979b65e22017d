import assert from "node:assert/strict";
import { test } from "node:test";
import { inFolder, jsonLines, schemaModule, tamis } from "./support.ts";

const schema = schemaModule('t.RowParser({ day: t.DateParser({ formats: "%d/%m/%y" }), sum: t.FloatParser() })');

test(
  "flags say which of CR and DR is negative, and where two-digit years start",
  inFolder({ "s.mjs": schema, "a.csv": "day,sum\n31/01/55,12.50 DR\n" }, async () => {
    const check = ["check", "a.csv", "--schema", "s.mjs"];
    const refused = await tamis(check);
    assert.equal(refused.status, 1);
    assert.match(refused.stdout, /negative/);
    const { stdout } = await tamis([...check, "--valid", "-", "--negative", "DR", "--two-digit-year-start", "1930"]);
    assert.deepEqual(jsonLines(stdout), [{ day: "1955-01-31", sum: -12.5 }]);
    assert.equal((await tamis([...check, "--two-digit-year-start", "30"])).status, 2);
  }),
);
