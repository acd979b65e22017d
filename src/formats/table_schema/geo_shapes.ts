// The structure of GeoJSON (RFC 7946) and TopoJSON objects. Their geometry is not judged.
import { entryOf, isObject, type Properties } from "./descriptor.ts";

type Test = (value: unknown) => boolean;
type Kinds = Record<string, (object: Properties) => boolean>;

const listOf = (test: Test, least = 0): Test => (value) =>
  Array.isArray(value) && value.length >= least && value.every(test);
const oneOf = (kinds: () => Kinds): Test => (value) =>
  isObject(value) && entryOf(kinds(), value.type)?.(value) === true;

const isPosition = /* @__PURE__ */ listOf(Number.isFinite, 2);
const isLine = /* @__PURE__ */ listOf(isPosition, 2);
const isRing: Test = (ring) =>
  listOf(isPosition, 4)(ring) && String((ring as unknown[])[0]) === String((ring as unknown[]).at(-1));

/** Empty coordinates stand for a geometry that is not there. */
const placed = (test: Test) => ({ coordinates }: Properties): boolean =>
  test(coordinates) || (Array.isArray(coordinates) && coordinates.length === 0);

const isGeometry: Test = /* @__PURE__ */ oneOf(() => ({
  Point: placed(isPosition),
  MultiPoint: placed(listOf(isPosition)),
  LineString: placed(isLine),
  MultiLineString: placed(listOf(isLine)),
  Polygon: placed(listOf(isRing)),
  MultiPolygon: placed(listOf(listOf(isRing))),
  GeometryCollection: ({ geometries }) => listOf(isGeometry)(geometries),
}));

const isFeature: Test = /* @__PURE__ */ oneOf(() => ({
  Feature: ({ geometry, properties }) =>
    (geometry === null || isGeometry(geometry)) && (properties === null || isObject(properties)),
}));

export function isGeoJson(value: unknown): boolean {
  if (isObject(value) && value.type === "FeatureCollection") return listOf(isFeature)(value.features);
  return isGeometry(value) || isFeature(value);
}

const isArcList = /* @__PURE__ */ listOf(Number.isInteger);

const isTopoGeometry: Test = (value) =>
  (isObject(value) && value.type === null) || oneOf(() => ({
    Point: placed(isPosition),
    MultiPoint: placed(listOf(isPosition)),
    LineString: ({ arcs }) => isArcList(arcs),
    MultiLineString: ({ arcs }) => listOf(isArcList)(arcs),
    Polygon: ({ arcs }) => listOf(isArcList)(arcs),
    MultiPolygon: ({ arcs }) => listOf(listOf(isArcList))(arcs),
    GeometryCollection: ({ geometries }) => listOf(isTopoGeometry)(geometries),
  }))(value);

export function isTopoJson(value: unknown): boolean {
  return isObject(value) && value.type === "Topology" && listOf(isLine)(value.arcs) && isObject(value.objects) &&
    Object.values(value.objects).every(isTopoGeometry);
}
