import { isObject, type Properties } from "../table_schema/descriptor.ts";

export function isDataPackage(json: unknown): json is Properties {
  // A Table Schema may list example files as its resources.
  return isObject(json) && json.resources !== undefined && json.fields === undefined;
}
