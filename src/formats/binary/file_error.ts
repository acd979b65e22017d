import type { ErrorCode } from "../../core/error_code.ts";

/** A fault of the whole file. It is thrown, to get out of a library's callbacks, and ends as an issue. */
export class FileError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
