import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { toTypeScript } from "@tamis/tamis";
import { inFolder, ROOT } from "../../command/support.ts";
import { jsonOf, strictly, times } from "./support.ts";

const DENO = join(ROOT, "node_modules/.bin/deno");
const AWKWARD = [
  "it's \"both\" 'kinds'",
  "`${globalThis.escaped = 1}`",
  '"]); globalThis.escaped = 1; (["',
  "a\nglobalThis.escaped = 1",
  "c\u2028globalThis.escaped = 1",
  "*/ globalThis.escaped = 1 /*",
  "x // @ts-nocheck",
  "back\\",
  "\u202eturned",
  "__proto__",
  "constructor",
  "名前",
];

const KINDS = [
  (n) => ["France", "Germany"][n % 2],
  (n) => ["The United Kingdom of Great Britain", "The Federal Republic of Germany", "Other"][n % 3],
  (n) => `AB-${100 + n}/0${n % 9}.x(${n % 7})-CD-${100 + n}-EF-${100 + n}`,
  (n) => `user${n}@example.com`,
  (n) => n === 9 ? "never" : `${13 + n % 9}/01/2024 10:00`,
  (n) => n % 2 ? [[n]] : null,
  (n) => [["France", "Germany"][n % 2]],
  (n) => n % 2 ? [{ a: n }] : null,
  (n) => ({ [n]: { a: [`${13 + n % 9}/01/2024`] } }),
];

function rowsNamed(names: string[]) {
  return times(60, (n) => {
    const fields = Object.fromEntries(names.flatMap((name) => KINDS.map((kind, at) => [`${name}${at}`, kind(n)])));
    return { ...fields, inner: { fields } };
  });
}

test("keys and values stay text, at any depth", async () => {
  const rows = times(120, (n) => {
    const fields = Object.fromEntries(AWKWARD.map((name, at) => [name, AWKWARD[(at + n % 2) % AWKWARD.length]]));
    return { ...fields, inner: [fields], code: `/${n}/*$\\`, n: n < AWKWARD.length ? AWKWARD[n] : n };
  });
  const { module, parser, rejected } = await strictly(jsonOf(rows));
  assert.match(module, /valueSet[^]*regexMatch/);
  assert.doesNotMatch(module.replaceAll("\n", ""), /[\p{Cc}\u2028\u202e]/u);
  assert.deepEqual(rejected, times(AWKWARD.length, (n) => n));
  assert.deepEqual((await parser.read(jsonOf(rows))).rows, rows.slice(AWKWARD.length));
  assert.equal("escaped" in globalThis, false);
});

test("a stored profile cannot put code in the module", async () => {
  const { found } = await strictly("a\nx\ny\n");
  const moduleWith = (rules) => toTypeScript({ ...found, columns: [{ ...found.columns[0], rules }] });
  assert.ok(moduleWith({ pattern: "a/;b\n", evidence: [] }).includes("regexMatch(/a\\/;b\\n/)"));
  assert.throws(() => moduleWith({ format: "url(); escaped", evidence: [] }), TypeError);
});

test("deno fmt leaves the module as it is, whatever the length of its names", async () => {
  const names = times(27, (n) => "x".repeat(3 * n + n % 3));
  for (const first of ["a", "2024"]) {
    const { module: input } = await strictly(jsonOf(rowsNamed(names).map((row) => ({ [first]: 1, ...row }))));
    assert.equal(spawnSync(DENO, ["fmt", "--no-config", "-"], { input, encoding: "utf8" }).stdout, input);
  }
});

test(
  "the module passes the type checker, and its rows have nested types",
  inFolder({}, async () => {
    const { module } = await strictly(jsonOf(rowsNamed(["k", "__proto__"])));
    writeFileSync("schema.ts", module);
    writeFileSync(
      "use.ts",
      `import schema from "./schema.ts";
      const { k0, inner } = (await schema.read("")).rows[0]!;
      export const seen: ["France" | "Germany", { a: number }[] | null] = [k0, inner.fields.k7];
      // @ts-expect-error It may be null.
      inner.fields.k5.length;`,
    );
    writeFileSync("map.json", JSON.stringify({ imports: { "@tamis/tamis": join(ROOT, "mod.ts") } }));
    const flags = ["--config", join(ROOT, "deno.json"), "--import-map", "map.json"];
    const { status, stderr } = spawnSync(DENO, ["check", "-q", ...flags, "use.ts"], { encoding: "utf8" });
    assert.equal(status, 0, stderr);
  }),
);
