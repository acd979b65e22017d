// What holds for every parser. A new member of the namespace fails here until it has a row in the table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ErrorCode, FieldParser, parsers, success } from "@tamis/tamis";
import { parsePhone } from "@tamis/tamis/phone";
import fc from "fast-check";
import { codeOf, holds, textOf } from "./support.ts";

const ALL = {
  ...parsers,
  parsePhone,
  parseEnum: (input, options) => parsers.parseEnum(input, ["red", 1], options),
};

/** A good input, the length limit, and whether `maxLength` changes it. */
const TABLE = {
  parseString: ["a"],
  parseBool: ["yes"],
  parseInt: ["-42", 4300],
  parseBigInt: ["42", 4300],
  parseFloat: ["1.5e3", 4300],
  parseDecimal: ["1.50", 4300],
  parseComplex: ["3+4j", 4300],
  parseDate: ["2024-02-29", 200],
  parseTime: ["12:30:15", 200],
  parseDatetime: ["2024-02-29T12:30:15+01:00", 200],
  parseDuration: ["1h 30m", 200],
  parseUuid: ["919108f7-52d1-4320-9bac-f847db4148a8", 36],
  parseEnum: ["red", 100_000],
  parseIpv4: ["192.0.2.1", 45],
  parseIpv6: ["2001:db8::1", 45],
  parseIp: ["::ffff:192.0.2.1", 45],
  parseCidr: ["10.0.0.0/8", 49],
  parseEmail: ["ada@example.com", 254],
  parsePhone: ["+44 20 7946 0958", 100],
  parseUrl: ["https://u:p@example.com:8/a?b=c#d", 2048, true],
  parseList: ["a,b", 100_000, true],
  parseSet: ["a,b", 100_000, true],
  parseDict: ["a=1,b=2", 100_000, true],
  parseSlug: ["a-b", 100_000, true],
  parseJson: ['{"a":[1]}', 100_000, true],
  parseBase64: ["QUJD", 100_000, true],
  parseJwt: ["eyJhbGciOiJub25lIn0.e30.", 100_000, true],
};

function refuse() {
  throw new Error("unreadable");
}

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

function awkwardValues() {
  const cycle = [];
  cycle.push(cycle);
  const everyTrapThrows = new Proxy({}, { get: () => refuse });
  const kinds = ["Date", "Decimal", "Uint8Array", "Set", "URL", "PlainDate", "PlainTime", "ZonedDateTime", "Duration"];
  const lone = [
    ...[undefined, null, NaN, -0, Infinity, 10n ** 400n, Symbol("s"), refuse, Object("a"), new Date(NaN), cycle],
    ...[Object.create(null), { toString: refuse }, { toString: () => Symbol() }, { then: refuse }, new Array(3)],
    ...[{}, [], refuse].flatMap((target) => [revoked(target), new Proxy(target, everyTrapThrows)]),
    ...[{}, []].map((target) => Object.defineProperty(target, 0, { get: refuse, enumerable: true })),
    Object.defineProperty({}, Symbol.toStringTag, { get: refuse }),
    new Proxy({}, { get: () => "Decimal" }),
    ...[Date, Set, URL, Uint8Array, Promise].map(({ prototype }) => Object.create(prototype)),
    ...kinds.flatMap((kind) => [kind, `Temporal.${kind}`]).map((kind) => ({ [Symbol.toStringTag]: kind })),
    ...Object.entries(TABLE).map(([name, [good]]) => ALL[name](good).unwrap()),
  ];
  return lone.flatMap((value) => [value, [value], { key: value }]);
}

const ANYTHING = fc.anything({
  stringUnit: "binary",
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
  maxDepth: 2,
});

/** Good input with a piece cut out or put in, which reaches further into a parser than noise does. */
function nearMisses(good) {
  return fc.tuple(fc.nat(good.length), fc.nat(3), textOf([...'09afZ.,:-+=/@%[]"\\ \0é😀', "\ud800", ""], 3))
    .map(([at, cut, added]) => good.slice(0, at) + added + good.slice(at + cut));
}

function assertAnswers(result) {
  if (result.ok) return;
  assert.ok(result.issues.length > 0);
  for (const { code, message } of result.issues) {
    assert.ok(Object.hasOwn(ErrorCode, code) && code !== "CUSTOM_ERROR", code);
    assert.match(message, /^Expected .+, got .*$/);
  }
  assert.deepEqual(JSON.parse(JSON.stringify(result.issues)), result.issues);
}

test("the table has every parser", () => {
  assert.deepEqual(Object.keys(TABLE).sort(), Object.keys(ALL).sort());
});

for (const [name, parse] of Object.entries(ALL)) {
  const [good, limit, adjustable] = TABLE[name] ?? [""];

  test(`${name} answers any JavaScript value without throwing`, () => {
    for (const value of awkwardValues()) assertAnswers(parse(value));
    holds(fc.oneof(ANYTHING, nearMisses(good)), (value) => assertAnswers(parse(value)));
  });

  test(`${name} trims, takes a message, and serves bare as a step`, () => {
    const expected = String(parse(good).unwrap());
    assert.equal(String(success(`\t${good} \n`).bind(parse).unwrap()), expected);
    assert.equal(String(FieldParser().pipe(parse).build()(good).unwrap()), expected);
    assert.equal(String([good, good].map(parse)[1].unwrap()), expected);
    assert.equal(codeOf(parse(" ")), name === "parseString" ? "ok" : "EMPTY_STRING");
    assert.equal(parse(Symbol(), { message: "No" }).error, "No");
  });

  if (limit === undefined) continue;

  test(`${name} refuses more than ${limit} characters, whatever they are`, () => {
    for (const filler of ["1", "x", "["]) {
      const [issue] = parse(filler.repeat(limit + 1)).issues;
      assert.deepEqual([issue.code, issue.context], ["INPUT_TOO_LONG", { maxLength: limit }]);
    }
    assert.notEqual(codeOf(parse("x".repeat(limit))), "INPUT_TOO_LONG");
    if (!adjustable) return;
    assert.notEqual(codeOf(parse("x".repeat(limit + 1), { maxLength: limit + 1 })), "INPUT_TOO_LONG");
    assert.equal(codeOf(parse(good, { maxLength: good.length - 1 })), "INPUT_TOO_LONG");
  });
}

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const ip = fc.oneof(fc.ipV4(), fc.ipV6());
const STRUCTURED = {
  parseComplex: fc.tuple(finite, finite).map(([re, im]) => `(${re} - ${Math.abs(im)}i)`),
  parseIpv4: fc.ipV4(),
  parseIpv6: fc.ipV6(),
  parseIp: ip,
  parseCidr: fc.tuple(ip, fc.nat(32)).map((parts) => parts.join("/")),
  parseEmail: fc.emailAddress().map((text) => text.toUpperCase()),
  parseUrl: fc.webUrl({ withQueryParameters: true, withFragments: true, authoritySettings: { withUserInfo: true } }),
};

for (const [name, texts] of Object.entries(STRUCTURED)) {
  test(`${name} gives plain data, whose canonical text parses back equal`, () => {
    holds(texts, (text) => {
      const value = ALL[name](text, { strict: false }).unwrap();
      for (const again of [ALL[name](String(value)).unwrap(), ALL[name](value).unwrap()]) {
        assert.deepEqual([again, String(again)], [value, String(value)]);
      }
      assert.deepEqual(JSON.parse(JSON.stringify(value)), value);
      assert.deepEqual(structuredClone(value), value);
    }, 200);
  });
}
