import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inTempFolder, run } from "../host/child.ts";

const permissions = ["--allow-read"];
const linesOf = (text: string) => text.trimEnd().split("\n");

test("examples/payments finds that its batch agrees with its trailer", () => {
  const { status, stdout } = run("examples/payments/check.ts", { permissions });
  assert.deepEqual([status, stdout], [0, "5 payments of 16405.26 EUR in all, as the trailer says\n"]);
});

test("examples/payments notices a changed cent, a lost trailer and a record after it", () =>
  inTempFolder((cwd) => {
    const batch = readFileSync(new URL("../../examples/payments/payments.txt", import.meta.url), "utf8");
    const check = (text: string) => {
      writeFileSync(join(cwd, "batch.txt"), text);
      const { status, stdout } = run("examples/payments/check.ts", { cwd, permissions, args: ["batch.txt"] });
      return [status, ...linesOf(stdout)];
    };
    assert.deepEqual(check(batch.replace("4250", "4251")), [
      1,
      "line 7: The trailer says 5 payments of 16405.26, but there are 5 of 16405.27",
    ]);
    assert.deepEqual(check(batch.replace(/^T.*\n/m, "")), [
      1,
      "The file does not end in a trailer, so it may have been cut short",
    ]);
    assert.deepEqual(check(batch + linesOf(batch).at(-1)), [1, "line 8: A record of type T is out of place"]);
  }));

test("examples/joined joins the invoices whose keys hold, and lists the others", () => {
  const { stdout, stderr } = run("examples/joined/join.ts", { permissions });
  assert.deepEqual(linesOf(stdout), [
    "year,number,customerId,amount,name,country",
    "2023,1,1,120,Birch Lane Bakery,GB",
    "2024,1,2,42.5,Café Lumière,FR",
    '2024,3,3,1500,"Okafor & Daughters, Ltd",NG',
  ]);
  assert.deepEqual(linesOf(stderr), [
    "invoices.csv:4: customerId: Expected a value that is among the references, got 7",
    'invoices.csv:6: year: Expected a unique ("year", "number"), got (2024, 3): line 5 has it too',
  ]);
});
