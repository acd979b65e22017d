import type { CheckRequest } from "./command_line.ts";
import { Collector } from "./findings/collector.ts";
import { findInputs } from "./inputs.ts";
import type { Io } from "./io.ts";
import { Refusal } from "./refusal.ts";
import { loadSchema } from "./schema_file.ts";
import { terminalReport } from "./terminal/report.ts";
import { printableCode } from "./text/printable.ts";

/** Checks each file and reports on it. True if all are valid. */
export async function check(request: CheckRequest, io: Io): Promise<boolean> {
  const inputs = findInputs(request.files, io);
  if (request.schema === undefined) throw new Refusal("Expected a schema: add --schema FILE");
  const schema = await loadSchema(request.schema);
  let allValid = true;
  for (const input of inputs) {
    if (request.json) {
      const report = await schema.check(input, request.options);
      await io.stdout.write(printableCode(`${JSON.stringify({ file: input.path, ...report })}\n`));
      allValid &&= report.ok;
    } else {
      const collector = new Collector();
      const results = schema.stream(input, request.options);
      for await (const result of results) collector.add(result);
      await io.stdout.write(terminalReport(collector.findings(input.name, results.report), io.stdout));
      allValid &&= results.report.ok;
    }
  }
  return allValid;
}
