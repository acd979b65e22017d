/**
 * The inputs of a script, read with the same parsers as its data: questions, environment variables and flags.
 *
 * @module
 */
export { ask, type AskOptions } from "./ask.ts";
export type { PromptIo } from "./prompt_io.ts";
export { Flags, type FlagsOptions } from "./flags/flags.ts";
export type { ParseArgsOptions, ParsedArgs } from "./flags/std_args.ts";
export { type EnvOptions, loadEnv } from "./load_env.ts";
