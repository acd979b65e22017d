import type { ReadOptions } from "../../reader/options.ts";
import type { RowSource } from "../../reader/source/source.ts";
import type { Delivery } from "./delivery.ts";
import type { DatasetRun } from "./run.ts";

/** Names a Dataset's DatasetRunner. The symbol is registered, since a schema may come from another copy of the package. */
export const RUNNER: symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/datasetRunner");

/** The two halves of a Dataset's reading, for the command, which opens the files in between. */
export interface DatasetRunner {
  /** A file that `isKnown` is not reported if it belongs to no table. */
  sort<Source>(sources: ReadonlyMap<string, Source>, isKnown?: (source: Source) => boolean): Delivery<Source>;
  start<Source extends RowSource>(delivery: Delivery<Source>, options?: ReadOptions): DatasetRun<Source>;
}
