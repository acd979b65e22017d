import process from "node:process";
import { toMaybe } from "../core/definition.ts";
import { expected, Fault } from "../core/fault.ts";
import { type Issue, moved, under } from "../core/issue.ts";
import { isObjectLike } from "../core/kinds.ts";
import { Failure, type Maybe, Success } from "../core/maybe.ts";
import { demand, demandKnownOptions } from "../core/options.ts";
import { warned } from "../core/warned.ts";
import { type FieldDescription, type Fields, type FieldsOutput, runField } from "../schema/fields.ts";
import { completed, objectOf } from "../schema/object.ts";
import { redact } from "../schema/redact.ts";
import type { Schema } from "../schema/schema.ts";
import { isSandboxed } from "./host_fault.ts";
import { demandDistinct, joinWords } from "./names.ts";

/** The options of {@linkcode loadEnv}. */
export interface EnvOptions {
  /** Stands before every name as it is written, such as `"APP_"`. */
  prefix?: string | undefined;
  /** Stands between a nested Schema's name and the names of its fields. Defaults to `"_"`. */
  delimiter?: string | undefined;
  /** Replaces the environment. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** A field and its variable. A nested Schema has members, and its name only begins theirs. */
interface Variable {
  readonly key: string;
  readonly name: string;
  readonly field: FieldDescription;
  readonly members: readonly Variable[] | undefined;
}

/** The text of each variable that is set, or the Fault of one that may not be read. */
type Texts = ReadonlyMap<string, string | Fault | undefined>;

const DENIED = /* @__PURE__ */ expected("PERMISSION_DENIED", "a variable that Deno allows", {
  got: () => "no permission",
  hint: () => "name it in --allow-env",
  undecided: true,
});

/**
 * Reads configuration from environment variables: `databaseUrl` reads `DATABASE_URL`. Every problem is reported under
 * its variable's name, and never with the value. An empty variable counts as unset.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BooleanParser, IntegerParser } from "@tamis/tamis";
 * import { loadEnv } from "@tamis/tamis/cli";
 *
 * const fields = { port: IntegerParser().notNull(8080), dryRun: BooleanParser().notNull() };
 * const config = loadEnv(fields, { prefix: "APP_", env: { APP_DRY_RUN: "yes" } });
 * assert.deepEqual(config.unwrap(), { port: 8080, dryRun: true });
 * ```
 */
export function loadEnv<F extends Fields>(fields: F, options?: EnvOptions): Maybe<FieldsOutput<F>>;
/** Reads the fields of a Schema from environment variables, and applies its rules. */
export function loadEnv<T>(schema: Schema<T>, options?: EnvOptions): Maybe<T>;
/** Reads configuration from environment variables. */
export function loadEnv(source: object, options: EnvOptions = {}): Maybe<unknown> {
  demandKnownOptions(options, ["prefix", "delimiter", "env"]);
  const { prefix = "", delimiter = "_", env = process.env } = options;
  demand(typeof prefix === "string", "prefix to be text", prefix);
  demand(typeof delimiter === "string", "delimiter to be text", delimiter);
  demand(isObjectLike(env), "env to be an object", typeof env);
  const object = objectOf(source);
  const variables = variablesOf(object.fields, prefix, delimiter);
  const names = variables.flatMap(namesIn);
  demandDistinct(names);
  const texts: Texts = new Map(names.map((name) => [name, readVariable(env, name)]));

  const results = variables.map((variable) => parseVariable(variable, texts));
  const issues = results.flatMap((result) => result.issues ?? []);
  if (issues.length > 0) return new Failure(issues);
  const config = completed(object, results.map((result) => result.unwrap()));
  if (Fault.is(config)) return new Failure(ofMembers(config.issues(), variables, texts, redact));
  return toMaybe(warned(config, results.flatMap((result) => result.ok && result.warnings || [])), undefined);
}

function variablesOf(fields: ReadonlyMap<string, FieldDescription>, prefix: string, delimiter: string): Variable[] {
  return Array.from(fields, ([key, field]) => {
    const name = prefix + joinWords(key, "_").toUpperCase();
    return { key, name, field, members: field.fields && variablesOf(field.fields, name + delimiter, delimiter) };
  });
}

function namesIn({ name, members }: Variable): string[] {
  return members?.flatMap(namesIn) ?? [name];
}

/** Listing the environment would need Deno's permission for all of it. */
function readVariable(env: NonNullable<EnvOptions["env"]>, name: string): string | Fault | undefined {
  try {
    return env[name] === "" ? undefined : env[name];
  } catch (error) {
    if (isSandboxed(error)) return DENIED;
    throw error;
  }
}

function parseVariable(variable: Variable, texts: Texts): Maybe<unknown> {
  const denied = namesIn(variable).filter((name) => texts.get(name) === DENIED);
  if (denied.length > 0) return new Failure(denied.flatMap((name) => under(name, DENIED.issues())));
  const result = runField(variable.field, inputOf(variable, texts));
  if (!result.ok) return new Failure(named(result.issues, variable, texts));
  return new Success(result.value, named(result.warnings ?? [], variable, texts));
}

function inputOf(variable: Variable, texts: Texts): unknown {
  const { name, field, members } = variable;
  if (members === undefined) return texts.get(name);
  if (!field.required && isUnset(variable, texts)) return undefined;
  return Object.fromEntries(members.map((member) => [member.key, inputOf(member, texts)]));
}

function isUnset(variable: Variable, texts: Texts): boolean {
  return namesIn(variable).every((name) => texts.get(name) === undefined);
}

/** Each issue under the name of its variable, and without the value. */
function named(issues: readonly Issue[], variable: Variable, texts: Texts): Issue[] {
  // That a variable is missing gives nothing away, so a user's own message for it stays.
  const isSafe = (issue: Issue): boolean => issue.code === "REQUIRED" && isUnset(variable, texts);
  return ofMembers(
    issues,
    variable.members ?? [],
    texts,
    (own) => under(variable.name, own.every(isSafe) ? own : redact(own)),
  );
}

/** Names the issues whose path starts with a member's key, and hands the others on. */
function ofMembers(
  issues: readonly Issue[],
  members: readonly Variable[],
  texts: Texts,
  hideOthers: (issues: readonly Issue[]) => Issue[],
): Issue[] {
  const theirs = members.flatMap((member) => {
    const own = issues.filter(({ path }) => path[0] === member.key);
    return named(own.map((issue) => moved(issue, issue.path.slice(1))), member, texts);
  });
  return [...theirs, ...hideOthers(issues.filter(({ path }) => !members.some(({ key }) => key === path[0])))];
}
