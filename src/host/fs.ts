/**
 * Files as sources of rows, and checks on paths.
 *
 * @module
 */
export { file, type FileSource } from "./file.ts";
