import { createHash } from "node:crypto";
import type { FileIssue } from "../../../mod.ts";
import { quote } from "../../core/quote.ts";
import type { Resource } from "../../formats/data_package/resources.ts";
import { countOf } from "../../report/text/words.ts";
import { fileIssue } from "../../rows/dataset/delivery.ts";
import { borrowedChunks, type Input } from "../inputs.ts";

/** Holds a resource's files, taken as one, to the size and the hash that its descriptor states. */
export async function integrityIssues({ name, bytes, hash }: Resource, inputs: readonly Input[]): Promise<FileIssue[]> {
  const file = inputs[0]!.path;
  const issues: FileIssue[] = [];
  const size = inputs.reduce((sum, { size }) => sum + size!, 0);
  if (bytes !== undefined && size !== bytes) {
    const message = `Expected ${countOf(bytes, "byte")}, as the descriptor says, got ${countOf(size, "byte")}`;
    issues.push(fileIssue(size < bytes ? "FILE_TOO_SMALL" : "FILE_TOO_LARGE", message, file, name, { bytes }));
  }
  if (hash === undefined) return issues;
  const hasher = createHash(hash.algorithm);
  for (const input of inputs) for await (const chunk of borrowedChunks(input)) hasher.update(chunk);
  const digest = hasher.digest("hex");
  if (digest === hash.digest) return issues;
  const message = `Expected the ${hash.algorithm} hash ${quote(hash.digest)}, as the descriptor says, got ${
    quote(digest)
  }`;
  return [...issues, fileIssue("WRONG_HASH", message, file, name, { ...hash })];
}
