import { composed } from "../core/identity.ts";

/** Two headers or keys are one to a RowParser if they have the same identity. */
export const nameIdentity = (name: string): string => composed(name.trim());

/** A name for each header that no other has. A header that can be its own name is. */
export function uniqueNames(headers: readonly string[]): string[] {
  const taken = new Set(headers.map(nameIdentity));
  const lastNumbers = new Map<string, number>();
  return headers.map((header, index) => {
    const identity = nameIdentity(header);
    const stem = identity || `column${index + 1}`;
    let number = lastNumbers.get(stem) ?? 0;
    if (identity !== "" && number === 0) {
      lastNumbers.set(stem, 1);
      return header;
    }
    const numbered = (): string => number === 1 ? stem : `${stem}_${number}`;
    do number++; while (taken.has(numbered()));
    if (identity !== "") lastNumbers.set(stem, number);
    taken.add(numbered());
    return numbered();
  });
}

export function repeatedHeaders(headers: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(headers.map(nameIdentity).filter((name) => seen.size === seen.add(name).size))];
}
