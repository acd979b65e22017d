import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { run } from "../../src/command/run.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The command line that starts a script on the current runtime. */
export const launch = (script) => [process.execPath, ...process.versions.deno ? ["run", "-A"] : [], join(ROOT, script)];
export const TAMIS = launch("src/command/main.ts");

/** What must never reach a terminal, line ends apart. */
export const CONTROL = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/u;

/** A schema module, with the library as `t`. */
export const schemaModule = (expression) =>
  `import * as t from ${JSON.stringify(new URL("../../mod.ts", import.meta.url))};\nexport default ${expression};\n`;

export const PEOPLE = schemaModule(
  "t.RowParser({ name: t.StringParser().notNull(), age: t.IntegerParser().range(0, 120) })",
);

/** Runs the command in this process. `columns` makes both outputs terminals. */
export async function tamis(args, { stdin = [], columns, hasColour = false, onStdout } = {}) {
  const written = { stdout: "", stderr: "" };
  const channel = (name, onWrite) => ({
    columns,
    hasColour,
    async write(text) {
      await onWrite?.(text);
      written[name] += typeof text === "string" ? text : new TextDecoder().decode(text);
    },
  });
  async function* open() {
    for await (const chunk of typeof stdin === "string" ? [stdin] : stdin) {
      yield typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    }
  }
  const status = await run(args, { stdin: { open }, stdout: channel("stdout", onStdout), stderr: channel("stderr") });
  return { status, ...written };
}

export async function assertRefused(args, pattern) {
  const { status, stdout, stderr } = await tamis(args);
  assert.deepEqual({ status, stdout }, { status: 2, stdout: "" }, args.join(" "));
  assert.match(stderr, /^tamis: [^\n]+\n$/);
  assert.match(stderr, pattern);
}

/** A test body that works in a folder of these files, by relative paths. */
export function inFolder(files, body) {
  return async () => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), "tamis-test-"))) + sep;
    const before = process.cwd();
    try {
      process.chdir(folder);
      for (const [name, content] of Object.entries(files)) writeFileSync(name, content);
      await body(folder);
    } finally {
      process.chdir(before);
      rmSync(folder, { recursive: true });
    }
  };
}

export const read = (path) => readFileSync(path, "utf8");
export const listing = () => readdirSync(".").sort();
export const jsonLines = (text) => text.split("\n").slice(0, -1).map((line) => JSON.parse(line));
