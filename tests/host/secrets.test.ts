import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { z } from "zod";
import {
  DateParser,
  DecimalParser,
  failure,
  fromStandardSchema,
  IntegerParser,
  type Maybe,
  parsers,
  type StepLike,
  StringParser,
  types,
  validators,
} from "@tamis/tamis";
import { ask, loadEnv } from "@tamis/tamis/cli";
import { hasExtension, isFile } from "@tamis/tamis/fs";
import { assertFailure, mockInput } from "@tamis/tamis/testing";

type TextStep = StepLike<string, unknown>;

const text = StringParser().notNull();
const never = /^$/;

const TRANSFORMS: ((secret: string) => string)[] = [
  (secret) => secret,
  (secret) => secret.toUpperCase(),
  (secret) => [...secret].reverse().join(""),
  (secret) => secret.slice(3),
  (secret) => btoa(encodeURIComponent(secret)),
];

/** Ways to fail that put the value somewhere in an issue. */
const TELLTALES: TextStep[] = [
  text.regexMatch(never),
  text.regexMatch(never, (value) => `Not ${value}`),
  text.regexMatch(never, (value) => `Expected anything but ${value}, got that`),
  validators.matchesRegex(never, (value) => `Expected no ${value}, got nothing`).or(validators.maxLength(0)),
  validators.predicate(() => false, (value) => `Expected more than ${value}, got less`),
  text.addFunc((value) => {
    throw new Error(`Cannot connect to ${value}`);
  }),
  (value) => {
    throw value;
  },
  (value) => failure({ code: "TOO_SHORT", message: value, path: [value], context: { value } }),
  (value) => failure({ code: value, message: `Expected ${value}, got it`, input: value } as never),
  (value) => failure({ code: "NO_ALTERNATIVE", message: "No", context: { alternatives: [{ code: value }, value] } }),
  (value) => parsers.parseList(`ok,${value}`, { element: validators.inSet(["ok"]) }),
  (value) => parsers.parseDict({ [value]: "x" }, { value: parsers.parseInt }),
  (value) => parsers.parseDict({ [value]: "x" }, { key: text.regexMatch(never) }),
  (value) => types.record(parsers.parseInt)(JSON.stringify({ [value]: value })),
  (value) => parsers.parseJson(`{"a": ${value}!}`),
  (value) => parsers.parseUrl(`ftp://user:${encodeURIComponent(value)}@example.com/${value}`),
  (value) => fromStandardSchema(z.strictObject({}))({ [value]: 1 }),
];

/** All that `loadEnv` and `ask` give back or show when the step refuses the secret. */
async function disclosed(step: TextStep, secret: string) {
  const io = mockInput([secret, secret]);
  const results: Maybe<unknown>[] = [
    loadEnv({ token: step as never }, { env: { TOKEN: secret } }),
    await ask("Token", { parser: step, secret: true, retry: 1, io }),
    await ask("Token", { validator: step, default: secret, secret: true, io: mockInput([""]) }),
  ];
  for (const result of results) assertFailure(result);
  return JSON.stringify([results, io.output]);
}

test("what is disclosed does not depend on the secret, whatever the steps do with it", async () => {
  const units = [..."abcdefghijklmnopqrstuvwxyz", ..."0123456789", ..."AZé😀", ...'!"#$%&*+-./:;<=>?@\\_~', ", got "];
  const alphabets = [units.slice(0, 26), units.slice(26, 36), units];
  const tail = fc.oneof(...alphabets.map((units) => fc.string({ unit: fc.constantFrom(...units), minLength: 5 })));
  const secrets = tail.map((tail) => `k7q9${tail}x0`);
  for (const telltale of TELLTALES) {
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...TRANSFORMS), secrets, async (transform, secret) => {
        const step = text.addFunc(transform).pipe(telltale);
        assert.equal(await disclosed(step, secret), await disclosed(step, "another-secret"));
      }),
      { seed: 5, numRuns: 40 },
    );
  }
});

test("a secret of digits or of marks is not taken for a part of a message", async () => {
  const step = text.regexMatch(never, (value) => `Expected at most ${value}, got more`);
  for (const secret of ["4", "1234", "1,234", "10.0.0.8", "!?", "correct horse"]) {
    assert.equal(await disclosed(step, secret), await disclosed(step, "another-secret"));
  }
});

test("a built-in message still says what was expected", () => {
  const { parseDatetime, parseDuration, parseIpv4, parseUrl, parseUuid, parseCidr, parseDate } = parsers;
  const cases: [TextStep, string][] = [
    ...Object.entries(parsers).filter(([name]) => !["parseString", "parseList", "parseSet", "parseEnum"].includes(name))
      .map(([, step]): [TextStep, string] => [step as TextStep, "?"]),
    [parseUrl, "ftp://example.com"],
    [parseUrl, "x".repeat(3000)],
    [parseIpv4, "::1"],
    [parseCidr, "10.0.0.1/8"],
    [parseDate, "2023-02-30"],
    [parseDatetime, "2024-01-31T10:00"],
    [parseDuration, "-1h"],
    [(text) => parseUuid(text, { version: 4 }), "6ba7b810-9dad-11d1-80b4-00c04fd430c8"],
    [IntegerParser(), "1,000"],
    [IntegerParser(), "9".repeat(20)],
    [IntegerParser().minValue(-5), "-6"],
    [DecimalParser().range("0.5", "1.5"), "2"],
    [DecimalParser().maxScale(2), "0.125"],
    [DateParser({ formats: ["%d/%m/%Y"] }), "x"],
    [DateParser().maxValue("2024-01-31"), "2025-01-01"],
    [text.minLength(1200), "x"],
    [text.regexMatch(/^sk_[a-z]{8}\d$/i), "x"],
    [text.valueSet(["debug", "info"]), "x"],
    [validators.minLength(3).or(validators.inSet(["-"])), "x"],
    [types.literal("a", "b"), "x"],
    [types.array(parsers.parseInt), "{}"],
    [isFile(), "no/such/file"],
    [hasExtension(".pem"), "x"],
  ];
  for (const [step, input] of cases) {
    const open = parsers.parseString(input).bind(step);
    const hidden = loadEnv({ token: step as never }, { env: { TOKEN: input } });
    assertFailure(open);
    assertFailure(hidden);
    assert.deepEqual(hidden.errors, [`${open.errors[0]!.split(", got ")[0]}, got a hidden value`]);
    assert.deepEqual(hidden.issues[0]!.context, open.issues[0]!.context);
  }
});
