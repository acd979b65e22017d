// The tools that only these checks need are installed here, so `npm ci` does without them.
import { project, run } from "./projects.mjs";

const VERSIONS = ["@arethetypeswrong/cli@0.18.5", "playwright-core@1.66.1", "publint@0.3.25", "typescript@5.9.3"];

export const TOOLS = project("tools");
run(TOOLS, ["npm", "install", "--ignore-scripts", ...VERSIONS]);
