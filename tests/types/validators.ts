import type { Decimal } from "decimal.js";
import { createValidator, type Maybe, parsers, type Validator, validators } from "@tamis/tamis";
import { typeOf } from "./exact.ts";

declare const colour: Maybe<"red" | "green">;
declare const scores: Maybe<number[]>;
declare const day: Temporal.PlainDate;
const number = parsers.parseInt("1");
const even = createValidator((n: number) => n % 2 === 0, (n) => [n.toFixed()]);

typeOf(even).is<Validator<number>>();
typeOf(validators.minimum(1)).is<Validator<number | bigint | Decimal>>();
typeOf(validators.between("a", "z")).is<Validator<string>>();
typeOf(validators.maximum(day)(day)).is<Maybe<Temporal.PlainDate>>();
typeOf(number.bind(validators.minimum(1))).is<Maybe<number>>();
typeOf(number.bind(validators.minimum(1).and(validators.maximum(9n)).or(even).not())).is<Maybe<number>>();
typeOf(number.bind(even.not((n) => n.toFixed()))).is<Maybe<number>>();
typeOf(number.bindAsync(validators.minimum(1))).is<Promise<Maybe<number>>>();
typeOf(number.bind(validators.predicate((n: number) => n > 0, "Too small"))).is<Maybe<number>>();
typeOf(parsers.parseDecimal("1").bind(validators.between(0, 1))).is<Maybe<Decimal>>();
typeOf(colour.bind(validators.minLength(1).and(validators.matchesRegex(/e/)))).is<Maybe<"red" | "green">>();
typeOf(parsers.parseString("").bind(validators.inSet(["a", "b"] as const).not())).is<Maybe<string>>();
typeOf(scores.bind(validators.uniqueItems().and(validators.isSorted({ descending: true })))).is<Maybe<number[]>>();
typeOf(scores.bind(validators.subsetOf([1, 2]).and(validators.maxLength(2)))).is<Maybe<number[]>>();

// @ts-expect-error: a number has no length
number.bind(validators.minLength(1));
// @ts-expect-error: text is not compared with a number
colour.bind(validators.minimum(1));
// @ts-expect-error: the bounds are of two kinds
validators.between(1, "z");
// @ts-expect-error: booleans have no order
validators.minimum(true);
// @ts-expect-error: the items are numbers
scores.bind(validators.subsetOf(["a"]));
// @ts-expect-error: no value is both
number.bind(even.and(validators.nonEmptyString()));
// @ts-expect-error: a parser is no validator
even.and(parsers.parseInt);
// @ts-expect-error: the test must answer at once
createValidator((n: number) => Promise.resolve(n > 0));
