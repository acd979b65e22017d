// Builds dist/modules, a file for each source file, which bundlers shake best; and dist/bundle, which loads fastest.
import { buildSync, transformSync } from "esbuild";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { compile, ENTRY_POINTS, readManifest, ROOT } from "./project.mjs";

const DIST = join(ROOT, "dist");
const MODULES = join(DIST, "modules");
/** It is CommonJS, which Deno takes longer to import than all the rest. */
const INLINED = "ipaddr.js";

/** esbuild escapes everything but regular expressions. */
function inAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/**
 * A bundle declares every top-level name with `var`, which an engine must then load each time that a loop uses it.
 * Those in capitals were constants.
 */
function withConstants(code) {
  return code.replace(/^var (?=[A-Z][A-Z\d_]* = )/gm, "const ");
}

/** The entry points share chunks, so there is one copy of the core and its WeakMaps. */
function bundle() {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: ENTRY_POINTS.map(([, source]) => source),
    outbase: ROOT,
    outdir: join(DIST, "bundle"),
    chunkNames: "chunks/[hash]",
    bundle: true,
    splitting: true,
    external: Object.keys(readManifest("package.json").dependencies).filter((name) => name !== INLINED),
    format: "esm",
    platform: "node",
    target: "es2022",
    write: false,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    // Parsing is most of the time to load. Names stay, for stack traces and printed values.
    const { code } = transformSync(withConstants(text), { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 });
    // The comment spares Bun transpiling the file. It then reads it as Latin-1.
    writeFileSync(path, inAscii(code).replace(/^(#!.*\n)?/, "$1// @bun\n"));
  }
  copyFileSync(join(ROOT, "node_modules", INLINED, "LICENSE"), join(DIST, "bundle", `${INLINED}.LICENSE`));
}

/**
 * Bundlers refuse a top-level await in IIFE and CommonJS output, even in a module that they drop. The polyfill's own
 * entry point also prefers the native Temporal.
 */
function importPolyfillStatically() {
  writeFileSync(
    join(MODULES, "src/parsers/dates/temporal.js"),
    'export { Temporal as temporal } from "temporal-polyfill";\n',
  );
}

/** Lets the declarations name the project's own global Temporal where it has one, and the polyfill's elsewhere. */
function finishDeclarations() {
  const temporalTypes = new Set();
  for (const name of readdirSync(MODULES, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
    const path = join(MODULES, name);
    let text = readFileSync(path, "utf8").replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"');
    const used = text.replace(/\/\*[^]*?\*\//g, "").match(/(?<=[^"\w]Temporal\.)\w+/g);
    if (used) {
      for (const type of used) temporalTypes.add(type);
      const root = relative(dirname(path), MODULES).replaceAll(sep, "/") || ".";
      text += `import type * as Temporal from "${root}/temporal_types.js";\n`;
    }
    writeFileSync(path, text);
  }
  const aliases = [...temporalTypes].sort().map((type) =>
    `export type ${type} = typeof globalThis extends { Temporal: { ${type}: { prototype: infer Native } } }` +
    ` ? Native : Polyfill.${type};\n`
  );
  writeFileSync(
    join(MODULES, "temporal_types.d.ts"),
    `import type { Temporal as Polyfill } from "temporal-polyfill";\n${aliases.join("")}`,
  );
}

rmSync(DIST, { recursive: true, force: true });
compile(MODULES);
importPolyfillStatically();
finishDeclarations();
bundle();
