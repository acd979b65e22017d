import { Fault, reported, stated } from "../../core/fault.ts";
import { createIssue, under } from "../../core/issue.ts";
import { quote, quoteList } from "../../core/quote.ts";
import type { Plan } from "../../engine/run/plan.ts";
import { repeatedHeaders, uniqueNames } from "../../reader/layout/repeats.ts";
import type { Column } from "../../reader/columns.ts";
import { ColumnNames } from "../../reader/layout/names.ts";

type HeaderRule = (columns: readonly Column[], header: readonly string[]) => Fault | undefined;

/** One value of `fieldsMatch`. */
export interface FieldsMatch {
  readonly extraColumns: "ignore" | "reject";
  readonly mayBeAbsent: boolean;
  /** Adds what matching by name does not see to. */
  readonly refine?: (plan: Plan) => Plan;
}

export const FIELDS_MATCHES: Record<string, FieldsMatch> = {
  exact: {
    extraColumns: "reject",
    mayBeAbsent: false,
    refine: (plan) => withNumberedRepeats(withHeaderRule(plan, inOrder)),
  },
  equal: { extraColumns: "reject", mayBeAbsent: false },
  subset: { extraColumns: "ignore", mayBeAbsent: false },
  superset: { extraColumns: "reject", mayBeAbsent: true },
  partial: { extraColumns: "ignore", mayBeAbsent: true, refine: (plan) => withHeaderRule(plan, atLeastOne) },
};

/** Fields go by their order here, so a header in another order would put values under the wrong names. */
function inOrder(columns: readonly Column[], header: readonly string[]): Fault | undefined {
  const assigned = new ColumnNames(columns).assign(header);
  const found = columns.map((_, index) => assigned.get(index)!.positions[0]!);
  const wanted = [...found].sort((a, b) => a - b);
  const index = found.findIndex((position, index) => position !== wanted[index]);
  if (index < 0) return undefined;
  const { name } = columns[index]!;
  const position = wanted[index]! + 1;
  const message = `Expected column ${position} to be ${quote(name)}, got ${quote(header[position - 1])}: ` +
    'put the columns in the order of the fields, or set fieldsMatch: "equal"';
  return reported(under(name, [createIssue("MISSING_COLUMN", message, { position })]));
}

function atLeastOne(columns: readonly Column[], header: readonly string[]): Fault | undefined {
  if (new ColumnNames(columns).assign(header).size > 0) return undefined;
  const names = quoteList(columns.map(({ name }) => name), "or");
  return stated("MISSING_COLUMN", `Expected at least one column of ${names}, got ${quoteList(header, "and", 20)}`, {
    reason: "noneOfTheColumns",
  });
}

/** The plan, with the rule applied to each delimited header whose names have matched. */
function withHeaderRule(plan: Plan, rule: HeaderRule): Plan {
  return {
    ...plan,
    bind(file, purpose, notes): ReturnType<Plan["bind"]> {
      const read = plan.bind(file, purpose, notes);
      return Fault.is(read) || file.header === undefined ? read : rule(plan.columns!, file.header) ?? read;
    },
  };
}

/** Where order tells columns apart, a name may come twice. The second `price` is `price_2`. */
export function numberedRepeats(names: readonly string[]): readonly string[] {
  return repeatedHeaders(names).length === 0 ? names : uniqueNames(names);
}

function withNumberedRepeats(plan: Plan): Plan {
  const fields = new Set(plan.columns!.map(({ name }) => name));
  // A blank header that no field takes stays blank, as it may be only a trailing delimiter.
  const numbered = (header: readonly string[]): string[] =>
    numberedRepeats(header).map((name, index) => header[index] !== "" || fields.has(name) ? name : "");
  return {
    ...plan,
    bind: (file, purpose, notes) =>
      plan.bind({ ...file, header: file.header && numbered(file.header) }, purpose, notes),
  };
}
