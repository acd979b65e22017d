// The tables of a delivery have different columns, so an output of rows has a file for each: `--valid out/{table}.csv`.
import { mkdirSync, rmdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { CheckRequest } from "../command_line.ts";
import { Refusal, trying } from "../refusal.ts";
import type { Entry, Workload } from "../workload.ts";

export type OutputName = keyof CheckRequest["outputs"];

export interface OutputPath {
  readonly name: OutputName;
  readonly path: string;
}

const PLACEHOLDER = /\{(table|file)\}/g;
const EXAMPLES = { valid: "out/{table}.csv", passed: "out/{file}", failed: "out/{file}" };

/** A package's names are data, and must not lead elsewhere. */
const safeName = (name: string): string => name.replace(/^\.|[/\\:\p{Cc}]/gu, "_");

/** Where an entry's share of an output goes. Outside a delivery, braces are plain text. */
export function pathFor(template: string, { table, file }: Entry): string {
  if (table === undefined || file === undefined) return template;
  return template.replace(
    PLACEHOLDER,
    (_, word) => word === "table" ? safeName(table) : file.split("/").map(safeName).join("/"),
  );
}

/** Every file that the run will write. Throws if one would have to hold several tables. */
export function outputPaths(outputs: CheckRequest["outputs"], { entries, delivery }: Workload): OutputPath[] {
  const given = Object.entries(outputs) as [OutputName, string][];
  if (delivery === undefined) return given.map(([name, path]) => ({ name, path }));
  const { passed, failed } = outputs;
  if (passed && failed && passed.includes("{file}") !== failed.includes("{file}")) {
    throw new Refusal("--passed and --failed: Expected {file} in both names, or in neither");
  }
  return given.flatMap(([name, template]): OutputPath[] => {
    if (name === "rejects" || name === "html") {
      if (template.match(PLACEHOLDER)) throw new Refusal(`--${name}: Expected one file, which covers all the tables`);
      return [{ name, path: template }];
    }
    const tables = new Map<string, string | undefined>();
    for (const entry of entries) {
      const path = pathFor(template, entry);
      if (tables.has(path) && tables.get(path) !== entry.table) {
        throw new Refusal(`--${name}: Each table needs a file of its own, so give a name such as '${EXAMPLES[name]}'`);
      }
      tables.set(path, entry.table);
    }
    return [...tables.keys()].map((path) => ({ name, path }));
  });
}

/** Makes the folders that the paths need. Gives a function that removes those of them that have stayed empty. */
export function makeFolders(paths: readonly string[]): () => void {
  const made: string[] = [];
  for (const path of paths) {
    const folder = resolve(dirname(path));
    const first = trying(`write ${path}`, () => mkdirSync(folder, { recursive: true }));
    if (first === undefined) continue;
    for (let at = folder; at.length >= resolve(first).length; at = dirname(at)) made.push(at);
  }
  return () => {
    for (const folder of made.sort().reverse()) {
      try {
        rmdirSync(folder);
      } catch {
        // An output is in it.
      }
    }
  };
}
