import { type Fault, reported } from "./fault.ts";
import { createIssue } from "./issue.ts";
import { demand } from "./options.ts";

/** What a step of your own says when it fails: fixed text, or a function that gives one message or several. */
export type Messages<T> = string | ((value: T) => string | readonly string[]);

/** Gives the Fault for a value in the user's words, or the fallback where there are none. */
export function userFault(messages: Messages<never> | undefined, fallback: Fault): (value: unknown) => Fault {
  if (typeof messages !== "function") {
    demand(messages === undefined || typeof messages === "string", "a message, or a function that gives one", messages);
    const fault = fallback.withMessage(messages);
    return () => fault;
  }
  // A Fault knows how many issues it has, so the function cannot wait until they are read.
  return (value) => {
    try {
      const issues = [messages(value as never) ?? []].flat().map((text) => createIssue("CUSTOM_ERROR", String(text)));
      return issues.length > 0 ? reported(issues) : fallback;
    } catch {
      return fallback;
    }
  };
}
