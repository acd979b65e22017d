import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { tableOf } from "../rows/row_parser.ts";
import type { CheckRequest } from "./command_line.ts";
import { findInputs, type Input, STANDARD_STREAM } from "./inputs.ts";
import type { Io } from "./io.ts";
import { Refusal, trying } from "./refusal.ts";
import { isDataset, loadSchema, PACKAGE, type Schema } from "./schema_file.ts";
import { withFormat } from "./table_input.ts";
import type { Job, Workload } from "./workload.ts";

const DESCRIPTOR = "datapackage.json";

const isDescriptor = (path: string): boolean => /(?:^|[._-])data-?package\.json$/i.test(basename(path));

/** Tells loose files from a dataset and from a Data Package. The code for those two loads only if it is needed. */
export async function findWorkload(request: CheckRequest, io: Io): Promise<Workload> {
  const { files, schema: schemaPath } = request;
  const folder = files.length === 1 && isFolder(files[0]!) ? files[0]! : undefined;
  const ofPackage = async (descriptor: string, root: string): Promise<Workload> =>
    (await import("./delivery/data_package.ts")).packageWorkload(descriptor, root, request, io);

  if (schemaPath === undefined && request.options.format === undefined) {
    if (folder !== undefined && exists(join(folder, DESCRIPTOR))) {
      return await ofPackage(join(folder, DESCRIPTOR), folder);
    }
    const yaml = files.find((path) => /^datapackage\.ya?ml$/i.test(basename(path)));
    if (yaml !== undefined) throw new Refusal(`Cannot load the Data Package ${yaml}: save its descriptor as JSON`);
    if (files.every(isDescriptor)) {
      if (files.length > 1) throw new Refusal("Expected one Data Package, got several: check each in a run of its own");
      return await ofPackage(files[0]!, dirname(files[0]!));
    }
  }
  // A slip in a file's name is told before any of the user's code runs.
  const inputs = folder === undefined ? findInputs(files, io) : undefined;
  const schema = schemaPath === undefined ? undefined : await loadSchema(schemaPath);
  if (schema === PACKAGE) {
    if (folder === undefined) throw new Refusal(`Expected one folder to check against the Data Package ${schemaPath}`);
    return await ofPackage(schemaPath!, folder);
  }
  if (isDataset(schema)) {
    return await (await import("./delivery/dataset.ts")).datasetWorkload(schema, folder, request, io);
  }
  if (inputs === undefined) {
    const advice = `name its files, or give it a ${DESCRIPTOR} or a --schema that is a Dataset`;
    throw new Refusal(`Cannot read ${folder}: it is a directory, so ${advice}`);
  }
  return { entries: inputs.map((input) => ({ input })), jobs: looseJobs(inputs, schema, request), paths: files };
}

async function* looseJobs(inputs: Input[], schema: Schema | undefined, request: CheckRequest): AsyncGenerator<Job> {
  const { sheet, options } = request;
  const refersToItself = schema && tableOf(schema)?.links?.some(({ parent }) => parent === undefined);
  for (const input of inputs) {
    if (refersToItself && input.size !== undefined) {
      yield* (await import("./delivery/dataset.ts")).selfReferringJobs(schema, input, request);
    } else yield { input, schema, options, open: (work) => withFormat(input, sheet, work) };
  }
}

function isFolder(path: string): boolean {
  return path !== STANDARD_STREAM && trying(`read ${path}`, () => statSync(path)).isDirectory();
}

function exists(path: string): boolean {
  return trying(`read ${path}`, () => statSync(path, { throwIfNoEntry: false })) !== undefined;
}
