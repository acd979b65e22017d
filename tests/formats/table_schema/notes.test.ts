import assert from "node:assert/strict";
import { test } from "node:test";
import { fromTableSchema } from "@tamis/tamis";

async function notesOf(field, schema = {}, options = undefined) {
  const report = await fromTableSchema({ fields: [{ name: "x", ...field }], ...schema }).check("x\n[]\n", options);
  assert.equal(report.ok, true);
  return report.notes.map(({ code, message }) => `${code}: ${message}`);
}

test("each bad item of an array is an issue at its index", async () => {
  const fields = [{ name: "x", type: "array", arrayItem: { type: "string", constraints: { enum: ["x"] } } }];
  const { issues } = await fromTableSchema({ fields }).check('x\n"[""zzz"",1]"\n');
  assert.deepEqual(issues.map(({ path, code }) => [path, code]), [[["x", 0], "NOT_IN_SET"], [
    ["x", 1],
    "INVALID_TYPE",
  ]]);
});

test("a property that looks like a check and is not applied is named in a note", async () => {
  assert.deepEqual(await notesOf({ enum: ["a"], contraints: { required: true } }, { custom_checks: [{ name: "a" }] }), [
    'UNAPPLIED_CHECKS: Did not apply the schema\'s "custom_checks": the specification has no such property',
    'UNAPPLIED_CHECKS: In "x", did not apply "enum": it belongs inside a field\'s "constraints"',
    'UNAPPLIED_CHECKS: In "x", did not apply "contraints": did you mean "constraints"?',
  ]);
  const strays = { pattern: "a", required: true, maxItems: 0, nullable: false, primarykey: true, arrayItem: { a: 1 } };
  for (const [name, value] of Object.entries(strays)) {
    assert.match(String(await notesOf({ [name]: value })), new RegExp(`did not apply "${name}"`));
  }
  assert.match(String(await notesOf({}, { primaryKeys: ["x"] })), /did you mean "primaryKey"/);
  assert.match(String(await notesOf({ type: "array", arrayItem: { pattern: "a" } })), /did not apply "pattern"/);
  assert.match(String(await notesOf({ type: "array", arrayItem: { type: "money" } })), /"arrayItem": .*"money"/);
});

test("titles, examples and properties that ask for nothing get no note", async () => {
  const field = { title: "X", example: "a", unit: "m", rdfType: "y", required: false, nullable: true, enum: [] };
  assert.deepEqual(await notesOf(field, { keywords: ["a"], name: "n", version: "1", custom_checks: [] }), []);
});

test("a foreign key whose parent is absent gets a note, unless its keys are passed", async () => {
  const foreignKeys = [{ fields: "x", reference: { resource: "states", fields: "code" } }];
  assert.deepEqual(await notesOf({}, { foreignKeys }), [
    'UNCHECKED_KEY: Did not check the foreign key on "x", since its parent "states" is not at hand',
  ]);
  assert.deepEqual(await notesOf({}, { foreignKeys }, { foreignKeys: [{ columns: "x", references: ["[]"] }] }), []);
});
