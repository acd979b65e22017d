import { expected, Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { isDigit } from "../../core/text.ts";
import { floatType } from "../../parsers/numbers/float.ts";
import { bigIntType, integerType } from "../../parsers/numbers/integer.ts";
import type { FileOptions, ValueType } from "../../parsers/value_type.ts";
import type { Properties } from "./descriptor.ts";

/** Stripping one of these would change the number's sign. */
const SIGNS = /[-−–(]/;

const HIDDEN_SIGN = /* @__PURE__ */ expected("AMBIGUOUS", "a number whose only sign is a minus before it", {
  context: { type: "number", reason: "sign" },
});

const groupMarkOf = ({ groupChar }: Properties): string | undefined => (groupChar || undefined) as string | undefined;

/** The specification has only the leading minus, so another style is never detected, but may be set for the file. */
export function numberFieldType(field: Properties, file?: FileOptions): ValueType {
  const decimal = (field.decimalChar ?? ".") as string;
  const negative = file?.negative ?? "minus";
  const type = floatType({ decimal, thousands: groupMarkOf(field), negative, allowNonFinite: true });
  return { ...withBareNumber(type, field, decimal), withFileOptions: (file) => numberFieldType(field, file) };
}

/** An integer has no limit here, so one beyond 2^53 is a bigint. */
export function integerFieldType(field: Properties, file?: FileOptions): ValueType {
  const notation = { thousands: groupMarkOf(field), negative: file?.negative ?? "minus" };
  const [small, large] = [integerType(notation), bigIntType(notation)];
  const type: ValueType = {
    name: "integer",
    params: small.params,
    read(text, start, end): unknown {
      const value = small.read(text, start, end);
      return Fault.is(value) ? large.read(text, start, end) : value;
    },
    form: small.form,
    withFileOptions: (file) => integerFieldType(field, file),
    admit(input): unknown {
      const value = small.admit(input);
      return Fault.is(value) ? large.admit(input) : value;
    },
  };
  return withBareNumber(type, field, ".");
}

function withBareNumber(type: ValueType, { bareNumber = true }: Properties, decimal: string): ValueType {
  demand(typeof bareNumber === "boolean", "bareNumber to be true or false", bareNumber);
  if (bareNumber) return type;
  return {
    ...type,
    read(text, start, end): unknown {
      const asItStands = type.read(text, start, end);
      const bare = Fault.is(asItStands) ? stripped(text.slice(start, end), decimal) : undefined;
      return typeof bare === "string" ? type.read(bare, 0, bare.length) : bare ?? asItStands;
    },
  };
}

/** The number in `€95`, `-$.50` or `EUR 95 net`. Undefined where there is no digit. */
function stripped(text: string, decimal: string): string | Fault | undefined {
  let start = text.search(/\d/);
  if (start < 0) return undefined;
  let end = text.length;
  while (!isDigit(text.charCodeAt(end - 1))) end--;
  // The point in `Rs.5` ends a word.
  if (text[start - 1] === decimal && !/\p{L}/u.test(text[start - 2] ?? "")) start--;
  const before = text.slice(0, start).trim();
  const sign = before.startsWith("-") || before.endsWith("-") ? "-" : "";
  const hidesSign = SIGNS.test(sign ? before.replace("-", "") : before) || /^\s*[-−–]/.test(text.slice(end));
  return hidesSign ? HIDDEN_SIGN : sign + text.slice(start, end);
}
