// Puts what the commands print today into the README and the guides. Read the diff, and mend the prose around it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.mjs";
import { follow, inCheckout, PAGES } from "./walkthroughs.mjs";

for (const page of PAGES) writeFileSync(join(ROOT, page), inCheckout((shell) => follow(page, shell)));
