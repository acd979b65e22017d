import { createReadStream } from "node:fs";
import Papa from "papaparse";
import { judge, toBoolean } from "./peer.mjs";

const toNumber = (text) => text === "" ? null : Number(text);
const CONVERSIONS = { integer: toNumber, float: toNumber, boolean: toBoolean };

export async function run({ columns }, path, validator) {
  const { found, take } = await judge(columns, validator);
  // One object literal from an array of cells is much faster than `header` with `dynamicTyping`.
  const members = columns.map(({ name, type }, index) =>
    `${name}: ${type in CONVERSIONS ? `to.${type}` : ""}(cells[${index}])`
  );
  const toRow = new Function("to", `return (cells) => ({ ${members} })`)(
    CONVERSIONS,
  );
  let first = 1;
  await new Promise((complete, error) => {
    function chunk({ data }) {
      for (let index = first; index < data.length; index++) {
        take(toRow(data[index]));
      }
      first = 0;
    }
    Papa.parse(createReadStream(path, "utf8"), {
      delimiter: ",",
      newline: "\n",
      skipEmptyLines: true,
      chunk,
      complete,
      error,
    });
  });
  return found;
}
