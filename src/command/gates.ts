// Limits that decide whether a file passes, in place of "it has no issue".
import { failure, type Maybe, type Report, success } from "../../mod.ts";
import { countOf, grouped, percent } from "../report/text/words.ts";

/** The flags that were given. */
export interface Gates {
  /** As it was typed: a count, or a share of the rows such as `"2.5%"`. */
  readonly maxRejected?: string;
  readonly maxWarnings?: number;
  readonly minRows?: number;
}

/** How one file fared at one gate. */
export interface GateResult {
  readonly gate: "max-rejected" | "max-warnings" | "min-rows";
  /** A count, or a share such as `"2.5%"`. */
  readonly limit: number | string;
  readonly actual: number;
  readonly passed: boolean;
}

/** Whether a file passes and, where a gate decided, why. */
export interface Decision {
  readonly passed: boolean;
  readonly gates: readonly GateResult[];
  readonly reason: string | undefined;
}

export function parseRejectedLimit(text: unknown): Maybe<string> {
  const limit = String(text);
  const isLimit = /^\d{1,15}$/.test(limit) || /^\d{1,3}(?:\.\d{1,9})?%$/.test(limit) && parseFloat(limit) <= 100;
  return isLimit
    ? success(limit)
    : failure(`Expected a count, or a share from 0% to 100%, got ${JSON.stringify(text)}`);
}

/** No gate lets a file pass that has a fault of its own, or that was not read to its end. */
export function decide(report: Report, gates: Gates): Decision {
  const results = resultsOf(report, gates);
  const isRead = report.ok || report.complete && report.rejected > 0;
  const closed = results.filter(({ passed }) => !passed);
  const passed = isRead && closed.length === 0 && (report.ok || gates.maxRejected !== undefined);
  const deciding = passed ? results : isRead ? closed : [];
  const causes = deciding.map((result) => describe(result, report)).join(" and ");
  return { passed, gates: results, reason: causes === "" ? undefined : `${passed ? "passes" : "fails"} ${causes}` };
}

function resultsOf({ rows, rejected, warningCounts }: Report, gates: Gates): GateResult[] {
  const { maxRejected, maxWarnings, minRows } = gates;
  const warnings = warningCounts.reduce((sum, { count }) => sum + count, 0);
  const results: GateResult[] = [];
  if (maxRejected !== undefined) {
    const limit = maxRejected.endsWith("%") ? maxRejected : Number(maxRejected);
    const passed = typeof limit === "number" ? rejected <= limit : isWithinShare(rejected, rows, limit);
    results.push({ gate: "max-rejected", limit, actual: rejected, passed });
  }
  if (maxWarnings !== undefined) {
    results.push({ gate: "max-warnings", limit: maxWarnings, actual: warnings, passed: warnings <= maxWarnings });
  }
  if (minRows !== undefined) results.push({ gate: "min-rows", limit: minRows, actual: rows, passed: rows >= minRows });
  return results;
}

/** In whole numbers, since floats make 29% of 100 rows less than 29. */
function isWithinShare(part: number, whole: number, share: string): boolean {
  const [units, decimals = ""] = share.slice(0, -1).split(".");
  return BigInt(part) * 100n * 10n ** BigInt(decimals.length) <= BigInt(units + decimals) * BigInt(whole);
}

function describe({ gate, limit, actual }: GateResult, { rows }: Report): string {
  const share = typeof limit === "string" && rows > 0 ? `, ${percent(actual, rows)}` : "";
  const found = gate === "max-rejected"
    ? `${grouped(actual)} rejected${share}`
    : countOf(actual, gate === "min-rows" ? "row" : "warning");
  return `--${gate} ${limit} (${found})`;
}
