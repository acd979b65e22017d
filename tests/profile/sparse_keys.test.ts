import assert from "node:assert/strict";
import { test } from "node:test";
import { tamis } from "../command/support.ts";

test("a broken line is shown without building a row of 10,001 columns for each of the others", async () => {
  const stdin = `${Array.from({ length: 10_000 }, (_, n) => `{"id":${n},"k${n}":1}\n`).join("")}{"id":\n`;
  const { status, stdout } = await tamis(["check", "-"], { stdin });
  assert.equal(status, 1);
  assert.match(stdout, /1 of 10,001 rows malformed[^]*10001 │ \{"id":/);
});
