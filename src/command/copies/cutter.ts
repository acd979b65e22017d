/** Where a record starts, as a row's result gives it. */
export interface Place {
  readonly line: number;
  readonly row: number;
}

export interface Rejected extends Place {
  readonly raw: string;
}

/** Neighbouring records with one verdict. */
export type TakeRecords = (isRejected: boolean, start: number, end: number) => void;

/** Cuts the code units of one format into a head, records and a foot. Each text begins where the last cut ended. */
export interface Cutter {
  /** Where the first record begins, in the first text. */
  readonly headEnd: number;
  /** Hands on the records before this one, and gives where it begins. All of `rejected` are among them. */
  cut(units: string, before: Place, rejected: readonly Rejected[], take: TakeRecords): number;
  /** Hands on the remaining records of a file with so many rows, and gives where the foot begins. */
  cutRest(units: string, rows: number, rejected: readonly Rejected[], take: TakeRecords): number;
  /** What must come between these code units and a record that did not follow them in the input. */
  separatorAfter(lastUnit: string): string;
}

/** Copies that do not match the report must never be kept. */
export function lostTrack(): Error {
  return new Error("Cannot write --passed or --failed: the records could not be found among the input's bytes");
}
