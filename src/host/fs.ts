/**
 * Files as sources of rows, and checks on paths.
 *
 * @module
 */
export { hasExtension } from "./extension.ts";
export { file, type FileSource } from "./file.ts";
export { folder } from "./folder.ts";
export { parsePath, type PathOptions } from "./parse_path.ts";
export { exists, isDir, isExecutable, isFile, isReadable, isWritable, maxSize, minSize } from "./path_validators.ts";
