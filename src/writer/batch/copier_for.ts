import type { BatchColumn } from "../../engine/cells/batch_column.ts";
import { WordTable } from "../../engine/loops/word_table.ts";
import type { CellCopier, WrittenText } from "./cell_copier.ts";
import { numberCopier } from "./numbers.ts";
import { temporalCopier } from "./temporal.ts";
import { booleanCopier, textCopier } from "./text.ts";

/** The copier of a column, if its cells can be written without their values. */
export function copierFor(
  source: BatchColumn,
  nullValues: readonly string[],
  sample: WrittenText,
  isJson: boolean,
): CellCopier | undefined {
  const { vector, plan: { field: { type, nullValues: readAsNull = [] } } } = source;
  const form = source.loop && source.form;
  // Text that is among them has been read as null, unless the reading had another list.
  if (form === undefined || nullValues.some((word) => !readAsNull.includes(word))) return undefined;
  if (form.kind === "text") return textCopier(vector, isJson);
  if (form.kind === "boolean") return booleanCopier(vector, sample);
  const copier = "notation" in form ? numberCopier(vector, form, sample) : temporalCopier(vector, type, sample);
  const lookalikes = nullValues.filter((word) => /^-?\d/.test(word));
  return copier && lookalikes.length > 0 ? unlessAmong(lookalikes, copier) : copier;
}

/** A value whose text would read back as null needs another spelling. */
function unlessAmong(nullValues: readonly string[], { copy }: CellCopier): CellCopier {
  const words = new WordTable(nullValues.flatMap((word) => [word, `"${word}"`]));
  return {
    copy(row, into): boolean {
      const start = into.length;
      return copy(row, into) && words.indexOf(into.view, start, into.length) < 0;
    },
  };
}
