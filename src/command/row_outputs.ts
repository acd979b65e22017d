import type { Note, Report, WriteOptions } from "../../mod.ts";
import type { Sinks } from "./check_file.ts";
import type { CheckRequest } from "./command_line.ts";
import { type Copies, openCopies } from "./copies/copies.ts";
import type { Channel } from "./io.ts";
import type { Entry, Job } from "./workload.ts";
import { formatOf } from "./outputs/formats.ts";
import type { Outputs } from "./outputs/outputs.ts";
import { pathFor } from "./outputs/paths.ts";
import { readBackNotes } from "./outputs/read_back.ts";
import { ValidRows } from "./outputs/valid_rows.ts";

export function rowFormat({ escapeFormulas }: CheckRequest, name: "valid" | "rejects", path: string): WriteOptions {
  return { ...formatOf(`--${name}`, path), escapeFormulas };
}

/** `--valid`, `--passed` and `--failed`. The inputs that share a file share its header too. */
export class RowOutputs {
  readonly #request: CheckRequest;
  readonly #destinations: Outputs["destinations"];
  readonly #stdout: Channel;
  readonly #haveHeader = new Set<string>();
  readonly #copies = new Map<string | undefined, Copies | undefined>();

  constructor(request: CheckRequest, destinations: Outputs["destinations"], stdout: Channel) {
    this.#request = request;
    this.#destinations = destinations;
    this.#stdout = stdout;
  }

  sinksFor(entry: Entry): Pick<Sinks, "openValid" | "copies"> {
    const [valid, passed, failed] = (["valid", "passed", "failed"] as const).map((name) => this.#pathOf(name, entry));
    const key = passed ?? failed;
    if (!this.#copies.has(key)) this.#copies.set(key, openCopies({ passed, failed }, this.#destinations, this.#stdout));
    return { openValid: valid === undefined ? undefined : this.#validOpener(valid), copies: this.#copies.get(key) };
  }

  notesFor(job: Job, { dialect }: Report): Note[] {
    const path = this.#pathOf("valid", job);
    return job.schema && path ? readBackNotes(job.schema, rowFormat(this.#request, "valid", path), dialect) : [];
  }

  async close(): Promise<void> {
    for (const copies of this.#copies.values()) await copies?.close();
  }

  #pathOf(name: "valid" | "passed" | "failed", entry: Entry): string | undefined {
    const template = this.#request.outputs[name];
    return template === undefined ? undefined : pathFor(template, entry);
  }

  #validOpener(path: string): Sinks["openValid"] {
    return async (schema) => {
      const valid = new ValidRows(schema, rowFormat(this.#request, "valid", path), this.#destinations.get(path)!);
      if (!this.#haveHeader.has(path)) await valid.addHeader();
      this.#haveHeader.add(path);
      return valid;
    };
  }
}
