import { expected, Fault, REQUIRED } from "../../core/fault.ts";
import { createIssue, type Message } from "../../core/issue.ts";
import { demand, demandKnownOptions, demandTexts } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";
import type { Column } from "../../reader/columns.ts";
import type { RowOptions } from "../../reader/options.ts";
import type { RawRecord } from "../../reader/tokenize/raw_record.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import { readCell } from "../cells/interpreter.ts";
import { KeyStore } from "./key_store.ts";
import { keyParser, referenceStore } from "./references.ts";

/** A rule on the values of some columns, given by index. */
export interface Key {
  readonly kind: "primary" | "unique" | "foreign";
  readonly columns: readonly number[];
  readonly references?: Iterable<unknown>;
  readonly message?: Message<never> | undefined;
}

/** Every key that the columns and the options declare. Throws if one names no column. */
export function declaredKeys(columns: readonly Column[], options: RowOptions): Key[] {
  function indexesOf(names: string | readonly string[]): number[] {
    const indexes = [names].flat().map((name) => {
      const index = columns.findIndex((column) => column.name === name);
      demand(index >= 0, "a key to name columns of the schema", name);
      return index;
    });
    demand(indexes.length > 0, "a key of at least one column", 0);
    return indexes;
  }
  const { primaryKey, uniqueKeys = [], foreignKeys = [] } = options;
  // ["a", "b"] could mean one key or two.
  for (const names of uniqueKeys) demandTexts("each of uniqueKeys", names);
  const unique: Key[] = [
    ...primaryKey === undefined ? [] : [{ kind: "primary", columns: indexesOf(primaryKey) } as const],
    ...columns.flatMap(({ field }, index) =>
      field.unique ? [{ kind: "unique", columns: [index], ...field.unique } as const] : []
    ),
    ...uniqueKeys.map((names) => ({ kind: "unique", columns: indexesOf(names) } as const)),
  ];
  const foreign = foreignKeys.map((key): Key => {
    demandKnownOptions(key, ["columns", "references"]);
    const { columns, references } = key;
    demand(
      typeof references === "object" && Symbol.iterator in Object(references),
      "references to be an iterable of keys",
      references,
    );
    return { kind: "foreign", columns: indexesOf(columns), references };
  });
  return [...merged(unique), ...foreign];
}

/** One key for each set of columns, so that a repeat is one issue. It keeps the user's message. */
function merged(keys: readonly Key[]): Key[] {
  const byColumns = new Map<string, Key>();
  for (const key of keys) {
    const columns = String([...key.columns].sort());
    const earlier = byColumns.get(columns);
    byColumns.set(columns, { ...earlier ?? key, message: earlier?.message ?? key.message });
  }
  return [...byColumns.values()];
}

/** Reads a cell that has passed into its value, where the column gives its text. */
function parsingPlan(plan: CellPlan): CellPlan {
  const { field } = plan;
  return { ...plan, field: { ...field, keepsText: false, steps: [], whenNull: keyParser(field)(field.whenNull) } };
}

const showKey = (parts: readonly unknown[]): string =>
  parts.length === 1 ? quote(parts[0]) : `(${parts.map(quote).join(", ")})`;

/** Checks a key on each record whose key cells passed, even if others did not. Its issue stands on its first column. */
export function keyCheck(key: Key, allPlans: readonly CellPlan[], remembers: boolean): (record: RawRecord) => void {
  const plans = key.columns.map((index) => allPlans[index]!);
  // Keys compare parsed values, also where the output is the text.
  const parsing = plans.map((plan) => plan.field.keepsText ? parsingPlan(plan) : undefined);
  const store = key.references ? referenceStore(key.references, plans.map(({ field }) => field)) : new KeyStore();
  const context = { columns: plans.map(({ name }) => name) };
  const subject = plans.length === 1 ? "value" : `(${context.columns.map(quote).join(", ")})`;
  const unknown = expected("UNKNOWN_KEY", `a ${subject} that is among the references`, {
    context,
    got: (parts) => showKey(parts as unknown[]),
  });
  const parts: unknown[] = plans.map(() => null);

  function duplicate(firstLine: number): Fault {
    const values = [...parts];
    return new Fault(["DUPLICATE_KEY"], () => {
      const message = `Expected a unique ${subject}, got ${showKey(values)}: line ${firstLine} has it too`;
      return [createIssue("DUPLICATE_KEY", message, { ...context, firstLine })];
    }).withMessage(key.message).about(values[0]);
  }

  return (record) => {
    let isWhole = true;
    for (let index = 0; index < plans.length; index++) {
      const value = record.keyValues[key.columns[index]!];
      const isNull = value === null || value === undefined;
      if (isNull && key.kind === "primary") record.reject(REQUIRED, plans[index]!.name, plans[index]!.slot);
      if (isNull || Fault.is(value)) isWhole = false;
      else parts[index] = parsing[index] === undefined ? value : readCell(parsing[index]!, record);
    }
    if (!isWhole) return;
    const { name, slot } = plans[0]!;
    if (key.kind === "foreign") {
      if (store.find(parts) === undefined) record.reject(unknown.about([...parts]), name, slot);
    } else if (remembers) {
      const firstLine = store.find(parts, record.line);
      if (firstLine !== undefined) record.reject(duplicate(firstLine), name, slot);
    }
  };
}
