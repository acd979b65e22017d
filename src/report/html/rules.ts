// A schema's rules in a reader's words, each with the number of times that the file broke it.
import { quote, quoteList } from "../../core/quote.ts";
import type { ColumnOutline, Named, Outline } from "../../rows/outline.ts";
import type { Kind } from "../findings/findings.ts";
import { countOf } from "../text/words.ts";
import { titleOf } from "./titles.ts";

export interface Rule {
  readonly text: string;
  /** What breaking it gives. */
  readonly codes: readonly string[];
  readonly isWarning?: boolean;
}

export interface CountedRule extends Rule {
  readonly kinds: readonly Kind[];
}

const TYPES: Readonly<Record<string, string>> = {
  integer: "whole number",
  bigint: "whole number",
  float: "number",
  decimal: "decimal number",
  boolean: "true or false",
  datetime: "date and time",
  email: "email address",
  url: "URL",
  uuid: "UUID",
};
const TYPE_CODES = ["INVALID_FORMAT", "INVALID_TYPE", "AMBIGUOUS", "INPUT_TOO_LONG", "OUT_OF_RANGE"];
const OWN_CHECK: Rule = { text: "a custom check", codes: ["CUSTOM_ERROR"] };
const REQUIRED: Rule = { text: "required", codes: ["REQUIRED"] };

const rule = (text: string, ...codes: string[]): Rule => ({ text, codes });
const bound = (value: unknown): string => typeof value === "string" ? value : quote(value);

function typeRule({ name, params: { formats } }: Named): Rule | undefined {
  if (name === "string" || name === "any") return undefined;
  const spelling = Array.isArray(formats) ? ` as ${quoteList(formats, "or", 3)}` : "";
  return rule((TYPES[name] ?? name) + spelling, ...TYPE_CODES);
}

function stepRule({ name, params }: Named): Rule | undefined {
  const { minimum, maximum, minLength, maxLength } = params;
  switch (name) {
    case "changeCase":
    case "convert":
    case "notNull":
      return undefined;
    case "required":
    case "nonEmptyString":
      return rule("required", "REQUIRED", "EMPTY_STRING");
    case "minimum":
      return rule(`at least ${bound(minimum)}`, "BELOW_MINIMUM");
    case "maximum":
      return rule(`at most ${bound(maximum)}`, "ABOVE_MAXIMUM");
    case "exclusiveMinimum":
      return rule(`more than ${bound(params[name])}`, "BELOW_MINIMUM");
    case "exclusiveMaximum":
      return rule(`less than ${bound(params[name])}`, "ABOVE_MAXIMUM");
    case "between":
      return rule(`from ${bound(minimum)} to ${bound(maximum)}`, "OUT_OF_RANGE");
    case "maxScale":
      return rule(`at most ${countOf(params.maxScale as number, "decimal place")}`, "TOO_MANY_DECIMALS");
    case "length":
      if (maxLength === undefined) return rule(`length at least ${minLength}`, "TOO_SHORT");
      if (minLength === undefined) return rule(`length at most ${maxLength}`, "TOO_LONG");
      return rule(`length from ${minLength} to ${maxLength}`, "TOO_SHORT", "TOO_LONG");
    case "pattern":
    case "wholePattern":
      return rule(`matches ${quote(params.pattern)}`, "PATTERN_MISMATCH");
    case "inSet":
      return rule(`one of ${quoteList(params.allowed as unknown[], "or", 6)}`, "NOT_IN_SET");
    case "email":
    case "url":
    case "uuid":
      return rule(TYPES[name]!, `INVALID_${name.toUpperCase()}`);
    case "or":
      return rule("one of several checks", "NO_ALTERNATIVE");
    case "not":
      return rule("not an excluded value", "NOT_ALLOWED");
    case "object":
    case "array":
      return rule(name === "array" ? "list" : name, "INVALID_TYPE");
    default:
      return Object.hasOwn(TYPES, name) || /^(?:date|time)$/.test(name) ? typeRule({ name, params }) : OWN_CHECK;
  }
}

/** A key's issues stand on its first column. */
function keyRules(column: string, { uniqueKeys, foreignKeys }: Outline): Rule[] {
  const ruleFor = (text: string, code: string) => ([first, ...others]: readonly string[]): Rule[] =>
    first === column ? [rule(others.length === 0 ? text : `${text}, with ${quoteList(others, "and")}`, code)] : [];
  return [
    ...uniqueKeys.flatMap(ruleFor("unique", "DUPLICATE_KEY")),
    ...foreignKeys.flatMap(ruleFor("a known key", "UNKNOWN_KEY")),
  ];
}

export function rulesOf(column: ColumnOutline, outline: Outline): Rule[] {
  const warnings = column.warnings.flatMap((step) => stepRule(step) ?? []).map((rule) => ({
    ...rule,
    isWarning: true,
  }));
  return [
    column.isRequired ? REQUIRED : [],
    typeRule(column.type) ?? [],
    ...column.steps.map((step) => stepRule(step) ?? []),
    ...keyRules(column.name, outline),
    ...warnings,
  ].flat();
}

/** Whether any text that is not blank passes. */
export function takesAnyText(rules: readonly Rule[]): boolean {
  return rules.every(({ text }) => text === REQUIRED.text);
}

/** Rules that fail alike share one count. What no rule accounts for, such as a fault inside a list, gets its own. */
export function withCounts(rules: readonly Rule[], kinds: readonly Kind[]): CountedRule[] {
  const merged = new Map<string, Rule>();
  for (const rule of rules) {
    const key = `${rule.isWarning} ${rule.codes}`;
    const earlier = merged.get(key)?.text ?? rule.text;
    merged.set(key, { ...rule, text: earlier === rule.text ? earlier : `${earlier} and ${rule.text}` });
  }
  const counted = [...merged.values()].map((rule) => ({ ...rule, kinds: [] as Kind[] }));
  for (const kind of kinds) {
    const { code, isWarning } = kind;
    const broken = counted.findLast((rule) => rule.codes.includes(code) && Boolean(rule.isWarning) === isWarning);
    if (broken !== undefined) broken.kinds.push(kind);
    else counted.push({ text: titleOf(code).toLowerCase(), codes: [code], isWarning, kinds: [kind] });
  }
  return counted;
}
