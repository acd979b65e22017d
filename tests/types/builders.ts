import type { Decimal } from "decimal.js";
import {
  BigIntParser,
  BooleanParser,
  ConstantParser,
  DecimalParser,
  type Failure,
  failure,
  FieldParser,
  FloatParser,
  type Infer,
  IntegerParser,
  type Maybe,
  parsers,
  StringParser,
  type Success,
  success,
  validators,
} from "@tamis/tamis";
import { typeOf } from "./exact.ts";

declare function outputOf<B>(builder: B): Infer<B>;

typeOf(StringParser().notNull().regexMatch(/a/).build()("")).is<Maybe<string>>();
typeOf(IntegerParser().range(0, 120).build()("")).is<Maybe<number | null>>();
typeOf(outputOf(BigIntParser().notNull().minValue(1n).maxValue(5))).is<bigint>();
typeOf(outputOf(FloatParser().notNull(1).minValue(0))).is<number>();
typeOf(outputOf(DecimalParser().notNull("1.5").maxScale(2))).is<Decimal>();
typeOf(outputOf(BooleanParser())).is<boolean | null>();
typeOf(outputOf(FieldParser())).is<unknown>();
typeOf(outputOf(ConstantParser("eu"))).is<"eu">();
typeOf(outputOf(parsers.parseInt)).is<number>();
typeOf(outputOf(StringParser().valueSet(["a", "b"]).notNull().maxLength(1))).is<"a" | "b">();
typeOf(outputOf(IntegerParser().valueSet([1, 2]))).is<1 | 2 | null>();
typeOf(outputOf(DecimalParser().valueSet([1, "2.5"]))).is<Decimal | null>();
typeOf(outputOf(IntegerParser({ enforceType: false }).minValue(1))).is<string | null>();
typeOf(outputOf(IntegerParser({ enforceType: false }).notNull().addFunc((n) => n * 2).maxValue(4))).is<number>();
typeOf(outputOf(StringParser().notNull().pipe(IntegerParser().notNull()))).is<number>();
typeOf(outputOf(IntegerParser().notNull().pipe(validators.minimum(1)).maxValue(9))).is<number>();
typeOf(outputOf(FieldParser().pipe(parsers.parseBool))).is<boolean | null>();
typeOf(outputOf(StringParser({ optional: true }).notNull())).is<string | null>();
typeOf(outputOf(StringParser({ optional: true }).notNull("none"))).is<string>();

// @ts-expect-error: integers have no pattern
IntegerParser().regexMatch(/1/);
// @ts-expect-error: booleans have no order
BooleanParser().minValue(true);
// @ts-expect-error: the value is no longer text
StringParser().addFunc((text) => text.length).maxLength(1);
// @ts-expect-error: the default is not in the set
StringParser().valueSet(["a"]).notNull("b");
// @ts-expect-error: a misspelt option
IntegerParser({ thousand: "," });
// @ts-expect-error: the step takes text
IntegerParser().pipe((text: string) => success(text));

const number = parsers.parseInt("1");
typeOf(number.map((n) => [n])).is<Maybe<number[]>>();
typeOf(number.bind(StringParser())).is<Maybe<string | null>>();
typeOf(number.bind((n) => n > 0 ? success(`${n}`) : failure("no"))).is<Maybe<string>>();
typeOf(number.bindAsync((n) => Promise.resolve(success(n > 0)))).is<Promise<Maybe<boolean>>>();
typeOf(number.valueOr(null)).is<number | null>();
typeOf(number.unwrap()).is<number>();
typeOf(number.match({ success: (n) => n, failure: (issues) => issues.join() })).is<number | string>();
if (number.isSuccess()) typeOf(number).is<Success<number>>();
else typeOf(number).is<Failure>();
if (number.isFailure()) typeOf(number).is<Failure>();
else typeOf(number.value).is<number>();
// @ts-expect-error: narrow first
number.value;
