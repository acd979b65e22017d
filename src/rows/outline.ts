import { Fault } from "../core/fault.ts";
import type { Context } from "../core/issue.ts";
import type { Table } from "../engine/table/table.ts";

/** The method of a RowParser that gives its outline. The symbol is shared, since a schema may come from another copy. */
export const OUTLINE: unique symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/outline");

/** A type or a step, by the name and the parameters that it was defined with. */
export interface Named {
  readonly name: string;
  readonly params: Context;
}

export interface ColumnOutline {
  readonly name: string;
  readonly type: Named;
  readonly isRequired: boolean;
  readonly steps: readonly Named[];
  readonly warnings: readonly Named[];
  readonly description: string | undefined;
}

/** What a RowParser checks, as plain data. */
export interface Outline {
  readonly columns: readonly ColumnOutline[];
  readonly uniqueKeys: readonly (readonly string[])[];
  readonly foreignKeys: readonly (readonly string[])[];
  readonly rowRules: number;
}

const named = ({ name, params }: Named): Named => ({ name, params });

export function tableOutline({ columns, rules, options, linkedKeys = [] }: Table): Outline {
  const { uniqueKeys = [], foreignKeys = [] } = options;
  const primaryKey = [options.primaryKey ?? []].flat();
  const uniqueColumns = columns.filter(({ field }) => field.unique).map(({ name }) => [name]);
  return {
    columns: columns.filter(({ field }) => field.readsInput).map(({ name, field }) => ({
      name,
      type: named(field.type),
      isRequired: Fault.is(field.whenNull) || primaryKey.includes(name),
      steps: field.steps.map(named),
      warnings: field.warnings.map(({ step }) => named(step)),
      description: field.description,
    })),
    uniqueKeys: [primaryKey, ...uniqueColumns, ...uniqueKeys].filter((key) => key.length > 0),
    foreignKeys: [
      ...foreignKeys.map(({ columns }) => [columns].flat()),
      ...linkedKeys.map((key) => key.columns.map((index) => columns[index]!.name)),
    ],
    rowRules: rules.length,
  };
}

/** Undefined for a MultiRowParser, and for a schema from a release that has no outlines. */
export function outlineOf(schema: object): Outline | undefined {
  return (schema as { [OUTLINE]?: () => Outline })[OUTLINE]?.();
}
