export { type JsonSchemaOptions, toJsonSchema } from "./to_json_schema.ts";
