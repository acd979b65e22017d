/** `12,000`, the same in every locale. */
export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}

/** `1 row`, `12,000 rows`. */
export function countOf(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A share that is rounded neither to nothing nor to everything. */
export function percent(part: number, whole: number): string {
  const share = 100 * part / whole;
  if (part > 0 && share < 0.1) return "<0.1%";
  if (part < whole && share > 99.9) return ">99.9%";
  return `${Number(share.toFixed(1))}%`;
}
