// Writes one straight-line function for a row. Each call in it has one target, so the engine can inline it.
// The source holds only our own code, numbers, and column names as JSON strings. Everything else is an argument.
import { Fault } from "../../core/fault.ts";
import { trimmedEnd, trimmedStart } from "../../core/text.ts";
import { WordTable } from "../../core/word_table.ts";
import type { RecordReader } from "../plan.ts";
import { NO_SLOT } from "../records/raw_record.ts";
import type { CellPlan } from "./cell_plan.ts";
import { readCell } from "./interpreter.ts";

/** Engines do not optimise a function much longer than this makes, and then the interpreter is faster. */
const MOST_COMPILED_COLUMNS = 120;

/** Gives the name under which the generated code can use a value. */
type Pass = (value: unknown) => string;

let isForbidden = false;

/** Undefined where generating code is forbidden or would not pay. */
export function compileRow(plans: readonly CellPlan[], buildsRow: boolean): RecordReader | undefined {
  if (isForbidden || plans.length > MOST_COMPILED_COLUMNS) return undefined;
  const passed: unknown[] = [];
  const pass: Pass = (value) => `given${passed.push(value) - 1}`;
  const cells = plans.map((plan, index) => cellSource(plan, index, pass));
  const members = plans.map(({ name }, index) => {
    return `${name === "__proto__" ? '["__proto__"]' : JSON.stringify(name)}: value${index}`;
  });
  const source = `"use strict";
    const ${passed.map((_, index) => `given${index} = passed[${index}]`).join(", ")};
    return function readRow(record) {
      const { text, bounds, values } = record;
      let start, end, fault;
      ${cells.join("\n")}
      ${buildsRow ? `return { ${members.join(", ")} };` : ""}
    };`;
  let factory;
  try {
    factory = new Function("passed", "Fault", "trimmedStart", "trimmedEnd", "readCell", source);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // Each try would report another violation of the Content Security Policy.
    isForbidden = true;
    return undefined;
  }
  return factory(passed, Fault, trimmedStart, trimmedEnd, readCell) as RecordReader;
}

/** Leaves the cell's value or Fault in its variable, and rejects the record for a Fault. */
function cellSource(plan: CellPlan, index: number, pass: Pass): string {
  const { field, slot } = plan;
  const value = `value${index}`;
  const isUsual = slot !== NO_SLOT && !plan.isBareStep && field.trim && field.quoted === undefined && !field.keepsText;
  return `let ${value};
    ok: {
      failed: {
        ${isUsual ? `unusual: { ${readingSource(plan, value, pass)} ${stepsSource(plan, value, pass)} break ok; }` : ""}
        ${value} = readCell(${pass(plan)}, record);
        if (!Fault.is(${value})) break ok;
      }
      record.reject(${value}, ${pass(plan.name)}, ${slot});
    }
    ${plan.isKey ? `record.keyValues[${index}] = ${value};` : ""}`;
}

/** Reads plain text and JSON's numbers and booleans. Any other cell goes to the interpreter before a step has run. */
function readingSource({ field, slot, shortcuts }: CellPlan, value: string, pass: Pass): string {
  const nullWords = field.nullValues?.filter((word) => word !== "").map((word) => [word, true] as const) ?? [];
  const hasNullWords = nullWords.length > 0;
  return `start = bounds[${2 * slot}];
    if (start >= 0) {
      end = bounds[${2 * slot + 1}];
      if (start < end && ${mayBeSpace("start")}) start = trimmedStart(text, start, end);
      if (start === end) {
        ${value} = ${pass(field.whenNull)};
        break ${Fault.is(field.whenNull) ? "failed" : "ok"};
      }
      if (${mayBeSpace("end - 1")}) end = trimmedEnd(text, start, end);
      ${hasNullWords ? `if (${pass(new WordTable(nullWords))}.find(text, start, end)) break unusual;` : ""}
      ${shortcuts ? `if (${shortcuts.map((passes) => `${pass(passes)}(text, start, end)`).join(" && ")}) break ok;` : ""}
      ${value} = ${pass(field.type.read)}(text, start, end);
    } else {
      ${value} = values[${slot}];
      if (typeof ${value} !== "boolean" ${hasNullWords ? "" : `&& typeof ${value} !== "number"`}) break unusual;
      ${value} = ${pass(field.type.admit)}(${value});
    }
    if (typeof ${value} === "object" && ${value} instanceof Fault) break failed;`;
}

/** True unless the character is printable ASCII. */
function mayBeSpace(at: string): string {
  return `text.charCodeAt(${at}) - 33 >>> 0 > 126`;
}

function stepsSource({ field }: CellPlan, value: string, pass: Pass): string {
  const fail = `{ ${value} = fault.about(${value}); break failed; }`;
  return field.steps.map((step) =>
    step.kind === "check"
      ? `if ((fault = ${pass(step.test)}(${value})) !== undefined) ${fail}`
      : `if (Fault.is(fault = ${pass(step.convert)}(${value}))) ${fail} ${value} = fault;`
  ).join("\n");
}
