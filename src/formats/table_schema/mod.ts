export type { TableSchema, TableSchemaField } from "./descriptor.ts";
export { fromTableSchema } from "./from_table_schema.ts";
export { toTableSchema } from "./to_table_schema.ts";
