import type { FileIssue, Note, ReadOptions, Report } from "../../mod.ts";
import type { Input } from "./inputs.ts";
import type { Schema } from "./schema_file.ts";

/** One file to check. In a delivery it has a table, and a name within its folder. */
export interface Entry {
  readonly input: Input;
  readonly table?: string;
  readonly file?: string;
}

/** An entry whose turn has come. */
export interface Job extends Entry {
  readonly schema: Schema | undefined;
  readonly options: ReadOptions;
  /** Gives the work the input in the form in which it is read, such as a workbook's cells. */
  open<T>(work: (source: Input) => Promise<T>): Promise<T>;
  finish?(report: Report): void;
}

/** What a dataset or a Data Package says of its files as a whole. */
export interface DeliverySummary {
  /** The folder or the descriptor, as it was typed. */
  readonly name: string;
  /** The file that describes it. */
  readonly schemaPath: string;
  readonly issues: readonly FileIssue[];
  readonly notes: readonly Note[];
}

/** All that one run of `check` reads. */
export interface Workload {
  readonly entries: readonly Entry[];
  /** Each must be finished before the next is asked for. */
  readonly jobs: AsyncIterable<Job>;
  /** Every file that the run depends on, which no output may replace. */
  readonly paths: readonly string[];
  readonly delivery?: DeliverySummary;
}
