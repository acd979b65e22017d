import { type Conversion, definitionOf, demandPlain } from "../core/definition.ts";
import { built, type Step, type StepLike } from "../core/maybe.ts";

/** The function behind a step. Another library's callback gives only a value, so the step may hold no warning. */
export function parserOf<Input, T>(step: StepLike<Input, T>): Step<Input, T> {
  demandPlain({ warns: (definitionOf(step) as Conversion).warns ?? false }, "an adapter");
  return built(step);
}
