import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers, StringParser } from "@tamis/tamis";
import { codeOf } from "../parsers/support.ts";

const UUID = "919108F7-52D1-4320-9BAC-F847DB4148A8";
const FORMATS = [
  ["email", parsers.parseEmail, "Ada@Example.COM"],
  ["url", parsers.parseUrl, "HTTP://Example.COM/a/../b"],
  ["uuid", parsers.parseUuid, UUID],
];

for (const [name, parse, text] of FORMATS) {
  test(`${name}() leaves the text as it is, and gives the parser's issues`, () => {
    const check = StringParser()[name]().build();
    assert.equal(check(text).unwrap(), text);
    assert.equal(check("").unwrap(), null);
    for (const bad of ["nope", "x".repeat(3000)]) assert.deepEqual(check(bad).issues, parse(bad).issues);
  });

  test(`${name}() takes a message, and does not overlook white space that is kept`, () => {
    assert.equal(StringParser()[name]((value) => `Not ${value}`).build()("x").error, "Not x");
    assert.equal(StringParser({ trim: false })[name]().build()(` ${text}`).ok, false);
  });
}

test("url() and uuid() take their parser's options before the message", () => {
  assert.ok(StringParser().url({ schemes: ["ftp"] }).build()("ftp://a.co").ok);
  assert.equal(StringParser().uuid({ version: 7 }, "Too old").build()(UUID).error, "Too old");
  assert.throws(() => StringParser().url({ scheme: ["ftp"] }), /did you mean "schemes"/);
  assert.throws(() => StringParser().uuid(4), TypeError);
});

test("text has bounds", () => {
  const grade = StringParser().range("A", "F").build();
  assert.deepEqual([codeOf(grade("C")), codeOf(grade("G"))], ["ok", "OUT_OF_RANGE"]);
  assert.equal(codeOf(StringParser().minValue("b").build()("a")), "BELOW_MINIMUM");
  assert.equal(codeOf(StringParser().maxValue("b").build()("c")), "ABOVE_MAXIMUM");
});
