// Sets the `exports` of package.json. `npm pack` runs this with --packed before it packs, and without it afterwards.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { packageExports } from "./exports.mjs";
import { readManifest, ROOT } from "./project.mjs";

const exports = packageExports({ packed: process.argv.includes("--packed") });
writeFileSync(join(ROOT, "package.json"), `${JSON.stringify({ ...readManifest("package.json"), exports }, null, 2)}\n`);
