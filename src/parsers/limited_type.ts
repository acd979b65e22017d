import { expected, type Fault } from "../core/fault.ts";
import { demandCount } from "../core/options.ts";
import { type ParserOptions, tooLong, type ValueType } from "./value_type.ts";

/** What a parser takes whose length limit can be changed. */
export interface LimitOptions extends ParserOptions {
  /** The most characters that are read. Longer text gives `INPUT_TOO_LONG`. */
  maxLength?: number | undefined;
}

/** The default limit of collections, JSON and other text that has no natural one. */
export const MAX_TEXT_LENGTH = 100_000;

/** A type that is read from a whole string, once that is known to be within the limit. */
export function limitedType<T>(
  name: string,
  maxLength: number,
  read: (text: string) => T | Fault,
  admit: (input: unknown) => T | Fault = refusal("text"),
): ValueType<T> {
  demandCount("maxLength", maxLength, 1);
  return {
    name,
    params: {},
    read: (text, start, end) => end - start > maxLength ? tooLong(maxLength) : read(text.slice(start, end)),
    admit,
  };
}

/** The `admit` of a type that only text can stand for. */
export function refusal(what: string, type = "string"): () => Fault {
  const wrongType = expected("INVALID_TYPE", what, { context: { type } });
  return () => wrongType;
}
