import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const ORDERS = `id,placed,email,price
1001,2025-02-24,ada@example.com,19.90
1002,2025-02-30,boris@example.org,249.00
1003,2025-03-01,chloe@example.com,7.50
`;

const pathOf = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));

test("the README's report is what the command prints for its schema", () => {
  const readme = readFileSync(pathOf("README.md"), "utf8");
  const [schema, session] = [...readme.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, block]) => block);
  const [command, ...report] = session.split("\n");
  const folder = mkdtempSync(join(tmpdir(), "tamis-readme-"));
  try {
    writeFileSync(
      join(folder, "schema.ts"),
      schema.replace("@tamis/tamis", new URL("../mod.ts", import.meta.url).href),
    );
    writeFileSync(join(folder, "orders.csv"), ORDERS);
    const launch = process.versions.bun ? [] : ["run", "-A", "--config", pathOf("deno.json")];
    const args = [...launch, pathOf("src/command/main.ts"), ...command.split(" ").slice(2)];
    const { stdout, status } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    assert.deepEqual([stdout, status], [report.join("\n"), 1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
