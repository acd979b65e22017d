// The `exports` of package.json, made from those of deno.json. docs/publishing.md says who reads which condition.
import { ENTRY_POINTS } from "./project.mjs";

/** A checkout and Bun's git installs have no build, so only the `packed` manifest can send Bun to it. */
export function packageExports({ packed }) {
  return Object.fromEntries(ENTRY_POINTS.map(([subpath, source]) => {
    const built = (folder, extension) => `./dist/${folder}/${source.slice("./".length, -".ts".length)}${extension}`;
    const types = built("modules", ".d.ts");
    return [subpath, {
      ...packed ? { types } : { types: [types, source], bun: source },
      module: built("modules", ".js"),
      default: built("bundle", ".js"),
    }];
  }));
}
