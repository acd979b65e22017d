import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { describeApi, SNAPSHOT } from "../scripts/api.mjs";
import { ENTRY_POINTS } from "../scripts/project.mjs";

const api = describeApi();

test("the public API is the one in the snapshot; `npm run api` accepts a change", () => {
  const sections = (text: string) => text.replaceAll("\r\n", "\n").split("\n\n");
  const [now, promised] = [sections(api), sections(readFileSync(SNAPSHOT, "utf8"))];
  assert.deepEqual(
    { added: now.filter((part) => !promised.includes(part)), removed: promised.filter((part) => !now.includes(part)) },
    { added: [], removed: [] },
  );
});

test("the description of the API names every value that an entry point exports", async () => {
  // Importing ./main runs the command.
  for (const [subpath] of ENTRY_POINTS.filter(([subpath]) => subpath !== "./main")) {
    for (const [name, value] of Object.entries(await import(`@tamis/tamis${subpath.slice(1)}`))) {
      const isNamespace = value[Symbol.toStringTag] === "Module";
      for (const path of isNamespace ? Object.keys(value).map((member) => `${name}.${member}`) : [name]) {
        assert.ok(api.includes(`\n## ${subpath} ${path}\n`), `${path} of ${subpath}`);
      }
    }
  }
});
