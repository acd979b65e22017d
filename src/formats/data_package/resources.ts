import { demand, demandCount, demandTexts } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import type { ReadOptions } from "../../reader/options.ts";
import { type RowParser, tableOf, withTable } from "../../rows/row_parser.ts";
import { isObject, type Properties } from "../table_schema/descriptor.ts";
import { fromTableSchema } from "../table_schema/from_table_schema.ts";
import { Obstacles, refuse } from "../table_schema/obstacles.ts";
import { isDataPackage } from "./descriptor.ts";
import { DIALECT_TERMS, dialectOptions, encodingOptions, flatDialect, sheetOf } from "./dialect.ts";
import { isRemote, packagePath } from "./paths.ts";

/** One resource of a Data Package. */
export interface Resource {
  readonly name: string;
  /** Each is a URL, or a path inside the package's folder. Inline data has none. */
  readonly paths: readonly string[];
  /** Inline data, as the text of a file. */
  readonly text: string | undefined;
  readonly isTable: boolean;
  readonly parser: RowParser<unknown> | undefined;
  /** Its schema puts the columns in an order. */
  readonly isOrdered: boolean;
  readonly options: ReadOptions;
  readonly sheet: string | undefined;
  readonly bytes: number | undefined;
  readonly hash: Hash | undefined;
}

export interface Hash {
  readonly algorithm: string;
  readonly digest: string;
}

/** Gives the JSON at a path inside the package's folder, or throws a TypeError. */
export type LoadJson = (path: string) => unknown;

const TABLE_FORMAT = /(?:^|[./])(?:csv|tsv|tab-separated-values|jsonl|ndjson|xlsx|parquet)(?:\.gz)?$/i;
const MAP_FORMAT = /(?:^|[./])(?:geo|topo)\+?json$/i;
const ALGORITHMS = ["md5", "sha1", "sha224", "sha256", "sha384", "sha512"];

/** The resources of a package of version 1 or 2. One TypeError names everything that is wrong with its descriptor. */
export function resourcesOf(descriptor: unknown, load: LoadJson): Resource[] {
  demand(isDataPackage(descriptor), "a Data Package, which lists resources", descriptor);
  const { resources } = descriptor;
  demand(Array.isArray(resources), "a list of resources", resources);
  demand(resources.length > 0, "at least one resource", 0);
  const obstacles = new Obstacles();
  const names = new Set<string>();
  const found = resources.flatMap((resource, index) =>
    obstacles.attempt(`resource ${index + 1}`, () => {
      demand(isObject(resource), "an object", resource);
      // Before version 1, a resource needed no name.
      const { name = `resource${index + 1}` } = resource;
      demand(typeof name === "string" && !names.has(name), "a name of its own", name);
      names.add(name);
      return resourceOf(name, resource, load, obstacles);
    }) ?? []
  );
  for (const { name, parser } of found) {
    for (const { parent = name } of (parser && tableOf(parser)!.links) ?? []) {
      // A key into another package keeps its note, and so does one to `self`, as it was written before version 1.
      if (names.has(parent) || parent.includes("#") || parent === "self") continue;
      obstacles.add(`resource ${quote(name)}, foreignKeys`, `Expected a resource of the package, got ${quote(parent)}`);
    }
  }
  obstacles.throwIfAny("Tamis cannot follow its descriptor");
  return found;
}

function resourceOf(name: string, resource: Properties, load: LoadJson, obstacles: Obstacles): Resource {
  const place = `resource ${quote(name)}`;
  const property = <T>(key: string, read: (value: unknown) => T): T | undefined =>
    (resource[key] ?? "") === "" ? undefined : obstacles.attempt(`${place}, ${key}`, () => read(resource[key]));
  function resolved(value: unknown): unknown {
    if (typeof value !== "string") return value;
    if (!isRemote(value)) return load(packagePath(value));
    return refuse(`Nothing is fetched, so put a copy of ${quote(value)} in the package and give its path`);
  }

  const paths = resource.data === undefined ? obstacles.attempt(place, () => pathsOf(resource)) ?? [] : [];
  const labels = [resource.format, resource.mediatype, paths[0]].filter((label) => typeof label === "string");
  const isTable = !labels.some((label) => MAP_FORMAT.test(label)) && (
    resource.type === "table" || /tabular-data-resource/.test(String(resource.profile)) ||
    typeof resource.schema === "string" || Object(resource.schema).fields !== undefined ||
    labels.some((label) => TABLE_FORMAT.test(label))
  );
  const ofTable = <T>(key: string, read: (value: unknown) => T): T | undefined =>
    isTable ? property(key, read) : undefined;
  const dialect = ofTable("dialect", (value) => flatDialect(resolved(value))) ?? {};
  const inline = ofTable("data", inlineText);
  const schema = ofTable("schema", (value) => withNullSequence(resolved(value), dialect.nullSequence));
  return {
    name,
    paths,
    text: inline?.text,
    isTable,
    parser: schema === undefined ? undefined : ofTable("schema", () => parserOf(schema)),
    isOrdered: (Object(schema).fieldsMatch ?? "exact") === "exact",
    sheet: obstacles.attempt(`${place}, dialect`, () => sheetOf(dialect)),
    options: {
      ...dialectOptions(dialect, place, obstacles),
      ...inline ? inline.options : ofTable("encoding", encodingOptions),
    },
    bytes: property("bytes", (bytes) => (demandCount("bytes", bytes), bytes)),
    hash: property("hash", hashOf),
  };
}

function parserOf(schema: unknown): RowParser<unknown> {
  const parser = fromTableSchema(schema);
  return withTable<unknown>(parser, { terms: [...tableOf(parser)!.terms!, ...DIALECT_TERMS] });
}

function pathsOf({ path, url }: Properties): string[] {
  const paths: unknown = [path ?? url ?? []].flat();
  demandTexts("path", paths);
  demand(paths.length > 0, "a path or data", path);
  return paths.map((path) => isRemote(path) ? path : packagePath(path));
}

/** Rows become lines, so that an issue's line is the number of its item. */
function inlineText(data: unknown): { text: string; options: ReadOptions } {
  if (typeof data === "string") return { text: data, options: {} };
  demand(Array.isArray(data), "a list of rows, or text", data);
  if (!data.every(Array.isArray)) {
    return { text: data.map((row) => `${JSON.stringify(row)}\n`).join(""), options: { format: "json" } };
  }
  const cell = (value: unknown): string =>
    value === null ? "" : `"${(typeof value === "string" ? value : JSON.stringify(value)).replaceAll('"', '""')}"`;
  const text = data.map((row) => `${row.map(cell).join(",")}\n`).join("");
  return { text, options: { format: "delimited", delimiter: ",", quote: '"' } };
}

/** The dialect's text for null holds in every field, besides the schema's own. */
function withNullSequence(schema: unknown, sequence: unknown): unknown {
  if (typeof sequence !== "string" || !isObject(schema) || !Array.isArray(schema.fields)) return schema;
  const extended = (owner: unknown): unknown =>
    isObject(owner) && Array.isArray(owner.missingValues)
      ? { ...owner, missingValues: [...owner.missingValues, sequence] }
      : owner;
  return extended({ missingValues: [""], ...schema, fields: schema.fields.map(extended) });
}

function hashOf(hash: unknown): Hash {
  const [digest, algorithm = "md5"] = String(hash).toLowerCase().split(":").reverse();
  demand(ALGORITHMS.includes(algorithm), `a hash by ${quoteList(ALGORITHMS, "or")}`, hash);
  return { algorithm, digest: digest! };
}
