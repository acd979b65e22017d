// Turns the tokenizer's WebAssembly text into a module that holds its bytes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import loadWabt from "wabt";
import { ROOT } from "./project.mjs";

export const WASM_MODULE = join(ROOT, "src/reader/batch/separators_wasm.ts");

export async function wasmModuleText() {
  const source = readFileSync(join(ROOT, "src/reader/batch/separators.wat"), "utf8");
  const { buffer } = (await loadWabt()).parseWat("separators.wat", source).toBinary({});
  const lines = btoa(String.fromCharCode(...buffer)).match(/.{1,112}/g);
  return "// Built from separators.wat by `npm run wasm`.\n" +
    `export const SEPARATORS_WASM: string = \`\n${lines.join("\n")}\n\`;\n`;
}
