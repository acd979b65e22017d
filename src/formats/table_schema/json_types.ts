import { expected, Fault } from "../../core/fault.ts";
import { readJson } from "../../parsers/json.ts";
import { floatType } from "../../parsers/numbers/float.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import { isObject } from "./descriptor.ts";

/** JSON text, or the value itself, of one shape. `shaped` gives undefined for any other. */
export function jsonType(name: string, what: string, shaped: (value: unknown) => unknown): ValueType {
  const otherShape = expected("INVALID_TYPE", what, { context: { type: name } });
  function admit(input: unknown): unknown {
    try {
      return shaped(input) ?? otherShape;
    } catch {
      // A caller's own object may hold a cycle, or a getter that throws.
      return otherShape;
    }
  }
  return {
    name,
    params: {},
    read(text, start, end): unknown {
      const value = readJson(text.slice(start, end));
      return Fault.is(value) ? value : admit(value);
    },
    admit,
  };
}

export function jsonTypeWhere(name: string, what: string, test: (value: unknown) => boolean): ValueType {
  return jsonType(name, what, (value) => test(value) ? value : undefined);
}

interface Point {
  lon: number;
  lat: number;
}

const OFF_THE_EARTH = /* @__PURE__ */ expected("OUT_OF_RANGE", "a longitude within ±180, then a latitude within ±90", {
  context: { type: "geopoint" },
});

function pointOf(parts: readonly unknown[]): Point | Fault | undefined {
  if (parts.length !== 2 || !parts.every(Number.isFinite)) return undefined;
  const [lon, lat] = parts as [number, number];
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90 ? { lon, lat } : OFF_THE_EARTH;
}

export function pointArrayType(): ValueType {
  return {
    ...jsonType("geopoint", "a point as [lon, lat]", (value) => Array.isArray(value) ? pointOf(value) : undefined),
    spell: ({ lon, lat }: Point) => `[${lon},${lat}]`,
  };
}

export function pointObjectType(): ValueType {
  const shaped = (value: unknown): unknown =>
    isObject(value) && Object.keys(value).length === 2 ? pointOf([value.lon, value.lat]) : undefined;
  return jsonType("geopoint", 'a point as {"lon": 4.9, "lat": 52.4}', shaped);
}

export function pointTextType(): ValueType {
  const number = floatType({});
  const malformed = expected("INVALID_FORMAT", 'a point as "lon, lat"', { context: { type: "geopoint" } });
  return {
    name: "geopoint",
    params: {},
    read(text, start, end): unknown {
      const parts = text.slice(start, end).split(",", 3).map((part) => part.trim());
      return pointOf(parts.map((part) => number.read(part, 0, part.length))) ?? malformed;
    },
    admit: () => malformed,
    spell: ({ lon, lat }: Point) => `${lon}, ${lat}`,
  };
}
