import { demandPlain } from "../core/definition.ts";
import { REQUIRED } from "../core/fault.ts";
import { demand } from "../core/options.ts";
import type { Infer, Parser } from "../core/standard.ts";
import type { InputMark } from "./input_types.ts";
import { stateReference } from "./json_schema.ts";
import { visiting } from "./nesting.ts";
import { type AnyStep, type Runner, runnerOf, toParser } from "./runner.ts";

/**
 * Stands for a step that is not defined yet, so that a Schema can hold itself. The function is called once, at the first
 * use. Data that nests past 256 levels, or that holds itself, is `TOO_DEEP`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers, Schema, types } from "@tamis/tamis";
 *
 * type Folder = { name: string; folders: Folder[] };
 * const folder: Schema<Folder> = Schema({ name: parsers.parseString, folders: types.array(types.lazy(() => folder)) });
 * assert.deepEqual(folder({ name: "a", folders: [{ folders: [] }] }).issues?.[0]?.path, ["folders", 0, "name"]);
 * ```
 */
export function lazy<S extends AnyStep>(get: () => S): Parser<Infer<S>> & InputMark<S> {
  demand(typeof get === "function", "a function that gives a step", get);
  let known: Runner | undefined;

  function resolved(): Runner {
    known ??= runnerOf(get());
    demandPlain({ unique: known.unique ?? false }, "types.lazy");
    return known;
  }

  return toParser("lazy", {}, {
    // Only the step can tell what it makes of null, so null is let in and validated here.
    takesMissing: true,
    takesNull: true,
    nests: true,
    run(input, asyncContext) {
      const { run, takesMissing, takesNull } = resolved();
      if (input === undefined && !takesMissing || input === null && !takesNull) return REQUIRED;
      return visiting(get, input, () => run(input, asyncContext));
    },
    state(exporter) {
      const { state, takesMissing } = resolved();
      return { ...stateReference(state, exporter), optional: takesMissing && !exporter.isOutput };
    },
  }) as never;
}
