// A workbook and a Parquet file for the consumer's schema, each with a good row and a bad one.
import { strToU8, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { gzipSync } from "node:zlib";

const COLUMNS = { id: [1, 2], note: ["café", "tea"], placed: ["2024-01-31", "2024-02-30"], total: [12.5, 3] };

function workbook() {
  const cell = (value) =>
    typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const rows = [Object.keys(COLUMNS), ...[0, 1].map((row) => Object.values(COLUMNS).map((values) => values[row]))];
  const sheet = rows.map((cells) => `<row>${cells.map(cell).join("")}</row>`).join("");
  return zipSync({
    "xl/workbook.xml": strToU8('<workbook><sheets><sheet name="Orders" r:id="a"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8(
      '<Relationships><Relationship Id="a" Type="worksheet" Target="sheet.xml"/></Relationships>',
    ),
    "xl/sheet.xml": strToU8(`<worksheet><sheetData>${sheet}</sheetData></worksheet>`),
  });
}

function parquet() {
  const columnData = Object.entries(COLUMNS).map(([name, data]) => ({ name, data }));
  return new Uint8Array(parquetWriteBuffer({ columnData, codec: "GZIP", compressors: { GZIP: gzipSync } }));
}

/** Each with the place of its bad cell. */
export const TABLE_FILES = [
  { name: "orders.xlsx", bytes: workbook(), place: "Orders!C3" },
  { name: "orders.parquet", bytes: parquet(), place: "row 2" },
];
