// The generated code for one cell. It reads the usual cases itself, and leaves every other to the interpreter before
// any step has run. It may use `record`, `text`, `bounds`, `values`, `start`, `end`, `at` and `fault`.
import { Fault } from "../../core/fault.ts";
import { STRING } from "../../parsers/string.ts";
import type { CellPlan, Shortcut } from "./cell_plan.ts";

/** Gives the name under which the generated code can use a value. */
export type Pass = (value: unknown) => string;

export class CellSource {
  readonly plan: CellPlan;
  /** The variable that ends up with the cell's value or Fault. */
  readonly value: string;
  /** The variable that says whether the cell was read while its line was cut. */
  readonly isScanned: string;

  readonly #index: number;
  readonly #pass: Pass;

  constructor(plan: CellPlan, index: number, pass: Pass) {
    this.plan = plan;
    this.value = `value${index}`;
    this.isScanned = `isScanned${index}`;
    this.#index = index;
    this.#pass = pass;
  }

  /** A condition: the scanner takes `bytes` from `first` up to some `at`, which is `end` in the text, and `endsWell` holds. */
  scansBytes(endsWell: string): string {
    const { scanner, isNull } = this.plan.shortcut!;
    return `(at = ${this.#pass(scanner!.scanBytes)}(bytes, first)) >= 0 && (end = start + at - first, ${endsWell})
      ${isNull ? `&& !${this.#pass(isNull)}(text, start, end)` : ""}`;
  }

  /** What follows a scan. */
  takes(): string {
    const { scanner, needsValue } = this.plan.shortcut!;
    return needsValue ? `${this.value} = ${this.#pass(scanner!.take)}();` : "";
  }

  /** Settles `value`, and rejects the record for a Fault. */
  settles(followsCutting: boolean): string {
    const { plan, value } = this;
    return `ok: {
        failed: {
          ${plan.shortcut ? this.#usually(plan.shortcut, followsCutting) : ""}
          ${value} = readCell(${this.#pass(plan)}, record);
          if (!Fault.is(${value})) break ok;
        }
        record.reject(${value}, ${this.#pass(plan.name)}, ${plan.slot});
      }
      ${plan.isKey ? `record.keyValues[${this.#index}] = ${value};` : ""}`;
  }

  #usually(shortcut: Shortcut, followsCutting: boolean): string {
    const { value } = this;
    const reading = shortcut.scanner === undefined
      ? this.#reading(shortcut)
      : followsCutting
      ? `if (!${this.isScanned}) break unusual;`
      : this.#scanning(shortcut);
    const fail = `{ ${value} = fault.about(${value}); break failed; }`;
    const steps = shortcut.steps.map((step) =>
      step.kind === "check"
        ? `if ((fault = ${this.#pass(step.test)}(${value})) !== undefined) ${fail}`
        : `if (Fault.is(fault = ${this.#pass(step.convert)}(${value}))) ${fail} ${value} = fault;`
    );
    return `unusual: { ${reading} ${steps.join("\n")} break ok; }`;
  }

  #scanning({ scanner, isNull }: Shortcut): string {
    const { plan: { slot, field }, value } = this;
    // JSON's numbers and booleans come as values.
    const isAdmitted = `typeof ${value} === "boolean" ${isNull ? "" : `|| typeof ${value} === "number"`}`;
    return `start = bounds[${2 * slot}];
      if (start >= 0) {
        end = bounds[${2 * slot + 1}];
        ${this.#trimmingStart()}
        at = ${this.#pass(scanner!.scan)}(text, start, end);
        if (at < 0 || (at !== end && trimmedStart(text, at, end) !== end)) break unusual;
        ${isNull ? `if (${this.#pass(isNull)}(text, start, at)) break unusual;` : ""}
        ${this.takes()}
      } else {
        ${value} = values[${slot}];
        if (!(${isAdmitted}) || Fault.is(${value} = ${this.#pass(field.type.admit)}(${value}))) break unusual;
      }`;
  }

  #reading({ steps, isNull }: Shortcut): string {
    const { plan: { slot, field, isKept }, value } = this;
    const spanTests = steps.flatMap((step) => step.kind === "check" && step.passesSpan || []);
    const needsNoText = !isKept && field.type === STRING && spanTests.length === steps.length;
    const passes = spanTests.map((test) => `${this.#pass(test)}(text, start, end)`).join(" && ");
    return `start = bounds[${2 * slot}];
      if (start < 0) break unusual;
      end = bounds[${2 * slot + 1}];
      ${this.#trimmingStart()}
      if (isSpace(text.charCodeAt(end - 1))) end = trimmedEnd(text, start, end);
      ${isNull ? `if (${this.#pass(isNull)}(text, start, end)) break unusual;` : ""}
      ${needsNoText ? `if (${passes}) break ok;` : ""}
      ${value} = ${this.#pass(field.type.read)}(text, start, end);
      if (typeof ${value} === "object" && ${value} instanceof Fault) break failed;`;
  }

  #trimmingStart(): string {
    const { whenNull } = this.plan.field;
    return `if (start < end && isSpace(text.charCodeAt(start))) start = trimmedStart(text, start, end);
      if (start === end) {
        ${this.value} = ${this.#pass(whenNull)};
        break ${Fault.is(whenNull) ? "failed" : "ok"};
      }`;
  }
}
