// After a change to what the command prints, `npm run walkthroughs` brings the pages up to date.
import assert from "node:assert/strict";
import { test } from "node:test";
import { follow, inCheckout, PAGES, readPage } from "../scripts/walkthroughs.mjs";

for (const page of PAGES) {
  test(`${page} shows what its commands print`, { timeout: 120_000 }, () => {
    const shown = readPage(page);
    assert.match(shown, /^```console\n\$ /m);
    const real = inCheckout((shell) => follow(page, shell));
    assert.deepEqual(real.split("\n"), shown.split("\n"));
  });
}
