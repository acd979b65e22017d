import type { Message } from "../core/issue.ts";
import { betweenCheck, maximumCheck, minimumCheck } from "../validators/bounds.ts";
import { Builder } from "./builder.ts";
import { bound, withStep } from "./builder_state.ts";
import type { BuilderFamily } from "./builder_types.ts";

/** The methods of builders whose values have an order. Bounds are inclusive. */
export class OrderedBuilder<T, Traits, Family extends BuilderFamily> extends Builder<T, Traits, Family> {
  /** Refuses a smaller value, with `BELOW_MINIMUM`. */
  minValue(minimum: Family["base"] | Family["literal"], message?: Message<T>): this {
    return withStep(this, minimumCheck(bound(this, minimum), message));
  }

  /** Refuses a larger value, with `ABOVE_MAXIMUM`. */
  maxValue(maximum: Family["base"] | Family["literal"], message?: Message<T>): this {
    return withStep(this, maximumCheck(bound(this, maximum), message));
  }

  /** Refuses a value outside the bounds, with `OUT_OF_RANGE`. */
  range(
    minimum: Family["base"] | Family["literal"],
    maximum: Family["base"] | Family["literal"],
    message?: Message<T>,
  ): this {
    return withStep(this, betweenCheck(bound(this, minimum), bound(this, maximum), message));
  }
}
