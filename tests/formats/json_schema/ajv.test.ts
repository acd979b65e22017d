import assert from "node:assert/strict";
import { test } from "node:test";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import {
  BigIntParser,
  BooleanParser,
  DecimalParser,
  Field,
  FieldParser,
  FloatParser,
  IntegerParser,
  parsers,
  RowParser,
  Schema,
  StringParser,
  toJsonSchema,
  types,
  validators,
} from "@tamis/tamis";

// A case is a step together with JSON values of its type, near enough to its limits that some pass and some fail.
const small = fc.integer({ min: -3, max: 3 });
const count = fc.nat(3);
const integers = fc.oneof({ arbitrary: small, weight: 9 }, fc.constantFrom(2 ** 53 - 1, 2 ** 53, 0.5));
const fractions = small.map((n) => n / 2);
const texts = fc.string({ unit: fc.constantFrom("a", "b", "1", "😀", "-"), maxLength: 3 });
const orNull = (values) => fc.oneof({ arbitrary: values, weight: 6 }, fc.constant(null));

const combined = (simple) =>
  fc.oneof(
    simple,
    simple.map((a) => a.not()),
    fc.tuple(simple, simple, fc.constantFrom("and", "or")).map(([a, b, how]) => a[how](b)),
  );
const onNumbers = combined(fc.oneof(
  small.map((n) => validators.minimum(n)),
  fractions.map((n) => validators.maximum(n)),
  fc.tuple(small, count).map(([low, span]) => validators.between(low, low + span)),
  fc.array(small, { minLength: 1, maxLength: 5 }).map((values) => validators.inSet(values)),
));
const onText = combined(fc.oneof(
  count.map((n) => validators.minLength(n)),
  count.map((n) => validators.maxLength(n)),
  fc.constantFrom(/a/, /^[ab]+$/, /\d$/, /^.$/u).map((pattern) => validators.matchesRegex(pattern)),
  fc.constant(validators.nonEmptyString()),
  fc.array(texts, { minLength: 1, maxLength: 5 }).map((values) => validators.inSet([...values, "a"])),
));
const onItems = fc.oneof(
  count.map((n) => validators.minLength(n)),
  count.map((n) => validators.maxLength(n)),
  fc.constant(validators.uniqueItems()),
  fc.array(small, { maxLength: 6 }).map((values) => validators.subsetOf(values)),
  fc.array(small, { maxLength: 1 }).map((values) => validators.supersetOf(values)),
);

const builders = (make, checks, values) =>
  fc.tuple(fc.array(checks, { maxLength: 2 }), fc.boolean(), fc.subarray(["-1", "-"])).map(
    ([checks, required, nullValues]) => {
      const builder = checks.reduce((builder, check) => builder.pipe(check), make({ nullValues }));
      return { step: required ? builder.required() : builder, values };
    },
  );

const builderCases = fc.oneof(
  builders(IntegerParser, onNumbers, integers),
  builders(BigIntParser, onNumbers, small),
  builders(FloatParser, onNumbers, fractions),
  builders(DecimalParser, onNumbers, fractions),
  builders(StringParser, onText, texts),
  builders(BooleanParser, fc.constant(validators.inSet([true])), fc.boolean()),
);

const scalarCases = fc.oneof(
  { arbitrary: builderCases, weight: 4 },
  onText.map((check) => ({ step: types.annotated(parsers.parseString, check), values: texts })),
  onNumbers.map((check) => ({ step: types.annotated(parsers.parseInt, check), values: integers })),
  fc.constantFrom(
    { step: types.literal("a", "b"), values: texts },
    { step: types.literal(1, true, null), values: fc.oneof(small, fc.boolean()) },
    { step: parsers.parseSlug, values: texts },
    { step: IntegerParser().minValue(0).notNull(1), values: integers },
    { step: StringParser().maxLength(2).changeCase("upper").warn(validators.minLength(2)), values: texts },
  ),
);

function objectOf(entries, more = {}) {
  const fields = Object.fromEntries(entries.map(({ step }, at) => [`k${at}`, step]));
  const keys = Object.fromEntries(entries.map(({ values }, at) => [`k${at}`, orNull(values)]));
  const whole = fc.record({ ...keys, ...more });
  const values = fc.oneof(
    { arbitrary: whole, weight: 3 },
    fc.record({ ...keys, ...more, x: small }, { requiredKeys: [] }),
  );
  return { fields, values };
}

const { any: cases } = fc.letrec((tie) => {
  const inner = tie("any");
  const asField = fc.tuple(inner, fc.constantFrom(undefined, true, false)).map(([{ step, values }, required]) => {
    const hasDefault = step.build?.()(null).valueOr(null) === 1;
    return { step: hasDefault ? step : Field(step, { required }), values };
  });
  const fields = fc.array(asField, { maxLength: 3 });
  const list = (values) => fc.array(orNull(values), { maxLength: 3 });
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: scalarCases, weight: 6 },
      inner.map(({ step, values }) => ({ step: types.optional(step), values })),
      inner.map(({ step, values }) => ({ step: types.lazy(() => step), values })),
      inner.map(({ step, values }) => ({ step: types.array(step, { maxLength: 2 }), values: list(values) })),
      inner.map(({ step, values }) => ({ step: FieldParser().pipe(types.set(step)), values: list(values) })),
      onItems.map((check) => ({ step: types.annotated(types.array(parsers.parseInt), check), values: list(small) })),
      inner.map(({ step, values }) => ({
        step: types.record(step),
        values: fc.dictionary(texts, values, { maxKeys: 2 }),
      })),
      fc.tuple(inner, inner).map(([a, b]) => ({
        step: types.tuple(a.step, b.step),
        values: fc.tuple(a.values, orNull(b.values), fc.constantFrom(1, 2, 2, 2, 3)).map((all) => all.slice(0, all[2])),
      })),
      fc.tuple(builders(FloatParser, onNumbers, fractions), builders(IntegerParser, onNumbers, small))
        .map(([a, b]) => ({
          step: types.union(a.step, b.step, parsers.parseBool),
          values: fc.oneof(fractions, fc.boolean()),
        })),
      fc.tuple(fields, fc.boolean(), fc.boolean()).map(([entries, strict, partial]) => {
        const { fields, values } = objectOf(entries);
        return { step: partial ? Schema(fields, { strict }).partial() : Schema(fields, { strict }), values };
      }),
      fc.tuple(fields, fields).map((branches) => {
        const [a, b] = ["a", "b"].map((tag, at) => objectOf(branches[at], { kind: fc.constantFrom(tag, tag, "c") }));
        return {
          step: types.tagged("kind", { a: Schema(a.fields), b: Schema(b.fields) }),
          values: fc.oneof(a.values, b.values),
        };
      }),
    ),
  };
});

const rowCases = fc.tuple(fc.array(builderCases, { minLength: 1, maxLength: 3 }), fc.constantFrom("ignore", "reject"))
  .map(([columns, extraColumns]) => {
    const { fields, values } = objectOf(columns);
    return { step: RowParser(fields, { extraColumns }), values };
  });

const OPTIONS = { strictTypes: false, strictTuples: false };
const validatorsByTarget = { "draft-2020-12": new Ajv2020(OPTIONS), "draft-07": new Ajv(OPTIONS) };

for (const [target, ajv] of Object.entries(validatorsByTarget)) {
  test(`${target}: Ajv agrees on JSON values of the right type, and takes what is given`, () => {
    const verdicts = { true: 0, false: 0, outputs: 0 };
    const all = fc.oneof({ arbitrary: cases.map((c) => ({ ...c, values: orNull(c.values) })), weight: 6 }, rowCases);
    const property = fc.property(all, fc.nat(), ({ step, values }, seed) => {
      const schema = toJsonSchema(step, { target });
      const takes = ajv.compile(schema);
      const output = toJsonSchema(step, { target, io: "output", unrepresentable: "omit" });
      const gives = ajv.compile(output);
      for (const value of JSON.parse(JSON.stringify(fc.sample(values, { seed, numRuns: 25 })))) {
        const result = (step["~standard"]?.validate ?? step)(value);
        assert.equal(takes(value), result.ok, `${JSON.stringify(value)} under ${JSON.stringify(schema)}`);
        verdicts[result.ok]++;
        if (!result.ok) continue;
        const json = JSON.stringify(result.value, (_, part) => typeof part === "bigint" ? String(part) : part);
        assert.ok(gives(JSON.parse(json)), `${json} under ${JSON.stringify(output)}`);
        verdicts.outputs++;
      }
    });
    fc.assert(property, { seed: 17, numRuns: 250, endOnFailure: true });
    assert.ok(Object.values(verdicts).every((count) => count > 1500), JSON.stringify(verdicts));
  });
}

test("Ajv follows a recursive Schema, at the root and below it", () => {
  const tree = Schema({ n: IntegerParser().required(), kids: types.array(types.lazy(() => tree)) });
  const nested = (n) => ({ n: 1, kids: [{ n: 2, kids: [{ n, kids: [] }] }] });
  for (const [target, ajv] of Object.entries(validatorsByTarget)) {
    const takes = ajv.compile(toJsonSchema(tree, { target }));
    const takesWrapped = ajv.compile(toJsonSchema(Schema({ tree }), { target }));
    assert.deepEqual([3, null].flatMap((n) => [takes(nested(n)), takesWrapped({ tree: nested(n) })]), [
      true,
      true,
      false,
      false,
    ]);
  }
});
