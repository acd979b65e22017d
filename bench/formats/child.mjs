// Runs one contender once, and writes its peak memory to standard error. A peer prints how many rows it read.
import { readFileSync, writeSync } from "node:fs";
import process from "node:process";
import { peakKilobytes } from "../peak_memory.mjs";

const PEERS = {
  async "read-excel-file"(path) {
    const { readSheet } = await import("read-excel-file/node");
    return (await readSheet(path)).length - 1;
  },
  async SheetJS(path) {
    const { read, utils } = await import("xlsx");
    const book = read(readFileSync(path), { dense: true });
    return utils.sheet_to_json(book.Sheets.Orders, { header: 1 }).length - 1;
  },
  async ExcelJS(path) {
    const { default: ExcelJS } = await import("exceljs");
    let rows = -1;
    for await (const sheet of new ExcelJS.stream.xlsx.WorkbookReader(path, { styles: "cache" })) {
      for await (const _ of sheet) rows++;
    }
    return rows;
  },
  async hyparquet(path) {
    const { asyncBufferFromFile, parquetReadObjects } = await import("hyparquet");
    return (await parquetReadObjects({ file: await asyncBufferFromFile(path) })).length;
  },
};

process.on("exit", () => writeSync(2, `\n${peakKilobytes()}`));
const [contender, path] = process.argv.slice(2);
if (contender in PEERS) console.log(await PEERS[contender](path));
else await import("@tamis/tamis/main");
