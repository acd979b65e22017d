// The two ends of `parseArgs` from @std/cli, which is never imported.
import { type CommandLine, missingValue, unknownFlag } from "./command_line.ts";
import { type Parameter, type Parameters, withDashes } from "./parameters.ts";

/** Options that make `parseArgs` of `@std/cli` leave all parsing of values to {@linkcode Flags}. */
export interface ParseArgsOptions {
  /** The flags that take a value, and `_`, which keeps the positionals as text. */
  readonly string: string[];
  /** The switches. */
  readonly boolean: string[];
  /** The switches again, since each takes `--no-`. */
  readonly negatable: string[];
  /** Every flag, so that none is lost when it repeats and a switch that is not given does not read as false. */
  readonly collect: string[];
  /** Each flag's other names. */
  readonly alias: Record<string, string[]>;
}

/** What `parseArgs` of `@std/cli` gives. */
export interface ParsedArgs {
  /** The positionals. */
  readonly _: readonly (string | number)[];
  /** Each flag by name. */
  readonly [name: string]: unknown;
}

export function parseArgsOptionsOf({ flags, helpNames }: Parameters): ParseArgsOptions {
  const namesOf = (some: readonly Parameter[]): string[] => some.flatMap(({ names }) => names);
  const switches = namesOf(flags.filter(({ kind }) => kind === "switch"));
  return {
    string: ["_", ...namesOf(flags.filter(({ kind }) => kind !== "switch"))],
    boolean: [...switches, ...helpNames],
    negatable: switches,
    collect: namesOf(flags),
    alias: Object.fromEntries(flags.map(({ names: [name, ...aliases] }) => [name, aliases])),
  };
}

export function readParsedArgs(parsed: ParsedArgs, parameters: Parameters): CommandLine {
  const { flags, helpNames } = parameters;
  const { _: positionals, "--": afterDashes = [], ...rest } = parsed;
  const values = new Map(Object.entries(rest));

  function givenTo(flag: Parameter): unknown[] {
    const given = [flag.names.map((name) => values.get(name)).find((value) => value !== undefined) ?? []].flat();
    // `parseArgs` gives "" for a flag without a value, as in `--shift -6`, where it takes -6 for another flag.
    return given.map((value) => value === "" ? missingValue(flag) : value);
  }

  const known = [...flags.flatMap(({ names }) => names), ...helpNames];
  const unknown = [...values.keys()].filter((name) => !known.includes(name));
  return {
    given: new Map(flags.map((flag) => [flag, givenTo(flag)])),
    positionals: [positionals, afterDashes].flat(),
    unknown: unknown.flatMap((name) => unknownFlag(withDashes(name), parameters)),
    wantsHelp: helpNames.some((name) => values.get(name) === true),
  };
}
