import type { Column } from "../columns.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import type { RowWidth } from "./counted_cells.ts";
import type { FileView } from "./file_view.ts";

/** The commonest number of cells. A tie goes to `preferred`, or else to the earliest. */
export function usualCellCount(records: readonly RawRecord[], preferred = 0): number {
  const counts = new Map([[preferred, 0]]);
  for (const { cellCount } of records) if (cellCount > 0) counts.set(cellCount, (counts.get(cellCount) ?? 0) + 1);
  return [...counts].reduce((best, entry) => entry[1] > best[1] ? entry : best)[0];
}

/** Whether every record ends in a delimiter, and the table is `cells` wide without it. */
function allTrail(sample: readonly RawRecord[], cells: number): boolean {
  return sample.every((record) => record.cellCount === 0 || record.cell(record.cellCount - 1) === "") &&
    usualCellCount(sample) === cells + 1;
}

export function headerWidth(header: readonly string[], { sample, settings }: FileView): RowWidth {
  const named = header.length > 1 && header.at(-1) === "" ? header.length - 1 : header.length;
  const trailing = allTrail(sample, named);
  // A delimiter at the end of the header alone names no column.
  const cells = trailing || usualCellCount(sample, header.length) === named ? named : header.length;
  const hasRowNames = sample.length > 0 && sample.every(({ cellCount }) => cellCount === cells + 1);
  return {
    cells,
    trailing,
    allowsMore: settings.longRows === "truncate",
    pads: settings.shortRows === "pad",
    hasRowNames,
  };
}

/** Without a header, the sample tells whether the file has columns that the schema lacks, or lacks optional ones. */
export function positionalWidth(columns: readonly Column[], { sample, settings, syntax }: FileView): RowWidth {
  const pads = settings.shortRows === "pad";
  const records = syntax.shape === "delimited" ? sample : [];
  const truncates = settings.longRows === "truncate";
  if (allTrail(records, columns.length)) return { cells: columns.length, trailing: true, allowsMore: truncates, pads };
  const usual = usualCellCount(records, columns.length);
  const fits = usual > columns.length
    ? settings.extraColumns !== "reject"
    : !pads && columns.slice(usual).every(({ field }) => field.optional);
  const allowsMore = truncates ||
    records.length === 0 && settings.extraColumns === "ignore" && settings.longRows === undefined;
  return { cells: fits ? usual : columns.length, trailing: false, allowsMore, pads };
}
