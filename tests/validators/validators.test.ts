import assert from "node:assert/strict";
import { test } from "node:test";
import { createValidator, type Maybe, parsers, success, validators } from "@tamis/tamis";

const { between, inSet, isSorted, matchesRegex, maximum, minimum, minLength, predicate, uniqueItems } = validators;
const decimal = (text: string) => parsers.parseDecimal(text).unwrap();

/** "ok", or the code and message of each issue. */
function verdict(validator: (value: never) => Maybe<unknown>, value: unknown): string {
  return validator(value as never).issues?.map(({ code, message }) => `${code} ${message}`).join("\n") ?? "ok";
}

const CASES: [
  name: string,
  validator: (value: never) => Maybe<unknown>,
  good: unknown[],
  bad: unknown,
  issue: string,
][] = [
  ["minimum", minimum(1), [1, 2n, decimal("1.0")], 0, "BELOW_MINIMUM Expected at least 1, got 0"],
  ["maximum", maximum("m"), ["a", "m"], "z", 'ABOVE_MAXIMUM Expected at most "m", got "z"'],
  ["between", between(1n, 5), [1, 5n], 5.5, "OUT_OF_RANGE Expected a value from 1 to 5, got 5.5"],
  ["nonEmptyString", validators.nonEmptyString(), ["0"], " \t", "EMPTY_STRING Expected a value, got blank text"],
  ["matchesRegex", matchesRegex(/a/g), ["a", "a"], "b", 'PATTERN_MISMATCH Expected text that matches /a/g, got "b"'],
  [
    "length",
    validators.length(1, 2),
    ["😀😀", [0], new Set([0])],
    [],
    "TOO_SHORT Expected a length of at least 1, got 0",
  ],
  ["minLength", minLength(2), ["ab"], "😀", 'TOO_SHORT Expected a length of at least 2, got 1 in "😀"'],
  ["maxLength", validators.maxLength(1), [""], [1, 2], "TOO_LONG Expected a length of at most 1, got 2"],
  ["inSet", inSet(new Set([1, 2])), [1, 2n], 3, "NOT_IN_SET Expected 1 or 2, got 3"],
  [
    "uniqueItems",
    uniqueItems(),
    [[], [1, "1"]],
    [1, 2, 1],
    "DUPLICATE_ITEM Expected no item twice, got 1 at indexes 0 and 2",
  ],
  [
    "subsetOf",
    validators.subsetOf([1, 2]),
    [[], new Set([2])],
    [1, 3],
    "NOT_SUBSET Expected only items among 1 and 2, got 3",
  ],
  [
    "supersetOf",
    validators.supersetOf([1, 2]),
    [[3, 2, 1]],
    [1],
    "NOT_SUPERSET Expected items that include 1 and 2, got no 2",
  ],
  [
    "isSorted",
    isSorted(),
    [[], [2, 2, 10]],
    [1, 3, 2],
    "NOT_SORTED Expected items in ascending order, got 2 after 3, at index 2",
  ],
  ["isSorted, descending", isSorted({ descending: true }, "Down"), [["b", "a"]], [1, 2], "NOT_SORTED Down"],
  ["isSorted, with a message alone", isSorted("Up"), [[1, 2]], [2, 1], "NOT_SORTED Up"],
  ["predicate", predicate((n: number) => n > 0, (n) => `${n} is low`), [1], 0, "CUSTOM_ERROR 0 is low"],
];

for (const [name, validator, good, bad, issue] of CASES) {
  test(`${name} passes a value on as it is, or says what is wrong`, () => {
    for (const value of good) assert.equal(validator(value as never).unwrap(), value);
    assert.equal(verdict(validator, bad), issue);
  });
}

test("bounds compare dates, and a value of another kind is INVALID_TYPE", () => {
  const day = (text: string) => parsers.parseDate(text).unwrap();
  const from = minimum(day("2024-02-29"));
  assert.equal(verdict(from, day("2024-03-01")), "ok");
  assert.deepEqual(from(day("2024-02-28")).issues?.[0]?.context, { minimum: "2024-02-29" });
  for (const value of ["2025-01-01", 3, NaN, null]) assert.match(verdict(from, value), /^INVALID_TYPE/);
  assert.match(verdict(isSorted(), [1, "2"]), /^INVALID_TYPE .*no order$/);
});

test("uniqueItems compares by content", () => {
  const cyclic: unknown[] = [];
  cyclic.push(cyclic);
  const repeats = [
    [{ a: 1, b: [2] }, { b: [2], a: 1 }],
    [decimal("1.50"), decimal("1.5")],
    ["\u00e9", "e\u0301"],
    [new Date(0), new Date(0)],
    [cyclic, cyclic],
    ["a@example.com", "a@EXAMPLE.com"].map((text) => parsers.parseEmail(text).unwrap()),
    ["10.0.0.0/8", "10.0.0.0/8"].map((text) => parsers.parseCidr(text).unwrap()),
  ];
  for (const items of repeats) assert.match(verdict(uniqueItems(), items), /^DUPLICATE_ITEM/);
  const distinct = [{ a: 1 }, { a: "1" }, { b: 1 }, {}, [], [1, 2], [2, 1], { 0: 1, 1: 2 }, new Set([1]), new Set([2])];
  assert.equal(verdict(uniqueItems(), distinct), "ok");
});

test("and stops at the first failure", () => {
  assert.equal(verdict(minimum(1).and(predicate(() => assert.fail())), 0), verdict(minimum(1), 0));
  assert.equal(verdict(minimum(1).and(maximum(5)), 6), verdict(maximum(5), 6));
  assert.equal(verdict(minimum(1).and(maximum(5)), 5), "ok");
});

test("or passes what either passes, and a failure names every alternative", () => {
  const rule = maximum(1).or(minimum(9)).or(inSet([5]));
  assert.deepEqual([0, 9, 5].map((n) => verdict(rule, n)), ["ok", "ok", "ok"]);
  assert.equal(verdict(rule, 4), "NO_ALTERNATIVE Expected at most 1 or at least 9 or 5, got 4");
  assert.deepEqual(maximum(1).or(minimum(9))(4).issues?.[0]?.context, {
    alternatives: [{ code: "ABOVE_MAXIMUM", context: { maximum: 1 } }, {
      code: "BELOW_MINIMUM",
      context: { minimum: 9 },
    }],
  });
  assert.equal(
    verdict(maximum(1, "Too big").or(minimum(9)), 4),
    "NO_ALTERNATIVE Too big; or Expected at least 9, got 4",
  );
});

test("not says what it expected", () => {
  const free = inSet(["admin", "root"]).not();
  assert.equal(verdict(free, "ada"), "ok");
  assert.equal(verdict(free, "root"), 'NOT_ALLOWED Expected anything but "admin" or "root", got "root"');
  assert.equal(verdict(minimum(1).and(maximum(5)).not(), 3), "NOT_ALLOWED Expected less than 1 or more than 5, got 3");
  assert.equal(verdict(minimum(1).not((n) => `${n}!`), 3), "NOT_ALLOWED 3!");
  assert.deepEqual([0, 1].map((n) => minimum(1).not().not()(n).ok), [false, true]);
});

test("not never passes a value that could not be judged", () => {
  const [yes, no] = [predicate(() => true), predicate(() => false)];
  for (const unsure of [minimum(1, "Own words"), matchesRegex(/a/), uniqueItems(), predicate(() => assert.fail())]) {
    const rule = unsure as typeof yes;
    for (
      const inner of [rule, rule.not(), yes.and(rule), rule.and(yes), no.or(rule), rule.or(no), no.or(yes.and(rule))]
    ) {
      assert.equal(inner(null).ok, false);
      assert.equal(inner.not()(null).ok, false);
    }
    assert.ok(rule.or(yes)(null).ok);
    assert.ok(no.and(rule).not()(null).ok);
  }
});

test("createValidator gives one issue for each message, and survives a broken message", () => {
  const refuse = (message?: Parameters<typeof createValidator>[1]) => createValidator(() => false, message);
  assert.equal(verdict(refuse(() => ["One", "Two"]), 1), "CUSTOM_ERROR One\nCUSTOM_ERROR Two");
  for (const message of [undefined, () => [], () => assert.fail()]) {
    assert.equal(verdict(refuse(message), 1), "CUSTOM_ERROR Expected a value that passes the check, got 1");
  }
});

test("a test that gives a promise or a Maybe throws, and does not pass for true", () => {
  for (const result of [Promise.resolve(false), { then() {} }, success(false)]) {
    assert.throws(() => createValidator(() => result as never)(1), TypeError);
  }
});

test("a bad definition throws when it is made", () => {
  const definitions = [
    () => between(5, 1),
    () => minimum(NaN),
    () => validators.length(2, 1),
    () => minLength(-1),
    () => matchesRegex("("),
    () => inSet([]),
    () => validators.subsetOf("ab"),
    () => isSorted({ reverse: true } as never),
    () => predicate(true as never),
    () => minimum(1).and(parsers.parseInt as never),
  ];
  for (const define of definitions) assert.throws(define, TypeError);
});
