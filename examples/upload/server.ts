// A page on which anyone can check a file of orders, and learn what to mend. Run `bun examples/upload/server.ts`.
/// <reference types="bun-types" />
import type { RowSource } from "@tamis/tamis";
import { htmlReport, inspect } from "@tamis/tamis/report";
import { workbook } from "@tamis/tamis/xlsx";
import orders from "../orders/schema.ts";

async function reportOn(source: RowSource, request: Request): Promise<Response> {
  const name = new URL(request.url).searchParams.get("name") ?? undefined;
  // The sender cannot change the schema, so advice on that would only puzzle them.
  const checked = await inspect(orders, source, { name, hints: false, signal: request.signal });
  return new Response(htmlReport(checked, { schemaName: "Orders" }), {
    status: checked.report.ok ? 200 : 422,
    headers: { "content-type": "text/html; charset=utf-8" },
  });
}

const server = Bun.serve({
  hostname: "127.0.0.1",
  port: Bun.env.PORT ?? 3000,
  maxRequestBodySize: 100 * 2 ** 20,
  routes: {
    "/": () => new Response(Bun.file(new URL("form.html", import.meta.url))),
    // Text is checked as it arrives. A workbook has its index at the end, so it is held until it is whole.
    "/text": { POST: (request) => reportOn(request, request) },
    "/workbook": { POST: (request) => reportOn(workbook(request), request) },
  },
});

console.log(`Listening on ${server.url}`);
