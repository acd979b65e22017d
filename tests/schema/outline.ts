import type { Maybe } from "@tamis/tamis";

/** Each issue as `path CODE`. */
export function outline(result: Maybe<unknown>): string[] {
  return (result.issues ?? []).map(({ path, code }) => `${path.join(".")} ${code}`.trim());
}
