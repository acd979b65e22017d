// Messages for someone who did not write the schema.
import type { Issue } from "./issue.ts";
import { demand } from "./options.ts";
import { quote } from "./quote.ts";

/** How issues are worded. */
export interface WordingOptions<Worded extends Issue = Issue & { readonly input?: string }> {
  /** `false` leaves out the advice that only the schema's author can follow, such as which option to set. */
  hints?: boolean | undefined;
  /** Gives the message for an issue or a warning. Where it gives undefined, or throws, the usual message stays. */
  messages?: ((issue: Worded) => string | undefined) | undefined;
}

export function demandWording({ hints, messages }: WordingOptions<never>): void {
  demand(hints === undefined || typeof hints === "boolean", "hints to be true or false", hints);
  demand(messages === undefined || typeof messages === "function", "messages to be a function", messages);
}

/** The issue in the words that the options ask for. */
export function worded<Worded extends Issue & { readonly input?: string }>(
  issue: Worded,
  { hints, messages }: WordingOptions<Worded>,
): Worded {
  if (hints !== false && messages === undefined) return issue;
  const isBuiltIn = issue.code !== "CUSTOM_ERROR" && issue.message.startsWith("Expected ");
  const plain = hints === false && isBuiltIn ? { ...issue, message: withoutHint(issue.message, issue.input) } : issue;
  try {
    const message = messages?.(plain);
    return typeof message === "string" ? { ...plain, message } : plain;
  } catch {
    // Bad data never throws, and the function may have met an issue that it was not written for.
    return plain;
  }
}

/** A note is no issue, so `messages` does not see it. */
export function wordedNote<Note extends { message: string }>(note: Note, { hints }: WordingOptions<never>): Note {
  return hints === false ? { ...note, message: withoutHint(note.message) } : note;
}

const CLAUSE_BREAK = /[:;.?] |, (?:so|or|which|and|unless) | or (?=list |set )/g;
const TELLS_AUTHOR = /^(?:set|raise|leave out|pass|simplify|use parse) /i;
/** `nullValues`, `DatetimeParser`, `--quote`, `workbook()`, `the comment option`. */
const API_NAME = /\b[a-z]{2,20}[A-Z][a-z]|[a-z]Parser\b|(?:^| )--[a-z]|[a-z]\((?:path)?\)|^trim$| option /;

/**
 * A built-in message or note without its hint. The hint comes last, and begins with the first clause that says what to
 * set, or that names a part of the API. A cause, such as "February 2025 has 28 days", comes before it and stays.
 */
function withoutHint(message: string, input?: string): string {
  // What is quoted may come from the file, so it is no part of the grammar.
  const blanked = (text: string): string => "_".repeat(text.length);
  const shown = input === undefined ? message : message.replace(`got ${quote(input)}`, blanked);
  const masked = shown.replace(/"[^"]{0,400}"/g, blanked);
  const breaks = [...masked.matchAll(CLAUSE_BREAK)];
  const hint = breaks.find(({ index, 0: joint }, at) => {
    const clause = masked.slice(index + joint.length, breaks[at + 1]?.index);
    return TELLS_AUTHOR.test(clause) || API_NAME.test(clause);
  });
  if (hint === undefined) return message;
  const alternative = masked.indexOf("; or ", hint.index + 1);
  const rest = alternative < 0 ? "" : withoutHint(message.slice(alternative), input);
  return message.slice(0, hint.index + Number(hint[0] === "? ")) + rest;
}
