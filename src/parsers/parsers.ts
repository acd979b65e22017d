// The members of the `parsers` namespace.
export { parseBool } from "./boolean.ts";
export { parseJson } from "./json.ts";
export { parseDecimal } from "./numbers/decimal.ts";
export { parseFloat } from "./numbers/float.ts";
export { parseBigInt, parseInt } from "./numbers/integer.ts";
export { parseString } from "./string.ts";
