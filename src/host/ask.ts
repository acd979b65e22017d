import { fieldOf } from "../builders/builder_state.ts";
import { toMaybe } from "../core/definition.ts";
import { expected } from "../core/fault.ts";
import { Failure, type Maybe, type StepLike, success, type Unwrapped } from "../core/maybe.ts";
import { demand, demandCount, demandKnownOptions } from "../core/options.ts";
import { tooLong } from "../parsers/value_type.ts";
import { demandValidDefault } from "../schema/defaults.ts";
import { afterValue } from "../schema/pending.ts";
import { redacted } from "../schema/redact.ts";
import { about, type AnyStep, runnerOf } from "../schema/runner.ts";
import { MAX_ANSWER_LENGTH, type PromptIo } from "./prompt_io.ts";
import { showDefault } from "./show_default.ts";
import { terminal } from "./terminal.ts";

/** The options of {@linkcode ask}. */
export interface AskOptions<T> {
  /** Reads the answer. Without one the answer is text, trimmed unless it is secret. */
  parser?: StepLike<string, T> | undefined;
  /** Checks the parsed answer, or the default. Null skips it. */
  validator?: StepLike<NoInfer<Exclude<T, null>>, unknown> | undefined;
  /** What an empty line gives. The prompt shows it. */
  default?: NoInfer<T> | undefined;
  /** How many times to ask again after a bad answer; `true` for no limit. Defaults to none. */
  retry?: number | boolean | undefined;
  /** Hides the typing and the default, and keeps the answer out of every issue. */
  secret?: boolean | undefined;
  /** Replaces the terminal. */
  io?: PromptIo | undefined;
}

const NO_ANSWER = /* @__PURE__ */ expected("CANCELLED", "an answer", { got: () => "the end of input" });
const ANSWER_TOO_LONG = /* @__PURE__ */ tooLong(MAX_ANSWER_LENGTH);

/** The latest question on each `io`. The next waits for it, since two cannot share a line. */
const latest = new WeakMap<PromptIo, Promise<unknown>>();

/**
 * Asks a question on the terminal, and parses the answer. The end of input gives `CANCELLED`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 * import { ask } from "@tamis/tamis/cli";
 * import { mockInput } from "@tamis/tamis/testing";
 *
 * const io = mockInput(["eighty", "80"]);
 * const port = await ask("Port", { parser: parsers.parseInt, default: 8080, retry: 3, io });
 * assert.equal(port.unwrap(), 80);
 * ```
 */
export function ask<T>(
  question: string,
  options: AskOptions<T> & { parser: StepLike<string, T> },
): Promise<Maybe<T>>;
/** Asks a question whose parser has branches that give different types. */
export function ask<Result extends Maybe<unknown>>(
  question: string,
  options: Omit<AskOptions<Unwrapped<Result>>, "parser"> & { parser: (answer: string) => Result },
): Promise<Maybe<Unwrapped<Result>>>;
/** Asks a question whose answer is text. */
export function ask(question: string, options?: AskOptions<string>): Promise<Maybe<string>>;
/** Asks a question. */
export function ask<T>(question: string, options: AskOptions<T> = {}): Promise<Maybe<T>> {
  demand(typeof question === "string", "a question", question);
  demandKnownOptions(options, ["parser", "validator", "default", "retry", "secret", "io"]);
  const { retry = false, secret = false, io = terminal } = options;
  if (typeof retry !== "boolean") demandCount("retry", retry);
  demand(typeof secret === "boolean", "secret to be true or false", secret);
  const read = answerReader(options);
  const prompt = promptFor(question, options);

  async function converse(): Promise<Maybe<T>> {
    for (let retries = retry === true ? Infinity : Number(retry);; retries--) {
      const line = await io.readLine(prompt, { secret });
      if (line === null) return new Failure(NO_ANSWER.issues());
      const outcome = about(line, read(line));
      const result = toMaybe<T>(secret ? redacted(outcome) : outcome, line);
      if (result.ok || retries === 0) return result;
      io.writeLine(result.error);
    }
  }

  const answer = (latest.get(io) ?? Promise.resolve()).then(converse);
  // The queue must not hold on to a secret.
  latest.set(io, answer.then(() => {}, () => {}));
  return answer;
}

/** The function from a line to its value or Fault. */
function answerReader<T>({ parser, validator, default: fallback, secret }: AskOptions<T>): (line: string) => unknown {
  const parse = runnerOf((parser ?? ((line: string) => success(secret ? line : line.trim()))) as AnyStep);
  const check = validator && runnerOf(validator as AnyStep);
  demandValidDefault(fallback, parser && fieldOf(parser), [], secret ?? false);
  const validated = (value: unknown): unknown =>
    value === null || check === undefined ? value : afterValue(about(value, check.run(value)), () => value);
  return (line) => {
    if (line.length > MAX_ANSWER_LENGTH) return ANSWER_TOO_LONG;
    return afterValue(fallback !== undefined && line.trim() === "" ? fallback : parse.run(line), validated);
  };
}

/** `Port [8080]: `, or `Continue? [no] ` for a question that has its own mark. */
function promptFor<T>(question: string, { parser, default: fallback, secret }: AskOptions<T>): string {
  const shown = showDefault(fallback !== undefined ? fallback : parser && fieldOf(parser)?.whenNull);
  const label = question.trimEnd().replace(/:$/, "");
  const hint = shown === undefined ? "" : ` [${secret ? "hidden" : shown}]`;
  return `${label}${hint}${label.endsWith("?") ? "" : ":"} `;
}
