import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { inChromium } from "./chromium.mjs";
import { project, run, TARBALL } from "./projects.mjs";
import { TABLE_FILES } from "./table_files.mjs";

const PAGE = '<!doctype html><script type="module" src="/page.js"></script>';
const HEAVY = /src\/rows\/|src\/parsers\/(dates|phone|numbers\/decimal)|temporal-|decimal\.js|ipaddr|libphonenumber/;
const DECODERS = /@zip\.js|htmlparser2|hyparquet|fflate|fzstd/;

const app = project("bundles");
run(app, ["npm", "install", TARBALL]);
const dropped = join(app, "orders.csv.gz");
writeFileSync(dropped, gzipSync("id,note,placed,total\n1,tea,2024-01-31,12.50\n2,tea,2024-02-30,3.00\n"));

/** Each makes a bundle for browsers. Unminified, it names every module that it holds in a comment. */
const BUNDLERS = {
  esbuild: (entry, format, minify) =>
    buildSync({ absWorkingDir: app, entryPoints: [entry], bundle: true, write: false, format, minify })
      .outputFiles[0].text,
  "bun build": (entry, format, minify) =>
    run(app, ["bun", "build", entry, "--target=browser", `--format=${format}`, ...minify ? ["--minify"] : []]),
};

const modulesIn = (bundle) => bundle.match(/(?<=^ *\/\/ )node_modules\/.*/gm) ?? [];

/** Serves the script in a page, drags the file onto it, and gives what the page then shows. */
async function dropOnto(script, headers, file = dropped) {
  const server = createServer((request, response) => {
    const [type, body] = request.url === "/page.js" ? ["javascript", script] : ["html", PAGE];
    response.writeHead(200, { "content-type": `text/${type}; charset=utf-8`, ...headers }).end(body);
  }).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  try {
    return await inChromium(async (page) => {
      const failed = new Promise((_, reject) => page.on("pageerror", reject));
      await Promise.race([page.goto(`http://127.0.0.1:${server.address().port}/`), failed]);
      const session = await page.context().newCDPSession(page);
      const data = { items: [], files: [file], dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", "drop"]) {
        await session.send("Input.dispatchDragEvent", { type, x: 50, y: 50, data });
      }
      return JSON.parse(await Promise.race([page.textContent("output"), failed]));
    });
  } finally {
    server.close();
  }
}

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name}: a page checks a dropped file, with and without unsafe-eval`, async () => {
    const script = bundle("page.js", "esm", true);
    const findings = { placed: ["2024-01-31"], totals: ["12.50"], issues: [[3, "placed"]] };
    assert.deepEqual(await dropOnto(script, {}), { ...findings, evalAllowed: true });
    const policy = { "content-security-policy": "default-src 'self'" };
    assert.deepEqual(await dropOnto(script, policy), { ...findings, evalAllowed: false });
  });

  test(`${name}: a page reads a workbook and a Parquet file, whose libraries no other page gets`, async () => {
    const hasDecoder = (entry) => modulesIn(bundle(entry, "esm", false)).some((path) => DECODERS.test(path));
    assert.deepEqual([hasDecoder("page.js"), hasDecoder("tables_page.js")], [false, true]);
    const script = bundle("tables_page.js", "esm", true);
    const policy = { "content-security-policy": "default-src 'self'" };
    for (const { name, bytes, place } of TABLE_FILES) {
      writeFileSync(join(app, name), bytes);
      assert.deepEqual(await dropOnto(script, policy, join(app, name)), ["café", place]);
    }
  });

  test(`${name}: StringParser alone brings no row, date, decimal, IP or phone code`, (t) => {
    assert.ok(modulesIn(bundle("page.js", "esm", false)).some((path) => HEAVY.test(path)));
    const modules = modulesIn(bundle("string_only.js", "esm", false));
    assert.ok(modules.some((path) => path.endsWith("string_builder.js")));
    assert.deepEqual(modules.filter((path) => HEAVY.test(path)), []);

    // An IIFE cannot hold a top-level await.
    for (const format of ["iife", "esm"]) {
      const script = bundle("string_only.js", format, true);
      writeFileSync(join(app, "bundle.js"), script);
      assert.equal(run(app, ["node", "bundle.js"]), "tea\n");
      t.diagnostic(`${format}: ${script.length} bytes minified, ${gzipSync(script).length} gzipped`);
    }
  });
}
