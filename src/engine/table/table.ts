import { Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { type Column, demandPositions, hasPositions, withFileOptions } from "../../reader/columns.ts";
import { detectSpellings, type Evidence, type Spelling } from "../../reader/detect/spellings.ts";
import { holdsText } from "../../reader/layout/empty_text.ts";
import type { FileView } from "../../reader/layout/file_view.ts";
import { type Layout, layOut } from "../../reader/layout/layout.ts";
import { UNMEASURABLE_ENCODINGS } from "../../reader/layout/ruler.ts";
import { type NoteCode, Notes } from "../../reader/notes.ts";
import type { RowOptions, Settings } from "../../reader/options.ts";
import { textDecoder } from "../../reader/text_decoder.ts";
import type { Rejection } from "../../reader/tokenize/raw_record.ts";
import { type CellPlan, planCell } from "../cells/cell_plan.ts";
import { KeyCheck } from "../rules/key_check.ts";
import { declaredKeys, type Key } from "../rules/keys.ts";
import { type Link, uncheckedLinks } from "../rules/link.ts";
import type { RowRule } from "../rules/row_rules.ts";
import type { Plan, Purpose, RecordReader } from "../run/plan.ts";
import type { Terms } from "../run/terms.ts";
import { tableReader } from "./table_reader.ts";

/** Everything that a RowParser has been told. */
export interface Table {
  readonly columns: readonly Column[];
  readonly rules: readonly RowRule[];
  readonly options: RowOptions;
  /** What a Table Schema adds: foreign keys that wait for their parents, notes for every report, and its own words. */
  readonly links?: readonly Link[] | undefined;
  readonly notes?: readonly { code: NoteCode; message: string }[];
  readonly terms?: Terms;
  /** What a dataset adds: foreign keys that have their parents, and the keys to check in place of the declared ones. */
  readonly linkedKeys?: readonly Key[];
  readonly shareKeys?: (declared: readonly Key[]) => Key[];
}

/** A table, and what it sees of a file. */
export interface TableInFile {
  readonly table: Table;
  readonly file: FileView;
  /** How much of a fixed-width line something other than its columns reads. */
  readonly usedWidth?: number;
}

export function tablePlan(table: Table): Plan {
  return {
    columns: table.columns,
    defaultFormat: hasPositions(table.columns) ? "fixed-width" : undefined,
    expectsHeader: true,
    terms: table.terms,
    demandFit(settings): void {
      demandTableFit(table, settings, (settings.format ?? this.defaultFormat) === "fixed-width");
    },
    bind(file, purpose, notes): RecordReader | Fault {
      const readers = bindTables([{ table, file }], purpose, notes);
      return Fault.is(readers) ? readers : readers[0]!;
    },
  };
}

export function demandTableFit({ columns }: Table, settings: Settings, isFixedWidth: boolean): void {
  declaredKeys(columns, settings);
  if (!isFixedWidth) return;
  demandPositions(columns);
  const { encoding } = textDecoder(settings.encoding);
  const isMeasurable = settings.widthUnit !== "bytes" || !UNMEASURABLE_ENCODINGS.includes(encoding);
  demand(isMeasurable, "an encoding in which widths can be counted in bytes", encoding);
}

/** A reader for each table of one file. They are bound together, since a file has one way of writing numbers. */
export function bindTables(tables: readonly TableInFile[], purpose: Purpose, notes: Notes): RecordReader[] | Fault {
  const layouts: Layout[] = [];
  for (const { table, file, usedWidth } of tables) {
    for (const { code, message } of table.notes ?? []) notes.add(code, message);
    for (const message of uncheckedLinks(table.links ?? [], file.settings.foreignKeys)) {
      notes.add("UNCHECKED_KEY", message);
    }
    const layout = layOut(table.columns, file, notes, usedWidth);
    if (Fault.is(layout)) return layout;
    layouts.push(layout);
  }
  const evidence = tables.map(evidenceOf);
  const { shape, delimiter } = tables[0]!.file.syntax;
  const spellings = detectSpellings(evidence.flat(), shape === "delimited" ? delimiter : undefined, notes);
  return tables.map((table, index) => {
    return bindTable(table, layouts[index]!, evidence[index]!, spellings.splice(0, evidence[index]!.length), purpose);
  });
}

function evidenceOf({ table: { columns }, file, usedWidth }: TableInFile): Evidence[] {
  // A layout of its own, so that the sample is not counted twice in the notes.
  const { slots, arrange } = layOut(columns, file, new Notes(), usedWidth) as Layout;
  for (const record of file.sample) if (!record.rejected) arrange(record);
  const records = file.sample.filter((record) => !record.rejected);
  return columns.map((column) => withFileOptions(column, file.settings)).map(({ name, field }, index) => ({
    name,
    field: { ...field, nullValues: field.nullValues ?? file.settings.nullValues?.map((text) => text.trim()) },
    slot: slots[index]!,
    records,
  }));
}

function bindTable(
  { table: { columns, rules, linkedKeys = [], shareKeys }, file: { settings, syntax } }: TableInFile,
  layout: Layout,
  evidence: readonly Evidence[],
  spellings: readonly Spelling[],
  purpose: Purpose,
): RecordReader {
  const raised: Rejection[] = [];
  const plans = columns.map(({ name, isBareStep }, index): CellPlan => {
    const { field } = evidence[index]!;
    const keepsEmptyText = settings.keepEmptyText === true && holdsText(columns[index]!);
    return planCell({
      name,
      isBareStep,
      keepsEmptyText,
      field: { ...field, ...spellings[index] },
      slot: layout.slots[index]!,
    }, raised);
  });
  const declared = declaredKeys(columns, settings);
  const keys = [...shareKeys?.(declared) ?? declared, ...linkedKeys].map((key) =>
    new KeyCheck(key, plans, purpose !== "lone row")
  );
  return tableReader({
    plans,
    layout,
    isDelimited: syntax.shape === "delimited",
    keys,
    rules,
    raised,
    givesRows: purpose !== "validate",
    compile: settings.compile,
  });
}
