import type { ErrorCode } from "../../core/error_code.ts";
import type { Context } from "../../core/issue.ts";

/** A fault of the whole file. It is thrown, to get out of a library's callbacks, and ends as an issue. */
export class FileError extends Error {
  readonly code: ErrorCode;
  readonly context: Context;

  constructor(code: ErrorCode, message: string, context: Context = {}) {
    super(message);
    this.code = code;
    this.context = context;
  }
}
