import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import process from "node:process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

/** The lines that an example prints on this runtime. Deno gives it no permission. */
function linesOf(example: string): string[] {
  const path = fileURLToPath(new URL(`../../examples/${example}`, import.meta.url));
  return execFileSync(process.execPath, ["run", path], { encoding: "utf8" }).trimEnd().split("\n");
}

test("examples/form.ts prices a parcel, or lists every issue", () => {
  assert.deepEqual(linesOf("form.ts"), [
    "24 litres to 75011: €10.00",
    "size.length: Expected a value from 1 to 120, got 140",
    "size.height: Expected a value, got blank text",
    "postcode: A postcode has five digits",
    "postcode: We deliver to the mainland only",
    "size: A parcel holds at most 200 litres, and this one holds 300",
  ]);
});

test("examples/sign_up.ts gives a name out once", () => {
  assert.deepEqual(linesOf("sign_up.ts"), [
    "Welcome, grace, and enjoy the newsletter",
    "name: The name grace is taken; password: A password has at least 12 characters; " +
    "age: Expected a value from 13 to 120, got 9",
    'name: That name is reserved; newsleter: Expected a known field, got "newsleter": did you mean "newsletter"?',
  ]);
});
