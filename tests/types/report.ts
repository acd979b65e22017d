import { IntegerParser, MultiRowParser, profile, type RowIssue, RowParser, Schema } from "@tamis/tamis";
import { type CheckedFile, htmlReport, inspect, textReport } from "@tamis/tamis/report";

const table = RowParser({ id: IntegerParser() });
declare const request: Request;

const checked: CheckedFile = await inspect(table, request, { name: "a.csv", primaryKey: "id", hints: false });
htmlReport([checked, await table.check(request), await table.read(""), await profile("")]);
textReport(await inspect(MultiRowParser({ cell: 1 }, { D: table }), ""));
// @ts-expect-error: the table has no such column.
await inspect(table, "", { primaryKey: "other" });
// @ts-expect-error: a promise is no report.
textReport(table.check(""));

await table.check("", { messages: (issue: RowIssue) => `${issue.line}` });
Schema({ id: IntegerParser() }, { messages: ({ input }) => input });
// @ts-expect-error: the issue of a Schema has no line.
Schema({ id: IntegerParser() }, { messages: ({ line }) => `${line}` });
