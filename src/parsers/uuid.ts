import { expected } from "../core/fault.ts";
import { demand } from "../core/options.ts";
import { limitedType } from "./limited_type.ts";
import type { ValueType } from "./value_type.ts";

/** Which UUIDs are allowed. */
export interface UuidOptions {
  /** Allows only this version of RFC 9562, with that RFC's variant. */
  version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined;
}

const UUID_LENGTH = 36;
const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

const MALFORMED = /* @__PURE__ */ expected("INVALID_UUID", "a UUID of 8-4-4-4-12 hex digits");

/** The version digit means nothing outside the RFC's own variant. */
function versionOf(uuid: string): number | undefined {
  return "89abAB".includes(uuid[19]!) ? Number.parseInt(uuid[14]!, 16) : undefined;
}

export function uuidType({ version }: UuidOptions): ValueType<string> {
  const isVersion = Number.isInteger(version) && version! >= 1 && version! <= 8;
  demand(version === undefined || isVersion, "version to be a whole number from 1 to 8", version);
  const params = version === undefined ? {} : { version };
  const otherVersion = expected("INVALID_UUID", `a version ${version} UUID`, {
    context: params,
    hint: (uuid) => {
      const found = versionOf(String(uuid));
      return found === undefined ? "its variant has no versions" : `it is version ${found}`;
    },
  });
  const type = limitedType("uuid", UUID_LENGTH, (text) => {
    if (!UUID.test(text)) return MALFORMED;
    return version === undefined || versionOf(text) === version ? text.toLowerCase() : otherVersion;
  });
  const input = { type: "string", format: "uuid", pattern: version && `^.{14}${version}.{4}[89abAB]` };
  return { ...type, params, json: { input, output: input } };
}
