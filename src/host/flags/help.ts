import { definitionOf } from "../../core/definition.ts";
import type { FieldDescription } from "../../schema/fields.ts";
import { showDefault } from "../show_default.ts";
import { type Parameter, type Parameters, withDashes } from "./parameters.ts";

const WIDTH = 80;
/** A longer term gets a line of its own, and does not push every description aside. */
const WIDEST_TERM = 30;
const MOST_CHOICES = 10;
const PLACEHOLDERS: Record<string, string> = { any: "value", string: "text", bigint: "integer", float: "number" };

type Row = readonly [term: string, meaning: string];

/** The help text, with no final line end. */
export function helpText(name: string, description: string | undefined, parameters: Parameters): string {
  const { flags, positionals, helpNames } = parameters;
  const argumentRows = positionals.map((positional): Row => [positional.label, meaningOf(positional)]);
  const flagRows = flags.map((flag): Row => [termOf(flag), meaningOf(flag)]);
  if (helpNames.length > 0) flagRows.push([listNames(helpNames.map(withDashes)), "Show this help"]);
  const terms = [...argumentRows, ...flagRows].map(([term]) => term.length);
  const column = Math.max(0, ...terms.filter((length) => length <= WIDEST_TERM)) + 4;
  const section = (title: string, rows: Row[]): string[] => [title, ...rows.flatMap((row) => layOut(row, column))];
  return [
    [["Usage:", name, "[options]", ...positionals.map(usageOf)].join(" ")],
    description?.split("\n").flatMap((line) => wrap(line, WIDTH)) ?? [],
    argumentRows.some(([, meaning]) => meaning !== "") ? section("Arguments:", argumentRows) : [],
    section("Options:", flagRows),
  ].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
}

function usageOf({ label, kind, field }: Parameter): string {
  const usage = kind === "list" ? `${label}...` : label;
  return field.required ? usage : `[${usage}]`;
}

function termOf({ names, kind, field }: Parameter): string {
  if (kind !== "switch") {
    const type = field.builder?.type.name ?? "any";
    return `${listNames(names.map(withDashes))} <${PLACEHOLDERS[type] ?? type}>`;
  }
  // Where a switch is off anyway, its negation is of little use.
  const negation = field.default === false ? "" : "[no-]";
  return listNames(names.map((name) => name.length === 1 ? `-${name}` : `--${negation}${name}`));
}

/** Letters first, and the long names in one column. */
function listNames(names: readonly string[]): string {
  const list = names.toSorted((a, b) => Number(a.startsWith("--")) - Number(b.startsWith("--"))).join(", ");
  return list.startsWith("--") ? `    ${list}` : list;
}

function meaningOf({ field, kind, names }: Parameter): string {
  const isFlag = names.length > 0;
  const fallback = kind === "switch" && field.default === false ? undefined : showDefault(field.default);
  const choices = choicesOf(field);
  const notes = [
    choices !== undefined && `one of: ${choices.join(", ")}`,
    isFlag && field.required && "required",
    isFlag && kind === "list" && "may repeat",
    fallback !== undefined && `default: ${field.secret ? "hidden" : fallback}`,
  ].filter(Boolean);
  return [field.description, notes.length > 0 && `(${notes.join("; ")})`].filter(Boolean).join(" ");
}

/** The values of a `valueSet` or a `types.literal` that judges the text as it is typed. */
function choicesOf({ builder, step }: FieldDescription): unknown[] | undefined {
  const steps = builder?.steps ?? [definitionOf(step)];
  const rule = steps.find(({ name, kind }) => name === "inSet" || (kind === "conversion" && name !== "changeCase"));
  const allowed = rule?.params.allowed;
  return Array.isArray(allowed) && allowed.length <= MOST_CHOICES ? allowed : undefined;
}

function layOut([term, meaning]: Row, column: number): string[] {
  const head = `  ${term}`;
  if (meaning === "") return [head];
  const [first, ...rest] = wrap(meaning, WIDTH - column);
  const indented = (line: string): string => " ".repeat(column) + line;
  const opening = head.length + 2 > column ? [head, indented(first!)] : [head.padEnd(column) + first];
  return [...opening, ...rest.map(indented)];
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && lines.at(-1)!.length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
