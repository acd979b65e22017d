import { parseArgs } from "node:util";
import { expected, type Fault } from "../../core/fault.ts";
import type { Issue } from "../../core/issue.ts";
import { quote } from "../../core/quote.ts";
import { didYouMean } from "../../core/suggest.ts";
import { type Parameter, type Parameters, spellingsOf, withDashes } from "./parameters.ts";

/** A command line taken apart, with no value parsed yet. */
export interface CommandLine {
  /** What each flag was given, in order: text, a switch's boolean, or the Fault of a misuse. */
  readonly given: Map<Parameter, unknown[]>;
  readonly positionals: unknown[];
  /** The issues of unknown flags. */
  readonly unknown: Issue[];
  wantsHelp: boolean;
}

/** A flag as it was written, and the value in the same argument. */
interface Use {
  readonly name: string;
  readonly attached: string | undefined;
}

const NEGATIVE_NUMBER = /^-\.?\d/;
const NEGATED_VALUE = /* @__PURE__ */ expected("INVALID_FORMAT", "no value after a --no- flag", {
  context: { type: "switch" },
});

export function missingValue({ label }: Parameter): Fault {
  return expected("REQUIRED", "a value", {
    got: () => "nothing",
    hint: () => `write ${label} VALUE, or ${label}=VALUE if it starts with "-"`,
  });
}

/** The fault of `-v=no`. Letters may be joined, so those of switches take no value. */
function valueAfterLetter({ names: [name] }: Parameter): Fault {
  return expected("INVALID_FORMAT", "no value after a switch's letter", {
    context: { type: "switch" },
    hint: () => `write --${name}=VALUE, or --no-${name} to turn it off`,
  });
}

export function unknownFlag(written: string, { flags, helpNames }: Parameters): Issue[] {
  const known = [...flags.flatMap(spellingsOf), ...helpNames];
  const meant = didYouMean(written.replace(/^-+/, ""), known);
  const hint = (): string | undefined => meant && `did you mean ${quote(withDashes(meant))}?`;
  return expected("UNKNOWN_FLAG", "a known flag", { hint }).issues(written);
}

/** Takes the arguments apart. */
export function readArguments(args: readonly string[], parameters: Parameters): CommandLine {
  const { flags, helpNames } = parameters;
  const byName = new Map(flags.flatMap((flag) => spellingsOf(flag).map((name) => [name, flag])));
  const given = new Map(flags.map((flag) => [flag, [] as unknown[]]));
  const line: CommandLine = { given, positionals: [], unknown: [], wantsHelp: false };
  let at = 0;

  function valueOf(flag: Parameter, { name, attached }: Use): unknown {
    if (!flag.names.includes(name)) return attached === undefined ? false : NEGATED_VALUE.about(attached);
    if (attached !== undefined || flag.kind === "switch") return attached ?? true;
    return at < args.length && !looksLikeFlag(args[at]!) ? args[at++] : missingValue(flag);
  }

  while (at < args.length) {
    const arg = args[at++]!;
    if (arg === "--") return { ...line, positionals: [...line.positionals, ...args.slice(at)] };
    const uses = looksLikeFlag(arg) ? usesIn(arg, flags) : undefined;
    if (uses === undefined) line.positionals.push(arg);
    else if (uses.length === 0 || uses.some(({ name }) => !byName.has(name) && !helpNames.includes(name))) {
      // `-verbose` is one slip, and not seven flags.
      const written = arg.split("=", 1)[0]!;
      const letters = [...written.slice(1)].map((letter) => byName.get(letter));
      const flag = written !== arg && letters.every((known) => known?.kind === "switch") ? letters.at(-1) : undefined;
      if (flag === undefined) line.unknown.push(...unknownFlag(written, parameters));
      else given.get(flag)!.push(valueAfterLetter(flag).about(arg.slice(written.length + 1)));
    } else {
      for (const use of uses) {
        const flag = byName.get(use.name);
        if (flag === undefined) line.wantsHelp = true;
        else given.get(flag)!.push(valueOf(flag, use));
      }
    }
  }
  return line;
}

function looksLikeFlag(arg: string): boolean {
  return arg.startsWith("-") && arg !== "-" && !NEGATIVE_NUMBER.test(arg);
}

/** The flags in one argument, such as `--port=80` or `-vp80`. None if it is malformed. */
function usesIn(arg: string, flags: readonly Parameter[]): Use[] {
  const letters = flags.flatMap(({ kind, names }) => kind === "switch" ? [] : names).filter(({ length }) =>
    length === 1
  );
  const options = Object.fromEntries(letters.map((short) => [short, { type: "string" as const, short }]));
  const { tokens } = parseArgs({ args: [arg], options, strict: false, tokens: true });
  if (!tokens.every((token) => token.kind === "option")) return [];
  // The platform keeps the sign of `-p=80` in the value.
  return tokens.map(({ name, value }) => ({ name, attached: arg.startsWith("--") ? value : value?.replace(/^=/, "") }));
}
