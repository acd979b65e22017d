import orders from "./orders.js";

function evalAllowed() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", async (event) => {
  event.preventDefault();
  const { rows, report } = await orders.read(event.dataTransfer.files[0]);
  const output = document.createElement("output");
  output.textContent = JSON.stringify({
    placed: rows.map(({ placed }) => placed.toString()),
    totals: rows.map(({ total }) => total.toFixed(2)),
    issues: report.issues.map(({ line, path }) => [line, ...path]),
    evalAllowed: evalAllowed(),
  });
  document.body.append(output);
});
