// Names for the columns of a header that has blank or repeated cells.
import { composed } from "../../core/identity.ts";
import type { ColumnNames } from "./names.ts";

/** Two headers or keys are one to a RowParser if they have the same identity. */
export const nameIdentity = (name: string): string => composed(name.trim());

export const nameByPosition = (index: number): string => `column${index + 1}`;

/** A name for each header that no other has. A header that can be its own name is. */
export function uniqueNames(headers: readonly string[]): string[] {
  const taken = new Set(headers.map(nameIdentity));
  const lastNumbers = new Map<string, number>();
  return headers.map((header, index) => {
    const identity = nameIdentity(header);
    const stem = identity || nameByPosition(index);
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

/** The headers, with the second `price` as `price_2` and a blank third as `column3` where the schema has such names. */
export function withRepeatsNamed(headers: readonly string[], names: ColumnNames): string[] {
  return uniqueNames(headers).map((name, index) => names.match(name).exact ? name : headers[index]!);
}
