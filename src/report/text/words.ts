import { countOf } from "../../core/quote.ts";

export { countOf };

/** `12,000`, the same in every locale. `toLocaleString` would load the locale data, which slows the command's start. */
export function grouped(count: number): string {
  return countOf(count, "").split(" ")[0]!;
}

/** A share that is rounded neither to nothing nor to everything. */
export function percent(part: number, whole: number): string {
  const share = 100 * part / whole;
  if (part > 0 && share < 0.1) return "<0.1%";
  if (part < whole && share > 99.9) return ">99.9%";
  return `${Number(share.toFixed(1))}%`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `items[1].qty`: a column, and the way to a value inside its cell. */
export function pathText([column = "", ...keys]: readonly (string | number)[]): string {
  const step = (key: string | number): string =>
    typeof key === "string" && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return column + keys.map(step).join("");
}
