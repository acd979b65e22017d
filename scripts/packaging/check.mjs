// Uses the package as its users do, from outside the checkout. Needs git, Chromium and the npm registry.
import "./installs.mjs";
import "./bundles.mjs";
import "./reports.mjs";
import "./walkthroughs.mjs";
