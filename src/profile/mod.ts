export { profile } from "./profile.ts";
export type { ColumnProfile, ColumnType, InferredOptions, Profile, ProfileOptions } from "./results.ts";
export { toTypeScript } from "./to_typescript.ts";
