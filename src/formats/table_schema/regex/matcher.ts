// Runs a pattern that came as data, in time that is linear in the text. JavaScript's own engine is the faster, and gets
// each text on which it cannot take long. A library such as RE2 would not do: public schemas use lookaheads and
// backreferences, which it lacks.
import { backtrack } from "./backtracker.ts";
import { worstCase } from "./cost.ts";
import { isOnePass } from "./one_pass.ts";
import { compile, type Instruction } from "./program.ts";
import { parseRegex } from "./syntax.ts";

/** The backtracker remembers its states, so this bounds its memory. */
const MOST_STEPS = 4_000_000;
/** On a text that is much longer, JavaScriptCore may give up, and say that it does not match. */
const LONGEST_TRUSTED_MISMATCH = 4096;
/** A one-pass pattern may still cost its own length for each character, so one of the two must be short. */
const SHORT = 512;

/** Whether the text matches, or undefined if it would take too long to tell. The pattern must open with `^`. */
export function boundedMatcher(regex: RegExp): (text: string) => boolean | undefined {
  const { source } = regex;
  const tree = parseRegex(source);
  const stepsFor = (length: number): number => 20_000 + 200 * length + 20 * source.length;
  /** By the number of bits in a text's length. */
  const isQuick: (boolean | undefined)[] = [];
  let program: Instruction | undefined;

  function isQuickAt(length: number): boolean {
    if (worstCase(tree, length).steps <= stepsFor(length)) return true;
    return Math.min(length, source.length) <= SHORT && isOnePass(tree);
  }

  return (text) => {
    const bits = 32 - Math.clz32(text.length);
    isQuick[bits] ??= isQuickAt(2 ** bits);
    if (isQuick[bits]) {
      try {
        const matches = regex.test(text);
        if (matches || text.length <= LONGEST_TRUSTED_MISMATCH) return matches;
      } catch {
        // The runtime has limits of its own, on the size of a pattern and of its stack.
      }
    }
    program ??= compile(tree);
    return backtrack(program, text, Math.min(stepsFor(text.length), MOST_STEPS));
  };
}
