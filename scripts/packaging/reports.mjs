// The build rewrites every character outside ASCII, so the reports are tested as it leaves them too.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../project.mjs";
import { inChromium } from "./chromium.mjs";
import { locate, pinned, project, run, TARBALL } from "./projects.mjs";
import { BUN_PROJECT, TSC } from "./typescript.mjs";
import { workbookOf } from "./workbook.mjs";

const app = project("reports");
run(app, ["npm", "install", TARBALL, pinned("bun-types")]);
for (const example of ["orders", "upload"]) {
  cpSync(join(ROOT, "examples", example), join(app, example), { recursive: true });
}
cpSync(join(app, "orders/schema.ts"), join(app, "orders/schema.mjs"));

const ORDERS = readFileSync(join(app, "orders/orders.csv"), "utf8");
const HEADER = ORDERS.slice(0, ORDERS.indexOf("\n"));
const BIN = "node_modules/@tamis/tamis/bin/tamis.js";
const withoutTime = (page) => page.replace(/<time.*?<\/time>/, "");

/** All four reports on a bad file, and on the same without a schema. `cwd` says which package the schema imports. */
function reportsBy(tamis, cwd, schema) {
  const page = join(app, "report.html");
  return [["--schema", schema], []].flatMap((flags) => {
    const check = (...more) =>
      run(cwd, [...tamis, "check", "orders.csv", ...flags, ...more], { status: flags.length / 2 });
    const text = check("--html", page);
    return [text, withoutTime(readFileSync(page, "utf8")), check("--reporter=github"), check("--reporter=junit")];
  });
}

const fromSource = reportsBy(["bun", join(ROOT, "src/command/main.ts")], join(ROOT, "examples/orders"), "schema.ts");

for (const runtime of [["node"], ["bun"], ["deno", "run", "-A"]]) {
  test(`${runtime[0]}: the packed command's reports are those of the source`, () => {
    const packed = reportsBy([...runtime, join(app, BIN)], join(app, "orders"), "schema.mjs");
    assert.deepEqual(packed.map((report) => report.replace("schema.mjs", "schema.ts")), fromSource);
    const [text, page] = packed;
    assert.match(text, /^✗ orders\.csv: 5 of 12 rows rejected[^]* │ /);
    assert.match(page, /✗ 5 of 12 rows rejected[^]*✓/);
    for (const report of packed) assert.doesNotMatch(report, /\\u[\da-f]{4}/i);
  });
}

test("the upload page is typed by bun-types", () => {
  run(app, ["node", TSC, ...BUN_PROJECT, "upload/server.ts"]);
});

test("the upload page shows the report for a CSV file or a workbook", async (t) => {
  const server = spawn(locate("bun"), ["upload/server.ts"], {
    cwd: app,
    env: { PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => server.kill());
  const [greeting] = await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) });

  await inChromium(async (page) => {
    async function upload(name, content) {
      await page.goto(String(greeting).match(/http\S+/)[0]);
      await page.setInputFiles("input", { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
      await page.click("button");
      return await page.textContent(".verdict");
    }

    assert.equal(await upload("März.csv", ORDERS), "✗ 5 of 12 rows rejected, 7 valid");
    assert.equal(await page.textContent("h1"), "März.csv");
    assert.deepEqual((await page.locator("mark").allTextContents()).sort(), ["0", "1004", "2025-02-30", "de", "n/a"]);
    assert.doesNotMatch(await page.textContent("main"), /nullValues|changeCase/);

    await page.setViewportSize({ width: 360, height: 640 });
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
    for (const mark of await page.locator("mark").all()) assert.ok(await mark.isVisible());

    const row = (quantity) => ["1", "2025-01-31", "a@example.com", "DE", quantity, "1.50", "tea"];
    assert.equal(await upload("a.csv", `${HEADER}\n${row("2")}\n`), "✓ 1 row valid");
    assert.equal(
      await upload("a.xlsx", workbookOf("Orders", [HEADER.split(","), row("x")])),
      "✗ 1 of 1 row rejected, 0 valid",
    );
    assert.equal(await page.textContent(".grid tbody th"), "Orders!E2");

    const markup = "<img src=x onerror=alert(1)>";
    await upload(`${markup}.csv`, `${HEADER}\n${row(markup)}\n`);
    assert.deepEqual([await page.textContent("mark"), await page.locator("img, script").count()], [markup, 0]);

    // The answer is ready long before the browser has sent all of this.
    assert.equal(await upload("other.csv", "a,b\n".repeat(5_000_000)), "✗ No rows could be read");
  });
});
