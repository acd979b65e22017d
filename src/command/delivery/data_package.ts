import { dirname, join } from "node:path";
import { Dataset, type FileIssue, type Note, type ReadOptions } from "../../../mod.ts";
import { quote, quoteList } from "../../core/quote.ts";
import { isRemote } from "../../formats/data_package/paths.ts";
import { type Resource, resourcesOf } from "../../formats/data_package/resources.ts";
import { fileIssue, type Part } from "../../rows/dataset/delivery.ts";
import { tableOf } from "../../rows/row_parser.ts";
import type { CheckRequest } from "../command_line.ts";
import { findInputs, type Input, input, readableSize } from "../inputs.ts";
import type { Io } from "../io.ts";
import { messageOf, Refusal, trying } from "../refusal.ts";
import { readJson } from "../schema_file.ts";
import type { Job, Workload } from "../workload.ts";
import { jobsOf, opened, runnerOf } from "./dataset.ts";
import { integrityIssues } from "./integrity.ts";
import { locate } from "./package_folder.ts";

/** The resources of a Data Package. Their data is under `root`, and their schemas are beside the descriptor. */
export async function packageWorkload(path: string, root: string, request: CheckRequest, io: Io): Promise<Workload> {
  if (request.sheet !== undefined) throw new Refusal("--sheet: A Data Package names its sheets, as dialect.sheetName");
  const paths = [path];
  const { resources, dataset } = loadPackage(path, paths);
  const parts: Part<Input>[] = [];
  const issues: FileIssue[] = [];

  for (const resource of resources) {
    const { name: table, isTable, text } = resource;
    const found = resource.paths.filter((file) => isTable || !isRemote(file)).flatMap((file) => {
      const located = isRemote(file) ? undefined : locate(root, file);
      if (located === undefined) issues.push(missingFile(table, root, file));
      return located === undefined ? [] : [{ file, input: findInputs([located], io)[0]! }];
    });
    paths.push(...found.map(({ input }) => input.path));
    if (found.length > 0 && found.length === resource.paths.length) {
      issues.push(...await integrityIssues(resource, found.map(({ input }) => input)));
    }
    if (text !== undefined) parts.push(inlinePart(path, resource, text));
    for (const { file, input } of isTable ? found : []) {
      const source = await opened(input, resource.sheet);
      const isSequel = file !== resource.paths[0] && await lacksHeader(resource, source, request.options);
      parts.push({
        table,
        file,
        source,
        options: { ...resource.options, ...isSequel && { header: false, skipLines: 0 } },
      });
    }
  }

  const schemaless = new Set(resources.flatMap(({ name, parser }) => parser === undefined ? [name] : []));
  async function* jobs(): AsyncGenerator<Job> {
    const delivery = { parts: parts.filter(({ table }) => !schemaless.has(table)), issues, notes: [] };
    if (dataset !== undefined) yield* jobsOf(runnerOf(dataset), delivery, request);
    for (const { source, options, ...part } of parts.filter(({ table }) => schemaless.has(table))) {
      const open: Job["open"] = (work) => work(source);
      yield { ...part, input: source, schema: undefined, options: { ...options, ...request.options }, open };
    }
  }
  return {
    entries: parts.map(({ source, table, file }) => ({ input: source, table, file })),
    jobs: jobs(),
    paths,
    delivery: { name: request.files[0]!, schemaPath: path, issues, notes: unreadNotes(resources) },
  };
}

/** Adds each file that it reads to `paths`. */
function loadPackage(
  path: string,
  paths: string[],
): { resources: Resource[]; dataset?: object } {
  function load(name: string): unknown {
    const located = locate(dirname(path), name);
    if (located === undefined) throw new TypeError(`There is no file ${quote(name)}`);
    paths.push(located);
    try {
      return readJson(located);
    } catch (error) {
      throw new TypeError(`Expected JSON in ${quote(name)}: ${messageOf(error)}`);
    }
  }
  const action = `load the Data Package ${path}`;
  readableSize(path, action);
  return trying(action, () => {
    const resources = resourcesOf(readJson(path), load);
    const tables = resources.flatMap(({ name, parser }) => parser === undefined ? [] : [[name, parser] as const]);
    return { resources, ...tables.length > 0 && { dataset: Dataset(Object.fromEntries(tables)) } };
  });
}

function missingFile(table: string, root: string, file: string): FileIssue {
  if (!isRemote(file)) {
    return fileIssue(
      "MISSING_FILE",
      `Expected a file ${quote(file)} for ${quote(table)}, got none`,
      join(root, file),
      table,
    );
  }
  const message = `Expected a file in the package for ${quote(table)}, got the address ${
    quote(file)
  }: nothing is fetched`;
  return fileIssue("MISSING_FILE", message, file, table);
}

function inlinePart(descriptor: string, { name: table, options }: Resource, text: string): Part<Input> {
  const bytes = new TextEncoder().encode(text);
  const name = `${descriptor}#${table}`;
  const source = input({ path: name, name, size: undefined }, async function* (): AsyncGenerator<Uint8Array> {
    yield bytes;
  });
  return { table, file: `${table}.${options.format === "json" ? "jsonl" : "csv"}`, source, options };
}

/**
 * The specification joins a resource's files end to end, so only the first has a header. frictionless-py expects one
 * in each. A later file whose first line names no field is taken for the former kind.
 */
async function lacksHeader(
  { parser, options, isOrdered }: Resource,
  source: Input,
  flags: ReadOptions,
): Promise<boolean> {
  if (parser === undefined || !isOrdered) return false;
  for await (const { issues = [] } of parser.stream(source, { ...options, ...flags })) {
    return issues.filter(({ code }) => code === "MISSING_COLUMN").length === tableOf(parser)!.columns.length;
  }
  return false;
}

function unreadNotes(resources: readonly Resource[]): Note[] {
  const names = resources.filter(({ isTable }) => !isTable).map(({ name }) => name);
  const message = `Did not read what is no table: ${quoteList(names, "and", 50)}`;
  return names.length === 0 ? [] : [{ code: "UNREAD_RESOURCES", message }];
}
