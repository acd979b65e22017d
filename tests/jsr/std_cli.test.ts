import { test } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { parseArgs } from "@std/cli/parse-args";
import { BooleanParser, Field, IntegerParser, parsers, StringParser, types } from "@tamis/tamis";
import { Flags } from "@tamis/tamis/cli";

const texts = Field(types.array(parsers.parseString), { default: [] });
const flags = Flags({
  id: StringParser(),
  shift: IntegerParser().notNull(0),
  dryRun: BooleanParser().notNull(false),
  cache: BooleanParser().notNull(true),
  header: BooleanParser(),
  tag: texts,
  files: texts,
}, { aliases: { i: "id", n: "dryRun", pretend: "dryRun", t: "tag" }, positionals: ["files"] });

const throughStd = (...args: string[]) => flags.parse(parseArgs(args, flags.parseArgsOptions));

test("parseArgs turns no text into a number", () => {
  const { id, tag, files } = throughStd("--id", "007", "-t", "1e3", "0042", "0x10").unwrap();
  assertEquals([id, tag, files], ["007", ["1e3"], ["0042", "0x10"]]);
});

test("a switch that is not given keeps its default, or stays null", () => {
  const { dryRun, cache, header } = throughStd().unwrap();
  assertEquals([dryRun, cache, header], [false, true, null]);
});

test("both ways to split a command line give the same result", () => {
  const lines = [
    "-i 007 --shift=-6",
    "-i007",
    "--dry-run a",
    "--pretend --no-cache --header",
    "-nt a --tag b -t c",
    "--no-header --header",
    "--header --no-header",
    "--header=false",
    "a - -- --shift 007",
    "--shift x --id",
    "--shift 1 --shift 2",
    "--dryrun",
    "--shift x -h",
    "--help",
  ];
  for (const args of lines.map((line) => line.split(" "))) {
    assertEquals(throughStd(...args).toJSON(), flags.parse(args).toJSON(), args.join(" "));
  }
});

test("a negative number that parseArgs takes for a flag is an error, and not the default", () => {
  assertStringIncludes(throughStd("--shift", "-6").issues!.at(-1)!.message, "--shift=VALUE");
});

test("examples/std_flags.ts keeps the zeros of order numbers", async (context) => {
  // In this process, so that the example finds its imports as the test does.
  const args = Object.getOwnPropertyDescriptor(Deno, "args")!;
  const log = context.mock.method(console, "log", () => {});
  Object.defineProperty(Deno, "args", { value: ["-c", "2", "--dry-run", "007", "0042"], configurable: true });
  try {
    await import("../../examples/std_flags.ts");
  } finally {
    Object.defineProperty(Deno, "args", args);
    log.mock.restore();
  }
  assertEquals(log.mock.calls.map((call) => call.arguments[0]), [
    "Would print 2 for order 007",
    "Would print 2 for order 0042",
  ]);
});
