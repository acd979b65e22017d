import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { type Dataset, fromTableSchema, type RowParser, type RowReader, type Tables } from "../../mod.ts";
import { isDataPackage } from "../formats/data_package/descriptor.ts";
import { RUNNER } from "../rows/dataset/runner.ts";
import { readableSize } from "./inputs.ts";
import { codeOf, messageOf, Refusal } from "./refusal.ts";

/** A RowParser or a MultiRowParser. It may come from another copy of the package, so it is known by its methods. */
export type Schema = RowReader<unknown>;

const MODULE = /\.[cm]?[jt]s$/i;
const TYPESCRIPT = /\.[cm]?ts$/i;
/** As Deno, and as Node and Bun, say it. */
const LACKS_PACKAGE = /^Import "@tamis\/tamis" not a dependency|^Cannot find (?:package|module) ['"]@tamis\/tamis['"]/;

/** False for a MultiRowParser. */
export function hasOneLayout(schema: Schema): schema is RowParser<unknown> {
  return hasMethod(schema, "write");
}

export function isDataset(value: unknown): value is Dataset<Tables> {
  return RUNNER in Object(value);
}

export function readJson(path: string): unknown {
  // Unlike Buffer, TextDecoder drops a byte-order mark.
  return JSON.parse(new TextDecoder().decode(readFileSync(path)));
}

/** What `loadSchema` gives for a Data Package, which cannot be loaded apart from its folder. */
export const PACKAGE = "Data Package";

export async function loadSchema(path: string): Promise<Schema | Dataset<Tables> | typeof PACKAGE> {
  const action = `load the schema ${path}`;
  readableSize(path, action);
  try {
    if (/\.json$/i.test(path)) {
      const descriptor = readJson(path);
      return isDataPackage(descriptor) ? PACKAGE : fromTableSchema(descriptor);
    }
    if (!MODULE.test(path)) throw new Error("expected a .ts, .js or .mjs module, or a Table Schema in a .json file");
    return schemaIn(await import(pathToFileURL(resolve(path)).href));
  } catch (thrown) {
    // Bun gathers a module's syntax errors.
    const error = thrown instanceof AggregateError ? thrown.errors[0] ?? thrown : thrown;
    throw new Refusal(`Cannot ${action}${lineOf(error, path)}: ${reasonOf(error, path)}`);
  }
}

function schemaIn(module: Record<string, unknown>): Schema | Dataset<Tables> {
  const exported = module.default;
  if (isSchema(exported) || isDataset(exported)) return exported;
  if (exported === undefined) {
    const named = Object.keys(module).find((name) => isDataset(module[name])) ??
      Object.keys(module).find((name) => isSchema(module[name]));
    throw new Error(`it has no default export: add "export default ${named ?? "RowParser({ … })"}"`);
  }
  throw new Error(
    isColumns(exported)
      ? 'its default export is bare columns: wrap them, as in "export default RowParser({ … })"'
      : "its default export is not a RowParser or a MultiRowParser, nor a Dataset",
  );
}

function isSchema(value: unknown): value is Schema {
  return hasMethod(value, "stream") && hasMethod(value, "check") && hasMethod(value, "parseRow");
}

function isColumns(value: unknown): boolean {
  return Object.values(Object(value)).flat().some((column) => hasMethod(column, "build"));
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof Object(value)[name] === "function";
}

function reasonOf(error: unknown, path: string): string {
  if (codeOf(error) === "ERR_UNKNOWN_FILE_EXTENSION" && TYPESCRIPT.test(path)) {
    return "this Node cannot load TypeScript: name the module .mjs, or use Deno, Bun or Node 22.18 or later";
  }
  const reason = stripVTControlCharacters(messageOf(error));
  return LACKS_PACKAGE.test(reason)
    ? `it imports "@tamis/tamis", which is not installed for it: ${howToImport()}`
    : reason;
}

/** A command that Deno installed globally sees no project's imports, but a module can always name its source. */
function howToImport(): string {
  if (!import.meta.url.endsWith(".ts")) return "install it in the schema's project and run tamis from there";
  return `import from "${new URL("../../mod.ts", import.meta.url)}" instead, or install it in the schema's project`;
}

/** `:12`, if the error tells where in the module it arose. */
function lineOf(error: unknown, path: string): string {
  const { message, stack, position } = Object(error);
  const places = stripVTControlCharacters(`${position?.file}:${position?.line} ${message} ${stack}`);
  const line = Number.parseInt(places.split(`/${basename(path)}:`)[1] ?? "");
  return line > 0 ? `:${line}` : "";
}
