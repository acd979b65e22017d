import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { check } from "recheck";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DENO = process.versions.deno ? process.execPath : join(ROOT, "node_modules/.bin/deno");

/** The only patterns made at run time: each is the user's own, or one character of a pattern. */
const USERS_PATTERNS = [
  'engine/loops/pattern.ts: new RegExp(part, flags.replace(/[^isu]/g, ""))',
  'formats/table_schema/pattern_in.ts: new RegExp(`^(?:${source})$`, "u")',
  "formats/table_schema/regex/one_pass.ts: new RegExp(source, `u${flags}`)",
  "formats/table_schema/regex/program.ts: new RegExp(node.source, `uy${node.flags}`)",
  "validators/pattern.ts: new RegExp(pattern)",
  'validators/pattern.ts: new RegExp(regex, "u")',
  "validators/validators.ts: new RegExp(pattern)",
];

/** The regular expressions in every source file under the folder. */
function scan(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((name) => /\.[mc]?[jt]s$/.test(name));
  const config = join(ROOT, "tests/regex_safety/lint.json");
  const lint = spawnSync(DENO, ["lint", "--quiet", "--config", config, ...paths], { cwd: folder, encoding: "utf8" });
  assert.ifError(lint.error);
  const files = lint.stdout.split("\n").filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
  assert.equal(files.length, paths.length, `Some files were not parsed. ${lint.stderr}`);
  const nameOf = ({ filename }) => relative(folder, filename).replaceAll(sep, "/");
  return {
    literals: files.flatMap((file) => file.literals.map((literal) => ({ ...literal, file: nameOf(file) }))),
    constructions: files.flatMap((file) => file.constructions.map((code) => `${nameOf(file)}: ${code}`)).sort(),
  };
}

/** Those that recheck finds slower than linear, or cannot judge. */
async function unsafeAmong(literals) {
  const unsafe = [];
  for (const { file, source, flags } of literals) {
    const { status, complexity, error } = await check(source, flags, { timeout: null });
    if (status !== "safe") unsafe.push(`${file}: /${source}/${flags} is ${complexity?.type ?? error.kind}`);
  }
  return unsafe;
}

function scanSample(code) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tamis-regex-")));
  try {
    writeFileSync(join(folder, "sample.ts"), code);
    return scan(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

let scanned;
const scanSource = () => scanned ??= scan(join(ROOT, "src"));

test("recheck finds every regular expression in the source safe", async () => {
  const { literals } = scanSource();
  assert.ok(literals.some(({ file }) => file === "parsers/uuid.ts"));
  assert.deepEqual(await unsafeAmong(literals), []);
});

test("the source builds no pattern of its own at run time, where recheck would not see it", () => {
  assert.deepEqual(scanSource().constructions, USERS_PATTERNS);
});

test("exponential and quadratic patterns are caught, and comments, strings and divisions are not", async () => {
  const { literals } = scanSample(`
    // /(c+)+$/
    export const half = (a: number, b: number) => a / b / 2 + "/(s+)+$/";
    export const nested = \`\${/^(a+)+$/.test("")}\`;
    export const patterns: RegExp[] = [/\\s+$/u, /^[a/]+$/];
  `);
  assert.equal(literals.length, 3);
  assert.deepEqual(await unsafeAmong(literals), [
    "sample.ts: /^(a+)+$/ is exponential",
    "sample.ts: /\\s+$/u is polynomial",
  ]);
});

test("a pattern made from a string is caught", () => {
  const { constructions } = scanSample(`
    export const made: RegExp[] = [new RegExp("a+"), RegExp("b+")];
    export const found = made[0] instanceof RegExp && "".match("c+");
  `);
  assert.deepEqual(constructions, [
    'sample.ts: "".match("c+")',
    'sample.ts: RegExp("b+")',
    'sample.ts: new RegExp("a+")',
  ]);
});
