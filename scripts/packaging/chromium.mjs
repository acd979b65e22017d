import { createRequire } from "node:module";
import { join } from "node:path";
import { locate } from "./projects.mjs";
import { TOOLS } from "./tools.mjs";

const { chromium } = createRequire(join(TOOLS, "package.json"))("playwright-core");
const FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** Gives the work a new page, and closes the browser afterwards. */
export async function inChromium(work) {
  const browser = await chromium.launch({ executablePath: locate("chromium"), args: FLAGS });
  try {
    return await work(await browser.newPage());
  } finally {
    await browser.close();
  }
}
