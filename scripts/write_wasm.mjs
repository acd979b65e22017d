import { writeFileSync } from "node:fs";
import { WASM_MODULE, wasmModuleText } from "./wasm.mjs";

writeFileSync(WASM_MODULE, await wasmModuleText());
