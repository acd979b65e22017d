import { demandTexts } from "../core/options.ts";
import type { PromptIo } from "../host/prompt_io.ts";

/** What {@linkcode mockInput} gives. */
export interface MockInput extends PromptIo {
  /** Each prompt that was shown, once for every attempt. */
  readonly prompts: readonly string[];
  /** All that a terminal would have shown: prompts, messages, and the answers that are not secret. */
  readonly output: string;
}

/**
 * Makes an `io` for `ask` that answers with these lines, and then with the end of input.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { ask } from "@tamis/tamis/cli";
 * import { assertSuccess, mockInput } from "@tamis/tamis/testing";
 *
 * const io = mockInput(["Ada"]);
 * assertSuccess(await ask("Name", { io }), "Ada");
 * assert.equal(io.output, "Name: Ada\n");
 * ```
 */
export function mockInput(lines: readonly string[]): MockInput {
  demandTexts("lines", lines);
  const prompts: string[] = [];
  let output = "";
  return {
    prompts,
    get output(): string {
      return output;
    },
    readLine(prompt, { secret }): Promise<string | null> {
      const line = lines[prompts.length] ?? null;
      prompts.push(prompt);
      output += `${prompt}${secret ? "" : line ?? ""}\n`;
      return Promise.resolve(line);
    },
    writeLine(text): void {
      output += `${text}\n`;
    },
  };
}
