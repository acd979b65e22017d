import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  BooleanParser,
  Field,
  FieldParser,
  IntegerParser,
  type Maybe,
  parsers,
  Schema,
  StringParser,
  success,
  types,
  validators,
} from "@tamis/tamis";
import { Flags } from "@tamis/tamis/cli";
import { assertFailure, assertSuccess } from "@tamis/tamis/testing";
import { run } from "./child.ts";

const flags = Flags({
  shift: IntegerParser().notNull(0),
  id: StringParser(),
  dryRun: BooleanParser().notNull(false),
  header: BooleanParser(),
  tag: Field(types.array(parsers.parseString), { default: [] }),
  files: Field(types.array(parsers.parseString), { default: [] }),
}, { name: "tool", aliases: { s: "shift", n: "dryRun", pretend: "dryRun" }, positionals: ["files"] });
const DEFAULTS = { shift: 0, id: null, dryRun: false, header: null, tag: [], files: [] };

const gives = (line: string, values: object) => assertSuccess(flags.parse(line.split(" ")), { ...DEFAULTS, ...values });
const problems = (result: Maybe<unknown>) => result.issues?.map(({ code, path }) => [code, ...path].join(" "));

test("flags that are not given take their defaults, or stay null", () => {
  assertSuccess(flags.parse([]), DEFAULTS);
});

test("a value follows its flag, or is attached to it", () => {
  for (const line of ["--shift 6", "--shift=6", "-s 6", "-s6", "-s=6"]) gives(line, { shift: 6 });
  for (const line of ["--shift -6", "--shift=-6", "-s -6", "-s-6"]) gives(line, { shift: -6 });
  for (const line of ["-ns 6", "-ns6"]) gives(line, { shift: 6, dryRun: true });
  gives("--id 007 007", { id: "007", files: ["007"] });
  gives("--id==a=b", { id: "=a=b" });
  gives("--id=--shift", { id: "--shift" });
  gives("--id -", { id: "-" });
});

test("a switch takes no following word, and can be negated", () => {
  gives("--dry-run false", { dryRun: true, files: ["false"] });
  gives("--pretend --no-header", { dryRun: true, header: false });
  gives("--header=no", { header: false });
  gives("--no-header --header", { header: true });
  assertFailure(flags.parse(["--header=maybe"]), "INVALID_FORMAT");
  assertFailure(flags.parse(["--no-header=yes"]), "INVALID_FORMAT");
  assertFailure(flags.parse(["--no-shift"]), "UNKNOWN_FLAG");
  assertSuccess(Flags({ force: parsers.parseBool }).parse(["--force"]), { force: true });
});

test("positionals stand anywhere, and -- ends the flags", () => {
  gives("a -n - -1.5 -- --shift -- -h", { dryRun: true, files: ["a", "-", "-1.5", "--shift", "--", "-h"] });
});

test("positionals are filled in order, and none is dropped", () => {
  const copy = Flags({ to: StringParser(), from: StringParser().notNull() }, { positionals: ["from", "to"] });
  assertSuccess(copy.parse(["a", "b"]), { from: "a", to: "b" });
  assertSuccess(copy.parse(["a"]), { from: "a", to: null });
  assert.deepEqual(problems(copy.parse([])), ["REQUIRED FROM"]);
  assertFailure(copy.parse(["a", "b", "c"]), 'Expected no more arguments, got "c"');
});

test("a list may repeat, and nothing else", () => {
  gives("--tag a,b --tag [1]", { tag: ["a,b", "[1]"] });
  assert.deepEqual(problems(flags.parse(["-s1", "--shift=2"])), ["DUPLICATE_ITEM --shift"]);
  const short = validators.maxLength(3);
  for (
    const tag of [Field(parsers.parseList, { validators: [short] }), StringParser().pipe(parsers.parseList).pipe(short)]
  ) {
    assertSuccess(Flags({ tag }).parse(["--tag", "a,b", "--tag", "c"]), { tag: ["a", "b", "c"] });
    assertFailure(Flags({ tag }).parse(["--tag", "a,b", "--tag", "c,d"]), "TOO_LONG");
  }
});

test("a flag never takes another flag for its value", () => {
  for (const rest of [[], ["--dry-run"], ["--", "a"]]) {
    assert.deepEqual(problems(flags.parse(["--id", ...rest])), ["REQUIRED --id"]);
  }
});

test("blank text does not turn into the default", () => {
  assertFailure(flags.parse(["--shift="]), "EMPTY_STRING");
  assertFailure(flags.parse(["--id", "\t"]), "EMPTY_STRING");
  const verbatim = Flags({ delimiter: Field((text: string) => success(text), { default: "," }) });
  assertSuccess(verbatim.parse(["--delimiter", "\t"]), { delimiter: "\t" });
});

test("an unknown flag gets a suggestion, and its value is not repeated", () => {
  for (const written of ["--dryrun", "--dryRun", "-dry-run"]) {
    assert.deepEqual(flags.parse([`${written}=x`]).issues?.map((issue) => issue.message), [
      `Expected a known flag, got "${written}": did you mean "--dry-run"?`,
    ]);
  }
  for (const arg of ["--__proto__", "--constructor", "-nx", "---", "--=1"]) {
    assertFailure(flags.parse([arg]), "UNKNOWN_FLAG");
  }
});

test("every problem is reported at once", () => {
  const result = flags.parse(["--shift", "x", "--nope", "--header=2"]);
  assert.deepEqual(problems(result), ["UNKNOWN_FLAG", "INVALID_FORMAT --shift", "INVALID_FORMAT --header"]);
});

test("no command line throws, or puts a control character in a message", () => {
  const piece = fc.oneof(
    fc.constantFrom("-", "--", "=", "s", "n", "no-", "id", "tag", "\x1b"),
    fc.string({ maxLength: 2 }),
  );
  const args = fc.array(fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join("")), { maxLength: 4 });
  fc.assert(
    fc.property(args, (args) => {
      const result = flags.parse(args);
      return result.ok || !/\p{Cc}/u.test(result.error);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test("help is made of the descriptions, defaults and choices", () => {
  const { help } = Flags({
    files: FieldParser({ description: "The files to serve" }).pipe(types.array(parsers.parseString)).notNull(),
    port: IntegerParser({ description: "The port to listen on" }).notNull(8080),
    log: StringParser({ description: "How much to say about each request" }).valueSet(["all", "errors"]).notNull("all"),
    token: parsers.parseString,
    cache: BooleanParser().notNull(true),
    dryRun: BooleanParser({ description: "Only check the files" }).notNull(false),
    longestKeepAliveSeconds: IntegerParser({ description: "When to hang up" }),
  }, { name: "serve", description: "Serves files.", aliases: { p: "port" }, positionals: ["files"] });
  assert.equal(
    help(),
    `Usage: serve [options] FILES...

Serves files.

Arguments:
  FILES                 The files to serve

Options:
  -p, --port <integer>  The port to listen on (default: 8080)
      --log <text>      How much to say about each request (one of: all, errors;
                        default: all)
      --token <value>   (required)
      --[no-]cache      (default: true)
      --dry-run         Only check the files
      --longest-keep-alive-seconds <integer>
                        When to hang up
  -h, --help            Show this help`,
  );
});

test("help wins over errors, unless a field has taken its name", () => {
  assert.deepEqual(flags.parse(["--nope", "-h"]).issues?.map(({ code, context }) => [code, context]), [
    ["CANCELLED", { help: true }],
  ]);
  assertSuccess(Flags({ host: StringParser() }, { aliases: { h: "host" } }).parse(["-h", "a"]), { host: "a" });
});

test("parseOrExit gives the values, or exits with 0 for help and 2 for an error", () => {
  const serve = (...args: string[]) => {
    const { status, stdout, stderr } = run("tests/host/fixtures/serve.ts", { args });
    return [status, stdout.split("\n")[0], stderr];
  };
  assert.deepEqual(serve("--port", "80"), [0, '{"port":80}', ""]);
  assert.deepEqual(serve("--help"), [0, "Usage: serve [options]", ""]);
  assert.deepEqual(serve("--port", "x"), [
    2,
    "",
    'serve: --port: Expected an integer, got "x"\nRun "serve --help" for usage.\n',
  ]);
});

test("a bad definition throws", () => {
  const [text, list] = [StringParser(), types.array(parsers.parseString)];
  const definitions = [
    [{ a: text }, { aliases: { b: "c" } }],
    [{ a: text }, { aliases: { "-b": "a" } }],
    [{ a: text }, { positionals: ["b"] }],
    [{ a: text }, { alias: {} }],
    [{ dryRun: text, dry_run: text }, {}],
    [{ header: BooleanParser(), noHeader: text }, {}],
    [{ list, text }, { positionals: ["list", "text"] }],
    [{ text, list }, { positionals: ["text", "list"] }],
    [{ db: Schema({ text }) }, {}],
  ];
  for (const [fields, options] of definitions) assert.throws(() => Flags(fields as never, options as never), TypeError);
});
