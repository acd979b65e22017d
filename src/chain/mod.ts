export { type Chain, startWith } from "./chain.ts";
export { createParser } from "./create_parser.ts";
export { type Deflatable, deflate, type DeflatedOriginal, type DeflatedValue } from "./deflate.ts";
export { type ChainFailure, type ChainResult, type ChainSuccess, isError, isJust } from "./result.ts";
