/**
 * Turns untrusted text into typed values, one value or a whole file at a time. This entry point uses web-standard APIs
 * only, and needs no Deno permission.
 *
 * @module
 */
export * from "./src/core/mod.ts";
export * from "./src/parsers/mod.ts";
export * from "./src/validators/mod.ts";
export * from "./src/builders/mod.ts";
export * from "./src/chain/mod.ts";
export * from "./src/schema/mod.ts";
export * from "./src/rows/mod.ts";
export * from "./src/profile/mod.ts";
export * from "./src/formats/table_schema/mod.ts";
export * from "./src/formats/json_schema/mod.ts";
