import assert from "node:assert/strict";
import { test } from "node:test";
import { z } from "zod";
import {
  BigIntParser,
  ConstantParser,
  DateParser,
  DecimalParser,
  Field,
  FloatParser,
  fromStandardSchema,
  IntegerParser,
  parsers,
  RowParser,
  Schema,
  StringParser,
  success,
  toJsonSchema,
  types,
  validators,
} from "@tamis/tamis";

function bodyOf(source, options?) {
  const { $schema, ...body } = toJsonSchema(source, options);
  assert.equal($schema, "https://json-schema.org/draft/2020-12/schema");
  return body;
}

function refusedIn(source, options?): string[] {
  try {
    toJsonSchema(source, options);
  } catch (error) {
    assert.ok(error instanceof TypeError);
    return error.message.split("\n- ").slice(1);
  }
  return [];
}

const user = Schema({
  email: StringParser({ description: "Where we write" }).required().email(),
  age: IntegerParser().range(0, 120).warn(validators.maximum(110)),
  role: Field(types.literal("admin", "guest"), { default: "guest" }),
  password: Field(parsers.parseString, { secret: true, default: "hunter2", validators: [validators.minLength(3)] }),
  born: DateParser().required(),
}, { strict: true });

test("a Schema, as it is taken", () => {
  assert.deepEqual(bodyOf(user), {
    type: "object",
    properties: {
      email: { type: "string", format: "email", description: "Where we write" },
      age: { anyOf: [{ type: "integer", minimum: 0, maximum: 120 }, { type: "null" }] },
      role: { anyOf: [{ type: "string", enum: ["admin", "guest"] }, { enum: [null, ""] }], default: "guest" },
      password: { anyOf: [{ type: "string", minLength: 3 }, { enum: [null, ""] }], writeOnly: true },
      born: { type: "string", format: "date" },
    },
    required: ["email", "born"],
    additionalProperties: false,
  });
});

test("a Schema, as it is given", () => {
  const { properties, required } = bodyOf(user, { io: "output" });
  assert.deepEqual(required, ["email", "age", "role", "password", "born"]);
  assert.deepEqual(properties.role, { type: "string", enum: ["admin", "guest"] });
  assert.equal(bodyOf(user.partial(), { io: "output" }).required, undefined);
  assert.deepEqual(bodyOf(DecimalParser().required(), { io: "output" }), { type: "string" });
  assert.deepEqual(bodyOf(ConstantParser("v1"), { io: "output" }), { const: "v1" });
  assert.deepEqual(bodyOf(StringParser().required().pipe(parsers.parseFloat), { io: "output" }), { type: "number" });
  assert.deepEqual(refusedIn(types.set(BigIntParser()), { io: "output" }), ["a Set"]);
});

test("all that cannot be stated is named, or left out on request", () => {
  const isFree = (name: string) => Promise.resolve(success(name));
  const odd = Schema({
    name: Field(StringParser().required().regexMatch(/^a/i).maxLength(9), { validators: [isFree] }),
    lines: types.array(
      Schema({ code: StringParser().changeCase("upper").valueSet(["A"]), n: FloatParser().addFunc(Math.abs) }),
    ),
    day: DateParser().minValue("2024-01-01"),
    local: DateParser({ formats: "%d/%m/%Y" }),
    price: DecimalParser().maxScale(2).minValue("0.1000000000000000000001"),
    token: parsers.parseJwt,
  }).rule(success);
  assert.deepEqual(refusedIn(odd), [
    "rule 1",
    'name: the check "pattern"',
    'name: the validator "isFree"',
    'lines.*.code: the check "inSet" on a converted value',
    'lines.*.n: the step "addFunc"',
    'day: the check "minimum" on a converted value',
    "local: the type date",
    'price: the check "maxScale"',
    'price: the check "minimum"',
    'token: the step "parseJwt"',
  ]);
  const { properties } = bodyOf(odd, { unrepresentable: "omit" });
  assert.deepEqual([properties.name, properties.token], [{ type: "string", maxLength: 9, pattern: "\\S" }, {}]);
});

test("a row is taken by its headers and given by its names, and keys are refused", () => {
  const price = FloatParser({ column: "Unit price" }).required();
  const rows = RowParser({ price, tags: Field(types.array(parsers.parseBool), { required: false }) }).warn(success);
  assert.deepEqual(bodyOf(rows), {
    type: "object",
    properties: {
      "Unit price": { type: "number" },
      tags: { anyOf: [{ type: "array", items: { type: "boolean" } }, { type: "null" }] },
    },
    required: ["Unit price"],
  });
  assert.deepEqual(bodyOf(rows, { io: "output" }).required, ["price", "tags"]);
  const keyed = RowParser({ price: price.unique() }, { primaryKey: "price" }).rule(success);
  assert.deepEqual(refusedIn(keyed), ["rule 1", "primaryKey", "Unit price: unique()"]);
});

test("the patterns for URLs, UUIDs and times take what the steps take", () => {
  const steps = [
    [
      StringParser().required().url({ schemes: ["git+ssh", "s3"] }).build(),
      "GIT+ssh://a.io",
      "s3://a.io",
      "gitssh://a.io",
    ],
    [
      StringParser().required().uuid({ version: 4 }).build(),
      "f47ac10b-58cc-4372-a567-0e02b2c3d479",
      "6ba7b810-9dad-11d1-80b4-00c04fd430c8",
    ],
    [parsers.parseTime, "10:30", "23:59:59.5", "24:00", "10:30:00Z"],
  ];
  for (const [step, ...inputs] of steps) {
    const pattern = new RegExp(toJsonSchema(step).pattern, "u");
    assert.deepEqual(inputs.map((input) => pattern.test(input)), inputs.map((input) => step(input).ok));
  }
});

test("another library's schema states itself", () => {
  const schema = Schema({ n: fromStandardSchema(z.number().min(1)), big: fromStandardSchema(z.bigint()) });
  assert.deepEqual(refusedIn(schema), ["big: a schema of zod"]);
  assert.deepEqual(bodyOf(schema.pick("n")).properties, { n: { type: "number", minimum: 1 } });
});

test("Standard JSON Schema gives the same documents", () => {
  const name = StringParser().maxLength(3);
  for (const source of [name, name.build(), user, types.tuple(name), RowParser({ name })]) {
    for (const io of ["input", "output"]) {
      for (const target of ["draft-2020-12", "draft-07"]) {
        assert.deepEqual(source["~standard"].jsonSchema[io]({ target }), toJsonSchema(source, { io, target }));
      }
    }
  }
  const { input } = name.addFunc(String)["~standard"].jsonSchema;
  assert.throws(() => input({ target: "draft-07" }), /addFunc/);
  assert.ok(input({ target: "draft-07", libraryOptions: { unrepresentable: "omit" } }).anyOf);
  assert.throws(() => user["~standard"].jsonSchema.input({ target: "openapi-3.0" }), /target/);
});

test("a wrong use throws", () => {
  const endless = () => Schema({ next: types.lazy(() => endless()) });
  const uses = [[{}], [null], [user, { io: "in" }], [user, { unrepresentable: "any" }], [user, { omit: true }], [
    endless(),
  ]];
  for (const use of uses) assert.throws(() => toJsonSchema(...use), TypeError);
});

test("a document shares nothing with the step", () => {
  const flag = IntegerParser().required();
  toJsonSchema(types.array(flag)).items.minimum = 5;
  assert.equal(toJsonSchema(flag).minimum, Number.MIN_SAFE_INTEGER);
});
