import { type ColumnProfile, type Profile, profile, type ReadOptions, toTableSchema, toTypeScript } from "../../mod.ts";
import { quote } from "../core/quote.ts";
import { unstatedRule } from "../formats/table_schema/profile_out.ts";
import { TYPE_NOUNS } from "../profile/column_comments.ts";
import type { InferRequest } from "./command_line.ts";
import { findInputs } from "./inputs.ts";
import type { Io } from "./io.ts";
import { withProgress } from "./progress.ts";
import { withFormat } from "./table_input.ts";
import { Screen } from "../report/terminal/screen.ts";
import { printableCode } from "../report/text/printable.ts";
import { countOf } from "../report/text/words.ts";

/** Prints a schema for the file, and on standard error what was detected. True if every row went into it. */
export async function infer({ file, sheet, tableSchema, options }: InferRequest, io: Io): Promise<boolean> {
  const input = findInputs([file], io)[0]!;
  const found = await withFormat(
    input,
    sheet,
    (source) => withProgress(input.name, io.stderr, (progress) => profile(source, { ...options, ...progress })),
  );
  const { report: { ok, rejected, issues }, columns, notes } = found;
  const fileFault = issues.find(({ row }) => row === undefined);
  const hasSchema = columns.length > 0 && found.report.complete;
  if (hasSchema) {
    const schema = tableSchema ? `${JSON.stringify(toTableSchema(found), null, 2)}\n` : toTypeScript(found);
    await io.stdout.write(printableCode(schema));
  }

  const screen = new Screen(io.stderr);
  const remarks = [
    ...notes.map(({ message }) => message),
    ...hasSchema ? columns.flatMap(strictHint) : [],
    ...hasSchema && tableSchema ? unstated(found) : [],
  ];
  const lines = remarks.flatMap((remark) => screen.paragraph("note: ", "note", remark));
  if (!hasSchema) {
    const issue = fileFault ?? (found.report.complete ? issues[0] : undefined);
    const cause = issue
      ? `:${issue.place ?? issue.line}: ${issue.message}`
      : `: ${ok ? "It has no columns" : "Reading stopped early"}`;
    lines.push(...screen.paragraph("✗ ", "bad", `No schema for ${input.name}${cause}`));
  } else if (rejected > 0) {
    const warning = `Left out ${countOf(rejected, "malformed row")}: "tamis check ${file}" shows what is wrong`;
    lines.push(...screen.paragraph("warning: ", "bad", warning));
  }
  if (lines.length > 0) await io.stderr.write(`${lines.join("\n")}\n`);
  return ok && hasSchema;
}

function strictHint({ name, type, strictType }: ColumnProfile): string[] {
  if (strictType === undefined) return [];
  return strictType === type
    ? [`--strict would describe the ${TYPE_NOUNS[type]} in ${quote(name)}`]
    : [`--strict would type ${quote(name)} as ${TYPE_NOUNS[strictType]}`];
}

/** What the module would say, and the Table Schema does not. */
function unstated({ columns, options }: Profile): string[] {
  const flags = layoutFlags(options);
  const rules = columns.flatMap((column) => {
    const rule = unstatedRule(column);
    return rule === undefined ? [] : `For ${quote(column.name)}, a Table Schema cannot state ${rule}`;
  });
  if (flags.length === 0) return rules;
  return [...rules, `A Table Schema has no place for this, so pass ${flags.join(" ")} to check`];
}

/** The flags for what a check would not detect again. */
function layoutFlags({ footerLines, unitsRow, dump, header, recordPath, keepEmptyText }: ReadOptions): string[] {
  return [
    footerLines && `--footer-lines ${footerLines}`,
    unitsRow && "--units-row",
    dump && (header ? "--dump --header" : "--dump"),
    recordPath && `--record-path ${JSON.stringify(recordPath)}`,
    keepEmptyText && "--keep-empty-text",
  ].filter((flag) => typeof flag === "string");
}
