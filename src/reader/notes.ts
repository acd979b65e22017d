/** Something that was detected, skipped or ignored. */
export interface Note {
  /** Its kind, such as `"BLANK_LINES"`. */
  code: string;
  /** One sentence, for people. */
  message: string;
}

export type NoteCode =
  | "ENCODING"
  | "DELIMITER"
  | "SKIPPED_LINES"
  | "BLANK_LINES"
  | "COMMENT_LINES"
  | "TRAILING_DELIMITER"
  | "DOUBTFUL_HEADER"
  | "FIXED_WIDTH"
  | "MATCHED_HEADERS"
  | "ABSENT_COLUMNS"
  | "EXTRA_COLUMNS"
  | "PADDED_ROWS"
  | "QUOTED_ROWS"
  | "NUMBER_FORMAT"
  | "DATE_FORMAT"
  | "UNAPPLIED_CHECKS"
  | "UNCHECKED_KEY"
  | "OTHER_SHEETS"
  | "HIDDEN_ROWS"
  | "HIDDEN_COLUMNS"
  | "MERGED_CELLS"
  | "UNCALCULATED_FORMULAS"
  | "ABSENT_FILES"
  | "EXTRA_FILES"
  | "UNREAD_RESOURCES"
  | "NO_ROWS"
  | "TOTALS_ROW"
  | "FOOTER"
  | "DUMP"
  | "EXCEL_TEXT"
  | "RECORD_PATH"
  | "RECORD_LENGTH"
  | "LOOKS_LIKE_PATH";

/** The notes of one run. */
export class Notes {
  readonly #entries: { code: NoteCode; word: () => string | undefined }[] = [];

  /** A function serves a note that depends on what is yet to be read. It gives undefined if there is nothing to say. */
  add(code: NoteCode, message: string | (() => string | undefined)): void {
    this.#entries.push({ code, word: typeof message === "string" ? () => message : message });
  }

  list(): Note[] {
    return this.#entries.flatMap(({ code, word }) => {
      const message = word();
      // A copy, since a slice of a chunk keeps the whole chunk alive.
      return message === undefined ? [] : [{ code, message: structuredClone(message) }];
    });
  }
}
