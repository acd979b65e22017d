import { stateField } from "../builders/json_schema.ts";
import { Fault } from "../core/fault.ts";
import { type Exporter, type Stated, type Statement, unstatable } from "../core/json_schema.ts";
import type { Table } from "../engine/table/table.ts";
import type { Column } from "../reader/columns.ts";
import { stateObject } from "../schema/json_schema.ts";

/** One row as an object: by its headers as it is taken, and by its columns' names as it is given. */
export function stateTable({ columns, rules, options }: Table, exporter: Exporter): Stated {
  const { isOutput } = exporter;
  rules.filter(({ warns }) => !warns).forEach((_, index) => exporter.refuse(`rule ${index + 1}`));
  for (const name of ["primaryKey", "uniqueKeys", "foreignKeys"] as const) {
    if ([options[name] ?? []].flat().length > 0) exporter.refuse(name);
  }
  const stated = columns.filter(({ field }) => isOutput || field.readsInput).map((column) => {
    const state: Statement = () => stateColumn(column, options.nullValues, exporter);
    return [isOutput ? column.name : column.headers[0]!, state] as const;
  });
  const closed = options.extraColumns === "reject";
  if (!isOutput && new Set(stated.map(([name]) => name)).size < stated.length) exporter.refuse("a repeated header");
  return stateObject(stated, closed, exporter);
}

function stateColumn(
  { field, headers, isBareStep }: Column,
  nullValues: readonly string[] | undefined,
  exporter: Exporter,
): Stated {
  const { isOutput } = exporter;
  if (field.unique) exporter.refuse("unique()");
  if (!isOutput && headers.length > 1) exporter.refuse("a choice of headers");
  if (isBareStep) {
    const [step] = field.steps;
    return (step?.kind === "conversion" && step.state || unstatable(step?.name ?? ""))(exporter);
  }
  // Positions mean nothing in an object.
  const unplaced = { ...field, start: undefined, end: undefined, nullValues: field.nullValues ?? nullValues ?? [] };
  const stated = stateField(unplaced, exporter);
  return isOutput && field.optional && Fault.is(field.whenNull) ? { ...stated, nullable: true } : stated;
}
