import type { Dialect, Note } from "../../../mod.ts";
import { countOf } from "../../report/text/words.ts";
import { STANDARD_STREAM } from "../inputs.ts";
import type { Channel } from "../io.ts";
import type { Outputs } from "../outputs/outputs.ts";
import { Refusal } from "../refusal.ts";
import { Copy } from "./copy.ts";
import { Likeness } from "./likeness.ts";

const DETECTED_SPELLING = {
  code: "DETECTED_SPELLING",
  message: "A copy may lack the rows that showed how numbers or dates are written: declare that in the schema",
};

/** What the inputs of a run share: `--passed` and `--failed`, at least one of which was asked for. */
export class Copies {
  readonly passed: Copy | undefined;
  readonly failed: Copy | undefined;
  readonly likeness = new Likeness();
  readonly #all: readonly Copy[];
  #hasHead = false;
  #foot = new Uint8Array();
  #notedFormulas = 0;

  constructor(passed: Copy | undefined, failed: Copy | undefined) {
    this.passed = passed;
    this.failed = failed;
    this.#all = [passed, failed].filter((copy) => copy !== undefined);
  }

  /** Only the first input's is kept. */
  addHead(head: Uint8Array, separator: string, encoding: string): void {
    if (this.#hasHead) return;
    for (const copy of this.#all) copy.add(head, separator, encoding);
    this.#hasHead = true;
  }

  async flushIfFull(dialect: Dialect): Promise<void> {
    for (const copy of this.#all) await copy.flushIfFull(dialect);
  }

  /** Gives the notes on the input's share of the copies. */
  async endInput(dialect: Dialect, foot: Uint8Array, hasDetectedSpelling: boolean): Promise<Note[]> {
    this.#foot = foot.slice();
    for (const copy of this.#all) await copy.flush(dialect);
    const formulas = this.#all.reduce((sum, copy) => sum + copy.formulas, 0) - this.#notedFormulas;
    this.#notedFormulas += formulas;
    const message = `Copied ${
      countOf(formulas, "cell")
    } that a spreadsheet would run as a formula: --valid escapes those`;
    return [
      ...formulas > 0 ? [{ code: "COPIED_FORMULAS", message }] : [],
      ...hasDetectedSpelling ? [DETECTED_SPELLING] : [],
    ];
  }

  /** Ends the copies with the last input's foot. */
  async close(): Promise<void> {
    for (const copy of this.#all) await copy.close(this.#foot);
  }
}

/** Undefined if neither was asked for. */
export function openCopies(
  paths: Record<"passed" | "failed", string | undefined>,
  destinations: Outputs["destinations"],
  stdout: Channel,
): Copies | undefined {
  const [passed, failed] = (["passed", "failed"] as const).map((name) => {
    const path = paths[name];
    if (path === STANDARD_STREAM && stdout.columns !== undefined) {
      throw new Refusal(`--${name}: A file's own bytes could steer a terminal: name a file, or pipe the output`);
    }
    return path === undefined ? undefined : new Copy(destinations.get(path)!, path);
  });
  return (passed ?? failed) && new Copies(passed, failed);
}
