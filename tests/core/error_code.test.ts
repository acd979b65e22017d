import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ErrorCode } from "@tamis/tamis";

test("the manual lists every error code, and no other", () => {
  const page = readFileSync(new URL("../../docs/errors.md", import.meta.url), "utf8");
  const firstCells = page.split("\n").filter((line) => line.startsWith("| `")).map((line) => line.split("|")[1]);
  assert.deepEqual(firstCells.join().match(/[A-Z][A-Z_\d]+/g)!.sort(), Object.keys(ErrorCode).sort());
});
