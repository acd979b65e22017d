// Accepts the public API as it is now. After a release, review the diff against docs/publishing.md.
import { writeFileSync } from "node:fs";
import { describeApi, SNAPSHOT } from "./api.mjs";

writeFileSync(SNAPSHOT, describeApi());
