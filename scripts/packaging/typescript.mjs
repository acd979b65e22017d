import { join } from "node:path";
import { ROOT } from "../project.mjs";

export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** What `bun init` sets. */
export const BUN_PROJECT = [
  ...["--noEmit", "--strict", "--skipLibCheck", "--target", "esnext", "--module", "preserve", "--lib", "esnext"],
  ...["--types", "bun-types", "--allowImportingTsExtensions", "--verbatimModuleSyntax", "--noImplicitOverride"],
  ...["--noUncheckedIndexedAccess", "--noFallthroughCasesInSwitch"],
];
