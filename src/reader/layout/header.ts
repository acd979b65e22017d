import { type Fault, reported } from "../../core/fault.ts";
import { createIssue, type Issue, under } from "../../core/issue.ts";
import { countOf, cut, quote, quoteList } from "../../core/quote.ts";
import { didYouMean } from "../../core/suggest.ts";
import type { Column } from "../columns.ts";
import type { Notes } from "../notes.ts";
import { NO_SLOT } from "../tokenize/raw_record.ts";
import { ColumnNames, looseForm } from "./names.ts";
import { withRepeatsNamed } from "./repeats.ts";

/** How many headers an issue lists, and how many missing columns get a suggestion. */
const MOST_LISTED = 50;

/** The slot of each column in a file with these headers, or what is wrong with them. */
export function matchHeaders(
  columns: readonly Column[],
  headers: readonly string[],
  rejectsExtras: boolean,
  notes: Notes,
): number[] | Fault {
  const names = new ColumnNames(columns);
  const assigned = names.assign(withRepeatsNamed(headers, names));
  const taken = new Set([...assigned.values()].flatMap(({ positions }) => positions));
  const extras = headers.filter((_, position) => !taken.has(position));
  const issues: Issue[] = [];
  const absent: string[] = [];
  const renamed: string[] = [];

  const slots = columns.map((column, index) => {
    const { positions = [], exact } = assigned.get(index) ?? {};
    if (positions.length > 1) issues.push(duplicateColumn(column, positions.map((position) => headers[position]!)));
    else if (positions.length === 1 && !exact) {
      renamed.push(`${quote(headers[positions[0]!])} as ${quote(column.name)}`);
    } else if (positions.length === 0 && column.field.readsInput) {
      if (column.field.optional) absent.push(column.name);
      else issues.push(missingColumn(column, headers, issues.length < MOST_LISTED ? extras : [], taken.size === 0));
    }
    return positions[0] ?? NO_SLOT;
  });

  if (rejectsExtras && extras.length > 0) issues.push(extraColumns(extras));
  if (issues.length > 0) return reported(issues);
  if (renamed.length > 0) {
    const more = renamed.length > 10 ? ` and ${renamed.length - 10} more` : "";
    notes.add("MATCHED_HEADERS", `Read ${renamed.slice(0, 10).join(", ")}${more}`);
  }
  if (absent.length > 0) {
    notes.add("ABSENT_COLUMNS", `The file has no ${quoteList(absent, "or")}, which the schema allows`);
  }
  if (extras.length > 0) {
    notes.add(
      "EXTRA_COLUMNS",
      `Ignored ${countOf(extras.length, "column")} that the schema does not name: ${quoteList(extras, "and")}`,
    );
  }
  return slots;
}

const listed = (names: readonly string[]): string[] => names.slice(0, MOST_LISTED).map((name) => cut(name));

export function extraColumns(names: readonly string[]): Issue {
  const message = `Expected only the schema's columns, got ${quoteList(names, "and")} too: ` +
    'set extraColumns: "ignore" to allow that';
  return createIssue("EXTRA_COLUMN", message, { found: listed(names) });
}

export function duplicateColumn({ name }: Column, found: readonly string[]): Issue {
  const message = `Expected one column for ${quote(name)}, got ${quoteList(found, "and")}: rename or remove one`;
  return under(name, [createIssue("DUPLICATE_COLUMN", message, { found: listed(found) })])[0]!;
}

function missingColumn(
  column: Column,
  headers: readonly string[],
  unused: readonly string[],
  noneMatch: boolean,
): Issue {
  const byLooseForm = new Map(unused.map((header) => [looseForm(header), header]));
  const wanted = column.headers.map(looseForm);
  // A header that was not cut into cells holds every name.
  const isCut = headers.length > 1;
  const near = wanted.map((name) => didYouMean(name, byLooseForm.keys())).find((name) => name !== undefined) ??
    [...byLooseForm.keys()].find((form) => wanted.some((name) => isCut && name.length > 2 && form.includes(name)));
  const suggestion = near === undefined ? undefined : byLooseForm.get(near);
  const hint = suggestion !== undefined
    ? `did you mean ${quote(suggestion)}? Set column: ${quote(suggestion)} to read it`
    : noneMatch
    ? "set header: false if the file has no header, or else check delimiter, quote and skipLines"
    : "set optional: true if the column may be absent";
  const message = `Expected a column ${quoteList(column.headers, "or")}, got ${quoteList(headers, "and", 20)}: ${hint}`;
  const context = { found: listed(headers), ...suggestion !== undefined && { suggestion: cut(suggestion) } };
  return under(column.name, [createIssue("MISSING_COLUMN", message, context)])[0]!;
}
