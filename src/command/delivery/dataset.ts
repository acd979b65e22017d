import { basename, join, resolve } from "node:path";
import { Dataset, type RowParser, type Tables } from "../../../mod.ts";
import { folder } from "../../host/fs.ts";
import type { Delivery, Part } from "../../rows/dataset/delivery.ts";
import { type DatasetRunner, RUNNER } from "../../rows/dataset/runner.ts";
import type { CheckRequest } from "../command_line.ts";
import { findInputs, type Input } from "../inputs.ts";
import type { Io } from "../io.ts";
import { Refusal, trying } from "../refusal.ts";
import type { Schema } from "../schema_file.ts";
import { withFormat } from "../table_input.ts";
import type { Job, Workload } from "../workload.ts";

export const runnerOf = (dataset: object): DatasetRunner => Reflect.get(dataset, RUNNER);

/** A regular file needs no cleaning up, so its source outlasts the call. */
export function opened(input: Input, sheet: string | undefined): Promise<Input> {
  return withFormat(input, sheet, (source) => Promise.resolve(source));
}

/** The files of the folder, or else those that were named, under a Dataset. */
export async function datasetWorkload(
  dataset: Dataset<Tables>,
  root: string | undefined,
  request: CheckRequest,
  io: Io,
): Promise<Workload> {
  const runner = runnerOf(dataset);
  const paths = root === undefined ? namedFiles(request.files) : filesIn(root);
  // The run's own files may lie among the data.
  const own = new Set([request.schema!, ...Object.values(request.outputs)].map((path) => resolve(path)));
  const sorted = runner.sort(paths, (path) => own.has(resolve(path)));
  const parts: Part<Input>[] = [];
  for (const part of sorted.parts) {
    const input = findInputs([part.source], io)[0]!;
    if (input.size === undefined) throw new Refusal(`Cannot read ${input.name}: a dataset needs regular files`);
    parts.push({ ...part, source: await opened(input, request.sheet) });
  }
  const issues = sorted.issues.map((issue) => ({
    ...issue,
    file: paths.get(issue.file) ?? join(root ?? "", issue.file),
  }));
  return {
    entries: parts.map(({ source, table, file }) => ({ input: source, table, file })),
    jobs: jobsOf(runner, { ...sorted, parts }, request),
    paths: parts.map(({ source }) => source.path),
    delivery: { name: root ?? request.schema!, schemaPath: request.schema!, issues, notes: sorted.notes },
  };
}

function filesIn(root: string): Map<string, string> {
  return new Map([...trying(`read ${root}`, () => folder(root)).keys()].map((name) => [name, join(root, name)]));
}

function namedFiles(paths: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const path of paths) {
    const earlier = files.get(basename(path));
    if (earlier !== undefined) throw new Refusal(`Expected files of different names, got ${earlier} and ${path}`);
    files.set(basename(path), path);
  }
  if (files.has("-")) throw new Refusal("Cannot read <stdin>: a dataset needs regular files");
  return files;
}

export async function* jobsOf(
  runner: DatasetRunner,
  delivery: Delivery<Input>,
  { options }: CheckRequest,
): AsyncGenerator<Job> {
  for await (const { source, parser, ...reading } of runner.start(delivery, options)) {
    yield { ...reading, input: source, schema: parser, open: (work) => work(source) };
  }
}

/** A file whose Table Schema refers to itself is a dataset of one table. Its other foreign keys keep their notes. */
export async function* selfReferringJobs(schema: Schema, input: Input, request: CheckRequest): AsyncGenerator<Job> {
  const runner = runnerOf(Dataset({ [input.name]: schema as RowParser<unknown> }));
  const parts = [{ table: input.name, file: input.name, source: await opened(input, request.sheet) }];
  for await (const { table: _, ...job } of jobsOf(runner, { parts, issues: [], notes: [] }, request)) yield job;
}
