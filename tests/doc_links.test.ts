import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../scripts/project.mjs";
import { readPage } from "../scripts/walkthroughs.mjs";

const CODE_BLOCK = /^```[^]*?^```/gm;
const RELATIVE_LINK = /(?:\]\(|<img src=")(?!https:)([^#)"]*)(?:#([^)"]*))?[)"]/g;

const manual = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  const headings = readPage(page).replace(CODE_BLOCK, "").match(/(?<=^#+ ).*/gm);
  return headings.map((heading) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

function brokenLinksOf(page) {
  const prose = readPage(page).replace(CODE_BLOCK, "").replace(/`.*?`/g, "");
  return [...prose.matchAll(RELATIVE_LINK)].filter(([, path, anchor]) => {
    const target = path === "" ? page : join(dirname(page), path);
    return !existsSync(join(ROOT, target)) || anchor !== undefined && !anchorsOf(target).includes(anchor);
  }).map(([link]) => `${page}: ${link}`);
}

test("every relative link leads to a file, and every anchor to a heading", () => {
  assert.deepEqual(["README.md", "CONTRIBUTING.md", ...manual].flatMap(brokenLinksOf), []);
});

test("the README links every page of the manual", () => {
  const readme = readPage("README.md");
  assert.deepEqual(manual.filter((page) => !readme.includes(`](${page})`)), []);
});
