// The generated code for one cell. It reads the usual cases itself, and leaves every other to the interpreter before
// any step has run. It may use `record`, `text`, `bounds`, `values`, `start`, `end`, `at` and `fault`.
import type { Definition } from "../../core/definition.ts";
import { Fault } from "../../core/fault.ts";
import type { Scanner } from "../../core/scanner.ts";
import { wordTable } from "../../core/word_table.ts";
import { STRING } from "../../parsers/string.ts";
import { NO_SLOT } from "../records/raw_record.ts";
import type { CellPlan } from "./cell_plan.ts";

/** Gives the name under which the generated code can use a value. */
export type Pass = (value: unknown) => string;

export class CellSource {
  readonly plan: CellPlan;
  /** The variable that ends up with the cell's value or Fault. */
  readonly value: string;
  /** The variable that says whether the cell was read while its line was cut. */
  readonly isScanned: string;
  readonly scanner: Scanner | undefined;

  readonly #index: number;
  readonly #pass: Pass;
  readonly #isUsual: boolean;
  /** Those that the scanner has not seen to. */
  readonly #steps: readonly Definition[];
  readonly #isKept: boolean;
  readonly #nullWords: string | undefined;

  constructor(plan: CellPlan, index: number, buildsRow: boolean, pass: Pass) {
    const { field, slot, isBareStep, isKey } = plan;
    const [first] = field.steps;
    const stepScanner = field.type === STRING && first?.kind === "check" ? first.scanner : undefined;
    this.plan = plan;
    this.value = `value${index}`;
    this.isScanned = `isScanned${index}`;
    this.#index = index;
    this.#pass = pass;
    this.#isUsual = slot !== NO_SLOT && !isBareStep && field.trim && field.quoted === undefined && !field.keepsText;
    this.scanner = this.#isUsual ? stepScanner ?? field.type.scanner : undefined;
    this.#steps = field.steps.slice(stepScanner === undefined ? 0 : 1);
    this.#isKept = buildsRow || isKey;
    this.#nullWords = field.nullValues?.length
      ? pass(wordTable(field.nullValues.map((word) => [word, true])).find)
      : undefined;
  }

  /** A condition: the scanner takes the text from `start` up to some `at` by `end`, and `endsWell` holds. */
  scans(endsWell: string): string {
    const isNoNull = this.#nullWords ? `&& !${this.#nullWords}(text, start, at)` : "";
    return `(at = ${this.#pass(this.scanner!.scan)}(text, start, end)) >= 0 && (${endsWell}) ${isNoNull}`;
  }

  /** What follows when `scans` holds. */
  takes(): string {
    return this.#isKept || this.#steps.length > 0 ? `${this.value} = ${this.#pass(this.scanner!.take)}();` : "";
  }

  /** Settles `value`, and rejects the record for a Fault. */
  settles(followsCutting: boolean): string {
    const { plan, value } = this;
    const reading = !this.scanner
      ? this.#reading()
      : followsCutting
      ? `if (!${this.isScanned}) break unusual;`
      : this.#scanning();
    const usual = this.#isUsual ? `unusual: { ${reading} ${this.#checking()} break ok; }` : "";
    return `ok: {
        failed: {
          ${usual}
          ${value} = readCell(${this.#pass(plan)}, record);
          if (!Fault.is(${value})) break ok;
        }
        record.reject(${value}, ${this.#pass(plan.name)}, ${plan.slot});
      }
      ${plan.isKey ? `record.keyValues[${this.#index}] = ${value};` : ""}`;
  }

  #scanning(): string {
    const { plan: { slot, field }, value } = this;
    // JSON's numbers and booleans come as values.
    const isAdmitted = `typeof ${value} === "boolean" ${this.#nullWords ? "" : `|| typeof ${value} === "number"`}`;
    return `start = bounds[${2 * slot}];
      if (start >= 0) {
        end = bounds[${2 * slot + 1}];
        ${this.#trimmingStart()}
        if (!(${this.scans("at === end || trimmedStart(text, at, end) === end")})) break unusual;
        ${this.takes()}
      } else {
        ${value} = values[${slot}];
        if (!(${isAdmitted}) || Fault.is(${value} = ${this.#pass(field.type.admit)}(${value}))) break unusual;
      }`;
  }

  #reading(): string {
    const { plan: { slot, field }, value } = this;
    const shortcuts = this.#steps.flatMap((step) => step.kind === "check" && step.passesSpan || []);
    const needsNoText = !this.#isKept && field.type === STRING && shortcuts.length === this.#steps.length;
    return `start = bounds[${2 * slot}];
      if (start < 0) break unusual;
      end = bounds[${2 * slot + 1}];
      ${this.#trimmingStart()}
      if (${mayBeSpace("end - 1")}) end = trimmedEnd(text, start, end);
      ${this.#nullWords ? `if (${this.#nullWords}(text, start, end)) break unusual;` : ""}
      ${
      needsNoText
        ? `if (true ${shortcuts.map((passes) => `&& ${this.#pass(passes)}(text, start, end)`).join(" ")}) break ok;`
        : ""
    }
      ${value} = ${this.#pass(field.type.read)}(text, start, end);
      if (typeof ${value} === "object" && ${value} instanceof Fault) break failed;`;
  }

  #trimmingStart(): string {
    const { whenNull } = this.plan.field;
    return `if (start < end && ${mayBeSpace("start")}) start = trimmedStart(text, start, end);
      if (start === end) {
        ${this.value} = ${this.#pass(whenNull)};
        break ${Fault.is(whenNull) ? "failed" : "ok"};
      }`;
  }

  #checking(): string {
    const { value } = this;
    const fail = `{ ${value} = fault.about(${value}); break failed; }`;
    return this.#steps.map((step) =>
      step.kind === "check"
        ? `if ((fault = ${this.#pass(step.test)}(${value})) !== undefined) ${fail}`
        : `if (Fault.is(fault = ${this.#pass(step.convert)}(${value}))) ${fail} ${value} = fault;`
    ).join("\n");
  }
}

/** True unless the character is printable ASCII. */
function mayBeSpace(at: string): string {
  return `text.charCodeAt(${at}) - 33 >>> 0 > 126`;
}
