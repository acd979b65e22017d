export { profile } from "./profile.ts";
export type { ColumnOptions, ColumnProfile, ColumnType, Profile } from "./results.ts";
export { toTypeScript } from "./to_typescript.ts";
