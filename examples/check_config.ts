// Checks a backup job's configuration file, and the paths that it names.
//   deno run --allow-read --allow-write --allow-sys examples/check_config.ts backup.json
import { readFileSync } from "node:fs";
import process from "node:process";
import { IntegerParser, parsers, Schema, StringParser, types } from "@tamis/tamis";
import { hasExtension, isDir, isFile, isReadable, isWritable, maxSize, parsePath } from "@tamis/tamis/fs";

const configFile = hasExtension(".json").and(isFile()).and(isReadable()).and(maxSize(64 * 1024));
const path = StringParser().notNull().pipe((text) => parsePath(text, { expandUser: true }));

const job = Schema({
  sources: types.array(path.pipe(isReadable())),
  target: path.pipe(isDir().and(isWritable())),
  keepDays: IntegerParser().notNull(30).minValue(1),
}, { strict: true });

const config = parsePath(process.argv[2] ?? "backup.json")
  .bind(configFile)
  .bind((path) => parsers.parseJson(readFileSync(path, "utf8")))
  .bind(job);

if (config.ok) {
  const { sources, target, keepDays } = config.value;
  console.log(`Would copy ${sources.join(" and ")} to ${target}, and keep each copy for ${keepDays} days`);
} else {
  for (const { path, message } of config.issues) console.error(`${path.join(".") || "file"}: ${message}`);
  process.exitCode = 1;
}
