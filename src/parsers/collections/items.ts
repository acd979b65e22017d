import { type Definition, definitionOf, demandPlain } from "../../core/definition.ts";
import { expected, type Fault } from "../../core/fault.ts";
import type { StepLike } from "../../core/maybe.ts";
import { demand } from "../../core/options.ts";
import { countOf } from "../../core/quote.ts";
import { parseString } from "../parse_string.ts";

/** The step for an item, a key or a value. Without one, it is trimmed text. */
export function itemStep(step: StepLike<string, unknown> = parseString): Definition {
  const definition = definitionOf(step);
  demandPlain(definition, "the items of a list or a dict");
  return definition;
}

export function demandSeparator(name: string, separator: unknown): void {
  demand(typeof separator === "string" && separator !== "", `${name} to be text that is not empty`, separator);
}

export function splitTrimmed(text: string, separator: string): string[] {
  return text.split(separator).map((item) => item.trim());
}

/** The fault of a collection that came as a value, and that is past the length limit. */
export function tooManyItems(count: number, maxLength: number): Fault {
  return expected("INPUT_TOO_LONG", `at most ${countOf(maxLength, "item")}`, {
    context: { maxLength, unit: "item" },
    got: () => countOf(count, "item"),
    undecided: true,
  });
}
