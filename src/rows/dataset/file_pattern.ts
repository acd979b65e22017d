const DATA_EXTENSION = /^(?:\.(?:csv|tsv|tab|psv|txt|dat|json|jsonl|ndjson|xlsx|parquet))?(?:\.gz)?$/i;

/** Whether it is the file of a table that has no pattern. */
export function isNamedAfter(table: string, file: string): boolean {
  return file.startsWith(table) && DATA_EXTENSION.test(file.slice(table.length));
}

export function hasWildcard(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

export function matchesPattern(pattern: string, file: string): boolean {
  const matchesName = (wanted: string, name: string): boolean =>
    matchesItems([...wanted], [...name], "*", (sign, character) => sign === "?" || sign === character);
  return matchesItems(pattern.split("/"), file.split("/"), "**", matchesName);
}

/** `star` stands for any number of items. Only the latest one ever needs to take more, so nothing is exponential. */
function matchesItems(
  pattern: readonly string[],
  items: readonly string[],
  star: string,
  matches: (wanted: string, item: string) => boolean,
): boolean {
  let next = 0;
  let retry: { next: number; at: number } | undefined;
  for (let at = 0; at < items.length;) {
    if (pattern[next] === star) retry = { next: ++next, at };
    else if (next < pattern.length && matches(pattern[next]!, items[at]!)) [next, at] = [next + 1, at + 1];
    else if (retry === undefined) return false;
    else [next, at] = [retry.next, ++retry.at];
  }
  return pattern.slice(next).every((wanted) => wanted === star);
}
