/**
 * Assertions on results, and scripted answers for `ask`. They work under any test runner.
 *
 * @module
 */
export type { PromptIo } from "../host/prompt_io.ts";
export { assertFailure, assertSuccess } from "./assertions.ts";
export { type MockInput, mockInput } from "./mock_input.ts";
