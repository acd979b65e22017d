export { ErrorCode } from "./error_code.ts";
export type { Issue, Message } from "./issue.ts";
export type { JsonSchema } from "./json_schema.ts";
export { failure, success } from "./maybe.ts";
export type { Failure, IssueInit, Maybe, MaybeMethods, Step, StepLike, Success, Unwrapped } from "./maybe.ts";
export type { Infer, Parser, StandardProps } from "./standard.ts";
export { ValidationError } from "./validation_error.ts";
export type { Messages } from "./user_fault.ts";
export type { WordingOptions } from "./wording.ts";
