// Follows the README and the guides as a reader does. CONTRIBUTING.md says how such a page is written.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { ROOT } from "./project.mjs";

const BLOCK = /^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm;
const LINKED_DATA = /(?<=\]\((?:\.\.\/)*)examples\/[^)]+\.csv(?=\))/g;
const CUT = /^…\n/m;

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs/guides")).sort().map((name) => `docs/guides/${name}`),
];

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8").replaceAll("\r\n", "\n");

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

const linesOf = (text) => text.match(/.*\n|.+/g) ?? [];

/** Cuts the output where the page does. A part keeps its length, and after a cut it is found by its first line. */
function cutLike(shown, output) {
  const parts = shown.split(CUT).map(linesOf);
  let rest = linesOf(output);
  return parts.map((part, index) => {
    const isLast = index === parts.length - 1;
    if (index > 0 && isLast && part.length === 0) return "";
    if (index > 0) rest = rest.slice(Math.max(0, rest.indexOf(part[0])));
    return (isLast ? rest : rest.splice(0, part.length)).join("");
  }).join("…\n");
}

/** Runs each `$ command` of a transcript, and gives the transcript with what they printed. */
function replay(transcript, { folder, aliases, path = process.env.PATH, env = process.env }) {
  const prelude = [
    "shopt -s expand_aliases",
    `PATH=${quoted(path)}`,
    ...Object.entries(aliases).map(([name, words]) => `alias ${name}=${quoted(words.map(quoted).join(" "))}`),
    "exec 2>&1",
  ];
  let status = 0;
  return transcript.replace(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm, (_, command, shown) => {
    // Each command has a shell of its own, which is handed the status of the one before for `echo $?`.
    const script = [...prelude, `(exit ${status})`, command].join("\n");
    const options = { cwd: folder, env: { ...env, NO_COLOR: "1" }, input: "", encoding: "utf8" };
    const result = spawnSync("bash", ["-c", script], options);
    if (result.error) throw result.error;
    status = result.status;
    return `$ ${command}\n${cutLike(shown, result.stdout)}`;
  });
}

/**
 * Saves the page's files in `shell.folder` and runs its commands there, in order. `shell.aliases` says what `tamis` and
 * `bun` stand for. Gives the page with the real output.
 */
export function follow(page, shell) {
  const text = readPage(page);
  for (const path of text.match(LINKED_DATA) ?? []) copyFileSync(join(ROOT, path), join(shell.folder, basename(path)));
  return text.replace(BLOCK, (block, language, title, body) => {
    if (title !== undefined) {
      mkdirSync(dirname(join(shell.folder, title)), { recursive: true });
      writeFileSync(join(shell.folder, title), body);
    }
    return language === "console" ? `\`\`\`console\n${replay(body, shell)}\`\`\`` : block;
  });
}

/** Gives the work a shell that runs the source on this runtime, in a folder where the package's name resolves. */
export function inCheckout(work) {
  const bun = process.versions.deno ? [process.execPath, "run", "-A"] : [process.execPath];
  mkdirSync(join(ROOT, ".tmp"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, ".tmp/walkthrough-"));
  try {
    return work({ folder, aliases: { bun, tamis: [...bun, join(ROOT, "src/command/main.ts")] } });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
