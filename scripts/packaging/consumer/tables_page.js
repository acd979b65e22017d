import { parquet } from "@tamis/tamis/parquet";
import { workbook } from "@tamis/tamis/xlsx";
import orders from "./orders.js";

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", async (event) => {
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  const { rows, report } = await orders.read(file.name.endsWith(".xlsx") ? workbook(file) : parquet(file));
  const output = document.createElement("output");
  output.textContent = JSON.stringify([...rows.map(({ note }) => note), ...report.issues.map(({ place }) => place)]);
  document.body.append(output);
});
