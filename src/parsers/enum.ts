import { expected, type Fault } from "../core/fault.ts";
import { isObjectLike, jsonSafe } from "../core/kinds.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { quote, quoteList } from "../core/quote.ts";
import { didYouMean } from "../core/suggest.ts";
import { limitedType, MAX_TEXT_LENGTH } from "./limited_type.ts";
import { parseAs, type ParserOptions } from "./value_type.ts";

/** What a member of an enum may be. */
export type EnumValue = string | number | bigint | boolean;

interface Member {
  readonly name: string;
  readonly value: EnumValue;
}

const VALUE_TYPES = ["string", "number", "bigint", "boolean"];

const fold = (name: string): string => name.toLowerCase().normalize();

function membersOf(values: object): Member[] {
  demand(isObjectLike(values), "an enum, a constant object or an array", values);
  const record = values as Record<string, EnumValue>;
  const members = Object.entries(record).map(([name, value]) => {
    demand(VALUE_TYPES.includes(typeof value), "each member to be text, a number or a boolean", value);
    return { name: Array.isArray(values) ? String(value) : name, value };
  });
  demand(members.length > 0, "at least one member", 0);
  // TypeScript also maps each number of an enum back to its name.
  return members.filter(({ name, value }) => {
    const forward = typeof value === "string" && !Array.isArray(values) ? record[value] : undefined;
    return typeof forward !== "number" || String(forward) !== name;
  });
}

function notAMember(members: readonly Member[]): Fault {
  const values = [...new Set(members.map(({ value }) => value))];
  return expected("NOT_IN_SET", quoteList(values, "or"), {
    context: { allowed: values.map(jsonSafe) },
    hint: (input) => {
      const spellings = members.flatMap(({ name, value }) => [String(value), name]);
      const meant = typeof input === "string" ? didYouMean(input, spellings) : undefined;
      return meant === undefined ? undefined : `did you mean ${quote(meant)}?`;
    },
  });
}

function readMember(text: string, members: readonly Member[]): EnumValue | Fault {
  const exact = members.find(({ value }) => value === text) ?? members.find(({ value }) => String(value) === text) ??
    members.find(({ name }) => name === text);
  if (exact !== undefined) return exact.value;
  const folded = fold(text);
  const alike = members.filter(({ name }) => fold(name) === folded);
  if (alike.length === 0) return notAMember(members);
  if (alike.every(({ value }) => value === alike[0]!.value)) return alike[0]!.value;
  return expected("AMBIGUOUS", "the name of one member", {
    context: { reason: "case" },
    hint: () => `only the case tells ${quoteList(alike.map(({ name }) => name), "and")} apart`,
  });
}

/** Reads one of the values of an array, in any case where that leaves no doubt. */
export function parseEnum<const T extends EnumValue>(
  input: unknown,
  values: readonly T[],
  options?: ParserOptions,
): Maybe<T>;
/**
 * Reads a member of a TypeScript enum or a constant object: by its value, then by its name in any case.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * const Level = { Low: 1, High: 2 } as const;
 * assert.equal(parsers.parseEnum("2", Level).unwrap(), Level.High);
 * assert.equal(parsers.parseEnum("low", Level).unwrap(), Level.Low);
 * ```
 */
export function parseEnum<const Enum extends Readonly<Record<string, EnumValue>>>(
  input: unknown,
  values: Enum,
  options?: ParserOptions,
): Maybe<Enum[keyof Enum]>;
/** Reads a member of an enum, a constant object or an array. */
export function parseEnum(input: unknown, values: object, options?: ParserOptions): Maybe<EnumValue> {
  const members = membersOf(values);
  const admit = (given: unknown): EnumValue | Fault =>
    members.find(({ value }) => value === given)?.value ?? notAMember(members);
  return parseAs(limitedType("enum", MAX_TEXT_LENGTH, (text) => readMember(text, members), admit), input, options);
}
