import { type Check, check } from "../core/definition.ts";
import { Fault } from "../core/fault.ts";
import type { Message } from "../core/issue.ts";
import type { ValueType } from "./value_type.ts";

/** A check that text, just as it stands, is of the type. It has the type's name, and gives the type's issues. */
export function formatCheck(type: ValueType, message?: Message<never>): Check {
  function test(value: unknown): Fault | undefined {
    const outcome = typeof value === "string" ? type.read(value, 0, value.length) : type.admit(value);
    return Fault.is(outcome) ? outcome.withMessage(message) : undefined;
  }
  return { ...check(type.name, type.params, test), keywords: () => type.json?.input, accepts: { kind: "tested text" } };
}
