// The specification's constraints on values, as checks. `required` and `unique` belong to the column.
import { type Check, check } from "../../core/definition.ts";
import { expected, Fault } from "../../core/fault.ts";
import { jsonSafe } from "../../core/kinds.ts";
import { demand } from "../../core/options.ts";
import { quoteList } from "../../core/quote.ts";
import { KeyStore, NO_LINE } from "../../engine/keys/key_store.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import { showBound } from "../../validators/bounds.ts";
import { lengthCheck } from "../../validators/length.ts";
import { listContext } from "../../validators/membership.ts";
import { compare } from "../../validators/order.ts";
import { valueText } from "../../writer/value_text.ts";
import { entryOf, isObject } from "./descriptor.ts";
import { cast } from "./field_types.ts";
import { refuse } from "./obstacles.ts";
import { wholeValueCheck } from "./pattern_check.ts";
import { durationOrders } from "./time_types.ts";

interface Constraint {
  /** The types that it applies to, unless that is all of them. */
  readonly types?: readonly string[];
  readonly make: (given: unknown, type: ValueType) => Check;
}

const COLLECTIONS = ["string", "array", "list", "object", "geojson"];
const ORDERED = ["integer", "number", "date", "time", "datetime", "duration", "year", "yearmonth"];

const CONSTRAINTS: Record<string, Constraint> = {
  minLength: { types: COLLECTIONS, make: (length) => sizeCheck({ minLength: length as number }) },
  maxLength: { types: COLLECTIONS, make: (length) => sizeCheck({ maxLength: length as number }) },
  minimum: { types: ORDERED, make: (given, type) => boundCheck("minimum", given, type) },
  maximum: { types: ORDERED, make: (given, type) => boundCheck("maximum", given, type) },
  exclusiveMinimum: { types: ORDERED, make: (given, type) => boundCheck("exclusiveMinimum", given, type) },
  exclusiveMaximum: { types: ORDERED, make: (given, type) => boundCheck("exclusiveMaximum", given, type) },
  pattern: { types: ["string"], make: wholeValueCheck },
  enum: { make: enumCheck },
  jsonSchema: { make: () => refuse("Tamis has no JSON Schema validator: remove it, and check the value in a rule") },
};

export function constraintCheck(name: string, given: unknown, typeName: string, type: ValueType): Check {
  const { types, make } = entryOf(CONSTRAINTS, name) ?? refuse("The specification has no such constraint");
  demand(types?.includes(typeName) ?? true, `a field of type ${quoteList(types ?? [], "or")}`, typeName);
  return make(given, type);
}

/** A constraint's value is JSON, or text in the field's own format. ISO text serves too. */
function logical(given: unknown, type: ValueType): unknown {
  const value = cast(type, given);
  if (!Fault.is(value)) return value;
  const canonical = type.canonical && cast(type.canonical(), given);
  return canonical === undefined || Fault.is(canonical) ? refuse(value.issues(given)[0]!.message) : canonical;
}

/** The length of an object is the number of its keys. */
function sizeCheck(lengths: Parameters<typeof lengthCheck>[0]): Check {
  const length = lengthCheck(lengths);
  const test = (value: unknown): Fault | undefined => {
    const counted = isObject(value) ? Object.keys(value) : value;
    return length.test(counted)?.about(counted);
  };
  return { ...length, test };
}

const BOUNDS = {
  minimum: { code: "BELOW_MINIMUM", words: "at least", holds: (order: number) => order >= 0 },
  maximum: { code: "ABOVE_MAXIMUM", words: "at most", holds: (order: number) => order <= 0 },
  exclusiveMinimum: { code: "BELOW_MINIMUM", words: "more than", holds: (order: number) => order > 0 },
  exclusiveMaximum: { code: "ABOVE_MAXIMUM", words: "less than", holds: (order: number) => order < 0 },
} as const;

function boundCheck(name: keyof typeof BOUNDS, given: unknown, type: ValueType): Check {
  const bound = logical(given, type);
  demand(!Number.isNaN(bound), "a bound that has an order", bound);
  const { code, words, holds } = BOUNDS[name];
  const context = { [name]: jsonSafe(bound) };
  const outside = expected(code, `${words} ${showBound(bound)}`, { context, got: showBound });
  const passes = type.name === "duration"
    ? (value: unknown): boolean => durationOrders(value, bound).every(holds)
    : (value: unknown): boolean => holds(compare(value, bound));
  const side = code === "BELOW_MINIMUM" ? "low" : "high";
  const accepts = { kind: "range", [side]: bound, exclusive: name.startsWith("exclusive") } as const;
  return { ...check(name, context, (value) => passes(value) ? undefined : outside), accepts };
}

/** Values are equal as keys are, so arrays and objects by their content. */
export function enumCheck(given: unknown, type: ValueType): Check {
  demand(Array.isArray(given) && given.length > 0, "a list of at least one value", given);
  const values = given.map((value) => logical(value, type));
  const known = new KeyStore();
  for (const value of values) known.findValues([value], NO_LINE);
  const shown = values.map((value) => typeof value === "object" ? valueText(value) : jsonSafe(value));
  const unknown = expected("NOT_IN_SET", quoteList(shown, "or"), { context: listContext("allowed", shown) });
  const test = (value: unknown): Fault | undefined => known.findValues([value]) === undefined ? unknown : undefined;
  return { ...check("inSet", { allowed: shown }, test), accepts: { kind: "set", values } };
}
