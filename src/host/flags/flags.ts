import process from "node:process";
import { createIssue } from "../../core/issue.ts";
import { Failure, type Maybe } from "../../core/maybe.ts";
import { demand, demandKnownOptions, demandTexts } from "../../core/options.ts";
import { summarise } from "../../core/validation_error.ts";
import type { Fields, FieldsOutput } from "../../schema/fields.ts";
import { objectOf } from "../../schema/object.ts";
import type { Schema } from "../../schema/schema.ts";
import { type CommandLine, readArguments } from "./command_line.ts";
import { helpText } from "./help.ts";
import { defineParameters, withDashes } from "./parameters.ts";
import { type ParseArgsOptions, parseArgsOptionsOf, type ParsedArgs, readParsedArgs } from "./std_args.ts";
import { parseValues } from "./values.ts";

/** The options of {@linkcode Flags}, whose fields have the keys `Key`. */
export interface FlagsOptions<Key extends string = string> {
  /** The command's name, for the help text and for errors. Defaults to `"command"`. */
  name?: string | undefined;
  /** What the command does, for the help text. */
  description?: string | undefined;
  /** Other names of flags, each with its field's key: `{ p: "port" }`. */
  aliases?: Readonly<Record<string, Key>> | undefined;
  /** The fields that are given by position, in order. If the last is a list, it takes all that remain. */
  positionals?: readonly Key[] | undefined;
}

/** A parser of command lines. */
export interface Flags<T> {
  /**
   * Parses the arguments, or what `parseArgs` of `@std/cli` made of them. `--help` gives a lone `CANCELLED` issue whose
   * context is `{ help: true }`.
   */
  readonly parse: (args: readonly string[] | ParsedArgs) => Maybe<T>;
  /** Parses the arguments, by default the process's own. Help exits with 0, an error with 2, and a warning is printed. */
  readonly parseOrExit: (args?: readonly string[] | ParsedArgs) => T;
  /** The help text. */
  readonly help: () => string;
  /** What to pass to `parseArgs` of `@std/cli`. */
  readonly parseArgsOptions: ParseArgsOptions;
}

/**
 * Makes a parser of command lines from a parser for each flag. The field `dryRun` is the flag `--dry-run`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BooleanParser, IntegerParser } from "@tamis/tamis";
 * import { Flags } from "@tamis/tamis/cli";
 *
 * const fields = { port: IntegerParser().notNull(8080), dryRun: BooleanParser().notNull(false) };
 * const flags = Flags(fields, { name: "serve", aliases: { p: "port" } });
 * assert.deepEqual(flags.parse(["-p", "80", "--dry-run"]).unwrap(), { port: 80, dryRun: true });
 * ```
 */
export function Flags<F extends Fields>(
  fields: F,
  options?: FlagsOptions<NoInfer<keyof F & string>>,
): Flags<FieldsOutput<F>>;
/** Makes a parser of command lines from the fields and the rules of a Schema. */
export function Flags<T>(schema: Schema<T>, options?: FlagsOptions<NoInfer<keyof T & string>>): Flags<T>;
/** Makes a parser of command lines. */
export function Flags(source: object, options: FlagsOptions = {}): Flags<unknown> {
  demandKnownOptions(options, ["name", "description", "aliases", "positionals"]);
  const { name = "command", description, aliases = {}, positionals = [] } = options;
  demandTexts("name and description", [name, description ?? ""]);
  const object = objectOf(source);
  const parameters = defineParameters(object.fields, aliases, positionals);
  const help = (): string => helpText(name, description, parameters);

  function read(args: readonly string[] | ParsedArgs): CommandLine {
    if (!Array.isArray(args)) {
      demand(Array.isArray((args as ParsedArgs)?._), "a list of arguments, or the result of parseArgs", args);
      return readParsedArgs(args as ParsedArgs, parameters);
    }
    demandTexts("the arguments", args);
    return readArguments(args, parameters);
  }

  function parse(args: readonly string[] | ParsedArgs): Maybe<unknown> {
    const line = read(args);
    if (line.wantsHelp) return new Failure([createIssue("CANCELLED", "Help was asked for", { help: true })]);
    return parseValues(line, parameters, object);
  }

  function parseOrExit(args: readonly string[] | ParsedArgs = process.argv.slice(2)): unknown {
    const result = parse(args);
    if (result.ok) {
      for (const warning of result.warnings ?? []) process.stderr.write(`${name}: warning: ${summarise([warning])}\n`);
      return result.value;
    }
    if (result.issues[0]!.context.help === true) {
      console.log(help());
      process.exit(0);
    }
    const lines = result.issues.map((issue) => `${name}: ${summarise([issue])}`);
    const advice = parameters.helpNames.slice(0, 1).map((flag) => `Run "${name} ${withDashes(flag)}" for usage.`);
    process.stderr.write(`${[...lines, ...advice].join("\n")}\n`);
    process.exit(2);
  }

  return { parse, parseOrExit, help, parseArgsOptions: parseArgsOptionsOf(parameters) };
}
