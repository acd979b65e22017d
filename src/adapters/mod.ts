/**
 * Steps as the callbacks of commander, cliffy and zod. Nothing is imported from any of them.
 *
 * @module
 */
export { type CliffyArgument, forCliffy } from "./cliffy.ts";
export { forCommander } from "./commander.ts";
export { forZod, type ZodContext } from "./zod.ts";
