/**
 * Shows what a check found, as text or as a web page. This entry point uses web-standard APIs only, and needs no Deno
 * permission.
 *
 * @module
 */
export { type CheckedFile, inspect, type InspectOptions, type Reportable } from "./checked_file.ts";
export { htmlReport, type HtmlReportOptions, textReport, type TextReportOptions } from "./render.ts";
