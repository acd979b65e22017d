import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { fromTableSchema } from "@tamis/tamis";
import { backtrack } from "../../../src/formats/table_schema/regex/backtracker.ts";
import { isOnePass } from "../../../src/formats/table_schema/regex/one_pass.ts";
import { compile } from "../../../src/formats/table_schema/regex/program.ts";
import { parseRegex } from "../../../src/formats/table_schema/regex/syntax.ts";

const parserOf = (pattern) => fromTableSchema({ fields: [{ name: "x", type: "string", constraints: { pattern } }] });
const issueOf = (pattern, x) => parserOf(pattern).parseRow({ x }).issues?.[0];

test("patterns that make backtracking explode get their true verdict", () => {
  const letters = "a".repeat(5000);
  for (const pattern of ["([A-Za-z]+ ?)+", "(a|a)*", "(a*)*", "a*a*a*a*a*a*a*a*", "(?=a)(a|aa)+", "((a+)+)+(?<!b)"]) {
    assert.equal(issueOf(pattern, letters), undefined, pattern);
    assert.equal(issueOf(pattern, `${letters}!`)?.code, "PATTERN_MISMATCH", pattern);
  }
  assert.equal(issueOf("(a?){40}a{40}", "a".repeat(40)), undefined);
  assert.equal(issueOf("([a-z]+ ?)+!|a+\\?", `${letters}?`), undefined);
});

test("counts of any size, lookarounds and backreferences work", () => {
  const patterns = [
    ["(ab|c){2,2000000000}", "abc".repeat(50), "ab"],
    ["(?=[^./~])((?!\\.{2}).)*", "media/a.jpg".repeat(20), `${"media/".repeat(20)}../a.jpg`],
    ["(?<word>([a-z]|[a-c])+)-\\k<word>", `${"abc".repeat(20)}-${"abc".repeat(20)}`, `${"abc".repeat(20)}-abc`],
    ["(\\uD83D\\uDE00|\\x41|\\u{42}|\\cI|[\\]])+", "😀A\tB]".repeat(20), "😀A\tB]C".repeat(20)],
  ];
  for (const [pattern, good, bad] of patterns) {
    assert.equal(issueOf(pattern, good), undefined, pattern);
    assert.equal(issueOf(pattern, bad)?.code, "PATTERN_MISMATCH", pattern);
  }
});

test("a plain pattern takes a cell of millions of characters", () => {
  assert.equal(issueOf("[a-z]*", "a".repeat(3_000_000)), undefined);
});

test("a cell that would take too many steps is rejected, and says why", () => {
  for (const pattern of ["(a*)(a*)(a*)(a*)\\1\\2\\3\\4b", "((a?){100000}){100000}b", "(?!(a*)(a*)(a*)\\1\\2\\3b).*"]) {
    const { code, message } = issueOf(pattern, "a".repeat(300));
    assert.equal(code, "INPUT_TOO_LONG", pattern);
    assert.match(message, /within its limit of steps/);
  }
});

test("the backtracker agrees with JavaScript's own engine", () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3, depthIdentifier: "groups" },
      fc.constantFrom("a", "b", "[ab]", "[^a]", "😀", "\\1", "\\2"),
      fc.tuple(fc.constantFrom("(", "(?:"), tie("pattern")).map(([opening, body]) => `${opening}${body})`),
    ),
    term: fc.oneof(
      { maxDepth: 3, depthIdentifier: "groups" },
      {
        weight: 6,
        arbitrary: fc.tuple(tie("atom"), fc.constantFrom("", "", "*", "+", "?", "*?", "+?", "{2}", "{1,2}", "{0,2}?"))
          .map((parts) => parts.join("")),
      },
      { weight: 1, arbitrary: fc.constantFrom("^", "$", "\\b", "\\B") },
      {
        weight: 1,
        arbitrary: fc.tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("pattern"))
          .map(([opening, body]) => `${opening}${body})`),
      },
    ),
    pattern: fc.array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((terms) => terms.join("")).join("|")),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom("a", "a", "b", " "), maxLength: 5 }), { minLength: 8 });
  const verdicts = new Set();
  fc.assert(
    fc.property(pattern, texts, (body, texts) => {
      const source = `^(?:${body})()()$`;
      const program = compile(parseRegex(source));
      for (const text of texts) {
        const verdict = backtrack(program, text, 1e6);
        assert.equal(verdict, new RegExp(source, "u").test(text), `${source} on "${text}"`);
        verdicts.add(verdict);
      }
    }),
    { seed: 7, numRuns: 1000 },
  );
  assert.equal(verdicts.size, 2);
});

test("only patterns whose next character settles each choice count as one-pass", () => {
  const onePass = [
    "[0-9]+(,[0-9]+)*",
    "(car|cat|bus)(;(car|cat|bus))*",
    "(?:(?:^|,)(a|b))+",
    "[^,]+(,[^,]+)*",
    "(ab?)+",
  ];
  const others = ["(a+)+", "(a|a)*", "(a|ab|b)*", "(a?a)*", "(a*)*", "a*b?a*", "(é|\\p{L})*", "((|)a)*", "(a(b|)b?)*"];
  const isSo = (pattern) => isOnePass(parseRegex(`^(?:${pattern})$`));
  assert.deepEqual([...onePass, ...others, "([^a]|é)*", "(a)\\1", "((?=a)a)*"].filter(isSo), onePass);
});

test("a broken pattern is told by its real fault", () => {
  const faults = {
    "[a-": /a \[ is never closed$/,
    "(a": /a \( is never closed$/,
    "a)|(b": /a \) closes nothing$/,
    "a\\": /ends in a backslash$/,
    "[z-a]": /"\[z-a\]": range out of order/,
    "*a": /"\*a": nothing to repeat$/,
    "\\i\\c*": /Tamis has no \\i/,
    "\\p{IsGreek}": /no Unicode blocks/,
    ["(".repeat(9999) + ")".repeat(9999)]: /nests more than 200 deep$/,
  };
  for (const [pattern, message] of Object.entries(faults)) assert.throws(() => parserOf(pattern), { message });
});

test("a mismatch that frictionless-py would pass says so, and no other does", () => {
  assert.match(
    issueOf("\\w+", "a_b").message,
    /set the pattern's \\w to \[\\w_\], as .* no underscore, .* frictionless-py/,
  );
  assert.equal(issueOf("[\\w_]+", "a_b"), undefined);
  assert.match(issueOf("a\\sb", "a\u00a0b").message, /frictionless-py/);
  assert.equal(issueOf("a[\\s\\p{Z}]b", "a\u00a0b"), undefined);
  assert.doesNotMatch(issueOf("\\w+", "a_b!").message, /frictionless/);
});
