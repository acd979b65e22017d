import { under } from "../core/issue.ts";
import { kindOf } from "../core/kinds.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { quote } from "../core/quote.ts";
import { type Chain, chainOf } from "./chain.ts";

/** What {@linkcode deflate} joins: a result or a chain. */
export type Deflatable = Maybe<unknown> | { value(): Maybe<unknown> };

/** The value of a result or a chain. */
export type DeflatedValue<Member> = Member extends { ok: true; value: infer T } ? T
  : Member extends Chain<infer T, unknown> ? T
  : never;

/** What a result or a chain started with. A plain Maybe does not remember. */
export type DeflatedOriginal<Member> = Member extends { original: infer Original } ? Original
  : Member extends { value(): { original: infer Original }; mapDeflated: unknown } ? Original
  : undefined;

/**
 * Joins results or chains into one chain, of the record of their values. It keeps every member's issues in key order,
 * each under its key.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { deflate, parsers, startWith } from "@tamis/tamis";
 *
 * const side = (text: string) => startWith(text).then(parsers.parseInt);
 * const area = deflate({ width: side("3"), height: side("4") }).mapDeflated((x) => x.width * x.height).value();
 * assert.equal(area.unwrap(), 12);
 * assert.deepEqual(area.original, { width: "3", height: "4" });
 * ```
 */
export function deflate<Members extends { [Key in keyof Members]: Deflatable }>(members: Members): Chain<
  { -readonly [Key in keyof Members]: DeflatedValue<Members[Key]> },
  { -readonly [Key in keyof Members]: DeflatedOriginal<Members[Key]> }
> {
  demand(kindOf(members) === "Object", "an object of results or chains", members);
  const results = Object.entries<Deflatable>(members).map(([key, member]) => [key, resultOf(key, member)] as const);
  return chainOf(
    Object.fromEntries(results.map(([key, result]) => [key, result.original])),
    Object.fromEntries(results.map(([key, result]) => [key, result.ok ? result.value : undefined])),
    results.flatMap(([key, result]) => under(key, result.issues ?? [])),
    results.flatMap(([key, result]) => under(key, result.ok && result.warnings || [])),
  );
}

function resultOf(key: string, member: Deflatable): Maybe<unknown> & { original?: unknown } {
  const isChain = typeof (member as Partial<Chain<unknown, unknown>>)?.mapDeflated === "function";
  const result = isChain ? (member as Chain<unknown, unknown>).value() : member as Maybe<unknown>;
  demand(result?.ok === true || result?.issues?.length > 0, `${quote(key)} to be a result or a chain`, member);
  return result;
}
