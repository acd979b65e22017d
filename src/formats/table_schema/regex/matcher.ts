// Runs a pattern that came as data, in time that is linear in the text. JavaScript's own engine is the faster, and gets
// each text on which it cannot take long. A library such as RE2 would not do: public schemas use lookaheads and
// backreferences, which it lacks.
import { backtrack } from "./backtracker.ts";
import { worstCase } from "./cost.ts";
import { isOnePass } from "./one_pass.ts";
import { compile, type Instruction } from "./program.ts";
import { parseRegex } from "./syntax.ts";

const STEPS_PER_CHARACTER = 200;
/** The backtracker remembers its states, so this bounds its memory. */
const MOST_STEPS = 10_000_000;

/** Whether the text matches, or undefined if it would take too long to tell. The pattern must open with `^`. */
export function boundedMatcher(regex: RegExp): (text: string) => boolean | undefined {
  const { source } = regex;
  const tree = parseRegex(source);
  const stepsFor = (length: number): number =>
    Math.min(STEPS_PER_CHARACTER * (length + source.length + 100), MOST_STEPS);
  /** By the number of bits in a text's length. */
  const isQuick: (boolean | undefined)[] = [];
  let program: Instruction | undefined;

  function isQuickAt(length: number): boolean {
    const steps = stepsFor(length);
    return worstCase(tree, length).steps <= steps || (length * source.length <= steps && isOnePass(tree));
  }

  return (text) => {
    const bits = 32 - Math.clz32(text.length);
    isQuick[bits] ??= isQuickAt(2 ** bits);
    if (isQuick[bits]) {
      try {
        return regex.test(text);
      } catch {
        // The runtime has limits of its own, on the size of a pattern and of its stack.
      }
    }
    program ??= compile(tree);
    return backtrack(program, text, stepsFor(text.length));
  };
}
