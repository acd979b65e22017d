import type { FieldDefinition } from "../../builders/field.ts";
import { demand, demandTexts } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";
import { parseBool } from "../../parsers/boolean.ts";
import type { FieldDescription } from "../../schema/fields.ts";
import { demandDistinct, joinWords } from "../names.ts";

/** A field as the command line knows it: a flag or a positional argument. */
export interface Parameter {
  readonly key: string;
  readonly field: FieldDescription;
  /** How help and issues name it: `--dry-run` or `FILE`. */
  readonly label: string;
  /** A flag's own name and then its aliases, without dashes. A positional has none. */
  readonly names: readonly string[];
  /** A switch takes no value. A list takes one each time, or all the positionals that are left. */
  readonly kind: "switch" | "value" | "list";
}

/** All that a command takes. */
export interface Parameters {
  readonly all: readonly Parameter[];
  readonly flags: readonly Parameter[];
  readonly positionals: readonly Parameter[];
  /** `help` and `h`, unless fields have taken them. */
  readonly helpNames: readonly string[];
}

const FLAG_NAME = /^\p{L}[\p{L}\d-]*$/u;

export const withDashes = (name: string): string => name.length === 1 ? `-${name}` : `--${name}`;

/** Throws unless the names, the aliases and the order of the positionals make sense. */
export function defineParameters(
  fields: ReadonlyMap<string, FieldDescription>,
  aliases: Readonly<Record<string, string>>,
  positionalKeys: readonly string[],
): Parameters {
  demandTexts("positionals", positionalKeys);
  demandDistinct(positionalKeys);
  for (const key of positionalKeys) demand(fields.has(key), "a positional to name a field", key);
  for (const key of Object.values(aliases)) {
    demand(fields.has(key) && !positionalKeys.includes(key), "an alias to name a field that is a flag", key);
  }

  const all = Array.from(fields, ([key, field]): Parameter => {
    demand(field.fields === undefined, "a field that is no nested Schema", key);
    const kind = kindOf(field);
    if (positionalKeys.includes(key)) return { key, field, kind, label: joinWords(key, "_").toUpperCase(), names: [] };
    const names = [joinWords(key, "-"), ...Object.keys(aliases).filter((alias) => aliases[alias] === key)];
    for (const name of names) demand(FLAG_NAME.test(name), "a flag's name of letters, digits and hyphens", name);
    return { key, field, kind, label: withDashes(names[0]!), names };
  });
  const flags = all.filter(({ names }) => names.length > 0);
  const spellings = flags.flatMap(spellingsOf);
  demandDistinct(spellings);
  const positionals = positionalKeys.map((key) => all.find((parameter) => parameter.key === key)!);
  positionals.slice(1).forEach((next, at) => demandOrder(positionals[at]!, next));
  return { all, flags, positionals, helpNames: ["help", "h"].filter((name) => !spellings.includes(name)) };
}

/** A flag's names, and a switch's negations. */
export function spellingsOf({ kind, names }: Parameter): readonly string[] {
  return kind === "switch" ? [...names, ...names.map((name) => `no-${name}`)] : names;
}

function demandOrder(earlier: Parameter, later: Parameter): void {
  demand(earlier.kind !== "list", "only the last positional to be a list", earlier.key);
  demand(
    earlier.field.required || !later.field.required,
    `no optional positional before ${quote(later.key)}`,
    earlier.key,
  );
}

function kindOf({ builder, step, list }: FieldDescription): Parameter["kind"] {
  if (builder?.type.name === "boolean" || step === parseBool) return "switch";
  return list || (builder !== undefined && pipesToList(builder)) ? "list" : "value";
}

/** As in `FieldParser().pipe(types.array(step))`. */
function pipesToList({ type, steps: [first] }: FieldDefinition): boolean {
  return type.name === "any" && (first?.name === "array" || first?.name === "set");
}
