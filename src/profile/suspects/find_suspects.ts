import { readAll } from "../../engine/run/drivers.ts";
import type { RowSource } from "../../reader/source/source.ts";
import type { Profile, ProfileOptions } from "../results.ts";
import { readTwice } from "./read_twice.ts";
import { SuspectSearch } from "./search.ts";

/**
 * Profiles a file that has no schema, and puts in `report.warnings` each cell that breaks a habit of its column: a slip
 * of the hand, a stand-in for null, damage by a tool, a repeated id. Each warning states its evidence.
 *
 * The source is read twice. Of one that can be read only once, such as a stream, up to 256 MiB are kept in memory, and
 * more rejects the promise. A function that opens the source anew has no such limit.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { findSuspects } from "@tamis/tamis";
 *
 * const days = ["26", "27", "28", "30", "25", "24"].map((day) => `2025-02-${day}`);
 * const { report } = await findSuspects(["placed", ...days].join("\n"));
 *
 * assert.deepEqual(report.warnings.map(({ line, input }) => [line, input]), [[5, "2025-02-30"]]);
 * ```
 */
export async function findSuspects(
  source: RowSource | (() => RowSource | Promise<RowSource>),
  options?: ProfileOptions,
): Promise<Profile> {
  const search = new SuspectSearch(options);
  const { first, again } = typeof source === "function" ? { first: await source(), again: source } : readTwice(source);
  return await search.finish(await readAll(search.plan, search.settings, first), again);
}
