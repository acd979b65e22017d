import type { ValueType } from "../../parsers/value_type.ts";
import { numberLoop } from "./numbers.ts";
import { temporalLoop } from "./temporal.ts";
import { booleanLoop, TEXT_LOOP } from "./text.ts";
import type { TypeLoop } from "./type_loop.ts";

/** The loop of a type, if it has one. Without `needsValues`, it may only tell which cells are valid. */
export function loopFor(type: ValueType, needsValues: boolean): TypeLoop | undefined {
  const { form } = type;
  if (form === undefined) return undefined;
  switch (form.kind) {
    case "text":
      return TEXT_LOOP;
    case "boolean":
      return booleanLoop(form);
    case "date":
    case "time":
    case "datetime":
      return temporalLoop(form, needsValues);
    default:
      return numberLoop(form, needsValues);
  }
}
