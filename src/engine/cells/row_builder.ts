import { ESCAPED } from "../../reader/batch/vector.ts";
import type { BatchColumn } from "./batch_column.ts";

type RowBuilder = (row: number) => Record<string, unknown>;

/** Past this many, optimising the function takes an engine longer than it saves. */
const MOST_COMPILED_COLUMNS = 128;

let isForbidden = false;

/** Gives the function that makes a row object of the values that a function gives by column index. */
export function plainRows(names: readonly string[]): (valueOf: (index: number) => unknown) => Record<string, unknown> {
  // Copying this gives every row one shape, and makes a column named `__proto__` an ordinary property.
  const blankRow: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return (valueOf) => {
    const row = { ...blankRow };
    for (let index = 0; index < names.length; index++) row[names[index]!] = valueOf(index);
    return row;
  };
}

/** Gives the function that makes the object of a row of the batch. */
export function rowBuilder(columns: readonly BatchColumn[], compile: boolean): RowBuilder {
  const compiled = compile && !isForbidden && columns.length <= MOST_COMPILED_COLUMNS
    ? compiledRows(columns)
    : undefined;
  const build = plainRows(columns.map(({ plan }) => plan.name));
  return compiled ?? ((row) => build((index) => columns[index]!.valueAt(row)));
}

/**
 * An object literal is several times as fast as setting keys in a loop, and each call in it has one target. The source
 * holds only our own code, and the column names as JSON strings.
 */
function compiledRows(columns: readonly BatchColumn[]): RowBuilder | undefined {
  const constants = columns.map((_, n) =>
    `const c${n} = columns[${n}], s${n} = c${n}.vector.states, v${n} = c${n}.takenValue;`
  );
  const members = columns.map(({ plan: { name } }, n) => {
    const key = name === "__proto__" ? '["__proto__"]' : JSON.stringify(name);
    return `${key}: s${n}[row] <= ${ESCAPED} ? v${n}(row) : c${n}.valueAt(row)`;
  });
  try {
    return new Function("columns", `"use strict"; ${constants.join("")} return (row) => ({ ${members} });`)(columns);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // Each try would report another violation of the Content Security Policy.
    isForbidden = true;
    return undefined;
  }
}
