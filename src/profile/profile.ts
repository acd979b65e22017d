import { isObjectLike } from "../core/kinds.ts";
import { demand } from "../core/options.ts";
import { readAll } from "../engine/run/drivers.ts";
import type { RowSource } from "../reader/source/source.ts";
import type { Profile, ProfileOptions } from "./results.ts";
import { StrictCensus } from "./strict/strict_census.ts";
import { strictColumns } from "./strict/strict_profile.ts";
import { TypeSample } from "./strict/type_sample.ts";
import { startSurvey } from "./survey_plan.ts";

/**
 * Describes a delimited, fixed-width or JSON file that has no schema, in one pass and in bounded memory. Each column gets the
 * narrowest type that takes all its values, and stays text where a type would be a guess. Faults in the file are in
 * `report`, while an I/O error rejects the promise.
 *
 * With `strict: true`, each column gets the type that its usual values have, and `rules` where the evidence is strong.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { profile } from "@tamis/tamis";
 *
 * const { columns } = await profile("zip,opened,staff\n02134,31/01/2024,12\n90210,01/02/2024,NA\n");
 *
 * assert.deepEqual(columns.map(({ type }) => type), ["string", "date", "integer"]);
 * assert.deepEqual(columns[2]?.options, { nullValues: ["NA"] });
 * ```
 */
export async function profile(source: RowSource, options: ProfileOptions = {}): Promise<Profile> {
  demand(isObjectLike(options), "an object of options", options);
  const { strict = false, ...surveyOptions } = options;
  demand(typeof strict === "boolean", "strict to be true or false", strict);
  const observer = strict ? new StrictCensus() : new TypeSample();
  const { plan, settings, profileOf } = startSurvey(surveyOptions, observer);
  const report = await readAll(plan, settings, source);
  return profileOf(
    report,
    (plain) => observer instanceof StrictCensus ? strictColumns(plain, observer) : observer.marked(plain),
  );
}
