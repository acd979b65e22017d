// Makes the README's picture: follows the README with the packed build, and shows the report that it writes.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../project.mjs";
import { follow } from "../walkthroughs.mjs";
import { inChromium } from "./chromium.mjs";
import { emptyFolder, run, TARBALL, USER_ENV } from "./projects.mjs";

const folder = emptyFolder("picture");
run(folder, ["bun", "add", TARBALL]);
follow("README.md", { folder, env: USER_ENV, aliases: { tamis: ["bunx", "--no-install", "tamis"] } });

await inChromium(async (page) => {
  await page.setViewportSize({ width: 860, height: 668 });
  await page.goto(pathToFileURL(join(folder, "report.html")).href);
  await page.screenshot({ path: join(ROOT, "docs/report.png") });
});
