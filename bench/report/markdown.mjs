import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../scripts/project.mjs";

const PAGE = join(ROOT, "docs/performance.md");

export const table = (head, rows) =>
  [head, head.map((_, index) => index === 0 ? "---" : "---:"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const machine = () =>
  `${cpus().length} cores of ${cpus()[0].model.trim()} with ${Math.round(totalmem() / 2 ** 30)} GiB`;

/** Replaces what stands between `<!-- NAME -->` and the next `<!-- end -->` of the page. */
export function writeFigures(name, text) {
  const [before, rest] = readFileSync(PAGE, "utf8").split(`<!-- ${name} -->`);
  writeFileSync(PAGE, `${before}<!-- ${name} -->\n\n${text}\n\n${rest.slice(rest.indexOf("<!-- end -->"))}`);
  execFileSync("deno", ["fmt", "--quiet", PAGE]);
}
