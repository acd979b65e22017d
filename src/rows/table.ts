import type { Definition } from "../core/definition.ts";
import { Fault } from "../core/fault.ts";
import { demand } from "../core/options.ts";
import { type CellPlan, planCell } from "./cells/cell_plan.ts";
import { cellReader, NO_CELLS } from "./cells/engine.ts";
import { MISFIT } from "./cells/line_cutter.ts";
import { type Column, demandPositions, hasPositions } from "./columns.ts";
import { textDecoder } from "./decode/text_decoder.ts";
import { detectSpellings, type Evidence, type Spelling } from "./detect/spellings.ts";
import { type Layout, layOut } from "./layout/layout.ts";
import { UNMEASURABLE_ENCODINGS } from "./layout/ruler.ts";
import { Notes } from "./notes.ts";
import type { RowOptions, Settings } from "./options.ts";
import type { FileView, Plan, Purpose, RecordReader, RowFunction } from "./plan.ts";
import { declaredKeys, keyCheck } from "./rules/keys.ts";
import { applyRowRules } from "./rules/row_rules.ts";
import { meshOf } from "./sieve/mesh.ts";

/** Everything that a RowParser has been told. */
export interface Table {
  readonly columns: readonly Column[];
  readonly rules: readonly Definition[];
  readonly options: RowOptions;
}

/** A table, and what it sees of a file. */
export interface TableInFile {
  readonly table: Table;
  readonly file: FileView;
  /** How much of a fixed-width line something other than its columns reads. */
  readonly usedWidth?: number;
  /** Nothing else needs the records' cells. */
  readonly isAlone?: boolean;
}

export function tablePlan(table: Table): Plan {
  return {
    columns: table.columns,
    defaultFormat: hasPositions(table.columns) ? "fixed-width" : undefined,
    expectsHeader: true,
    demandFit(settings): void {
      demandTableFit(table, settings, (settings.format ?? this.defaultFormat) === "fixed-width");
    },
    bind(file, purpose, notes): RecordReader | Fault {
      const readers = bindTables([{ table, file, isAlone: true }], purpose, notes);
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
    const layout = layOut(table.columns, file, notes, usedWidth);
    if (Fault.is(layout)) return layout;
    layouts.push(layout);
  }
  const evidence = tables.map(evidenceOf);
  const { shape, delimiter } = tables[0]!.file.syntax;
  const spellings = detectSpellings(evidence.flat(), shape === "delimited" ? delimiter : undefined, notes);
  return tables.map((table, index) => {
    return tableReader(table, layouts[index]!, evidence[index]!, spellings.splice(0, evidence[index]!.length), purpose);
  });
}

function evidenceOf({ table: { columns }, file, usedWidth }: TableInFile): Evidence[] {
  // A layout of its own, so that the sample is not counted twice in the notes.
  const { slots, arrange } = layOut(columns, file, new Notes(), usedWidth) as Layout;
  for (const record of file.sample) if (!record.rejected) arrange(record);
  const records = file.sample.filter((record) => !record.rejected);
  return columns.map(({ name, field }, index) => ({
    name,
    field: { ...field, nullValues: field.nullValues ?? file.settings.nullValues?.map((text) => text.trim()) },
    slot: slots[index]!,
    records,
  }));
}

function tableReader(
  { table: { columns, rules }, file: { settings, syntax }, isAlone }: TableInFile,
  layout: Layout,
  evidence: readonly Evidence[],
  spellings: readonly (Spelling | undefined)[],
  purpose: Purpose,
): RecordReader {
  const { slots } = layout;
  const keys = declaredKeys(columns, settings);
  const keyColumns = new Set(keys.flatMap((key) => key.columns));
  const buildsRow = purpose !== "verdict" || rules.length > 0;
  const plans = columns.map(({ name, isBareStep }, index): CellPlan => {
    const { field } = evidence[index]!;
    const type = spellings[index]?.type ?? field.type;
    return planCell(
      { name, isBareStep, field: { ...field, type }, slot: slots[index]!, isKey: keyColumns.has(index) },
      buildsRow,
    );
  });
  const readRow = cellReader({
    plans,
    buildsRow,
    compile: settings.compile,
    syntax: isAlone && purpose !== "lone row" ? syntax : undefined,
    columns,
    variant: [slots, [...keyColumns], settings.nullValues, spellings.map((spelling) => spelling?.key)],
  }, layout);
  if (keys.length === 0 && rules.length === 0) {
    return buildsRow ? readRow : Object.assign(readRow, { mesh: () => meshOf(plans, layout.usualLine(), syntax) });
  }

  const keyChecks = keys.map((key) => keyCheck(key, plans, purpose !== "lone row"));
  const withRules = (read: RowFunction): RowFunction => (record, cursor) => {
    const row = read(record, cursor);
    if (row === NO_CELLS || row === MISFIT) return row;
    const cellsPassed = !record.rejected;
    for (const check of keyChecks) check(record);
    if (cellsPassed) applyRowRules(rules, plans, row, record);
    return row;
  };
  const { lines } = readRow;
  return Object.assign(withRules(readRow), { lines: lines && { ...lines, read: withRules(lines.read) } });
}
