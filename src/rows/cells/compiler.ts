// Writes one straight-line function for a row. Each call in it has one target, so the engine can inline it.
// The source holds only our own code, numbers, and column names as JSON strings. Everything else is an argument.
import { Fault } from "../../core/fault.ts";
import { isSpace, trimmedEnd, trimmedStart } from "../../core/text.ts";
import type { RowFunction } from "../plan.ts";
import type { CellPlan } from "./cell_plan.ts";
import { CellSource, type Pass } from "./cell_source.ts";
import { readCell } from "./interpreter.ts";
import { type LineShape, MISFIT } from "./line_cutter.ts";
import { lineSource } from "./line_source.ts";

/** Past this many cells, optimising the function takes an engine longer than it saves. */
const MOST_COMPILED_CELLS = 48;

let isForbidden = false;

/** With a `line`, the function cuts the cursor's line first. Undefined where generating code is forbidden or would not pay. */
export function compileRow(
  plans: readonly CellPlan[],
  buildsRow: boolean,
  line: LineShape | undefined,
): RowFunction | undefined {
  if (isForbidden || Math.max(plans.length, line?.cells ?? 0) > MOST_COMPILED_CELLS) return undefined;
  const passed: unknown[] = [];
  const pass: Pass = (value) => `given${passed.push(value) - 1}`;
  const cells = plans.map((plan, index) => new CellSource(plan, index, pass));
  const members = cells.map(({ plan: { name }, value }) =>
    `${name === "__proto__" ? '["__proto__"]' : JSON.stringify(name)}: ${value}`
  );
  const body = `const { text, bounds, values } = record;
    let start, end, at, fault, ${cells.map(({ value, isScanned }) => `${value} = 0, ${isScanned} = false`).join(", ")};
    ${line ? lineSource(cells, line) : ""}
    ${cells.map((cell) => cell.settles(line !== undefined)).join("\n")}
    ${buildsRow ? `return { ${members.join(", ")} };` : ""}`;
  const helpers = { Fault, MISFIT, readCell, isSpace, trimmedStart, trimmedEnd };
  const names = [...Object.keys(helpers), ...passed.map((_, index) => `given${index}`)];
  let factory;
  try {
    factory = new Function(...names, `"use strict"; return function readRow(record, cursor) { ${body} };`);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // Each try would report another violation of the Content Security Policy.
    isForbidden = true;
    return undefined;
  }
  return factory(...Object.values(helpers), ...passed) as RowFunction;
}
