export { profile } from "./profile.ts";
export type { ColumnProfile, ColumnRules, ColumnType, InferredOptions, Profile, ProfileOptions } from "./results.ts";
export { findSuspects } from "./suspects/find_suspects.ts";
export { toTypeScript } from "./to_typescript.ts";
