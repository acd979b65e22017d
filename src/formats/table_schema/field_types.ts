// The specification's types, each made from a field's descriptor. A bad descriptor throws a TypeError.
import { ANYTHING } from "../../builders/plain_builders.ts";
import { expected, Fault, reported } from "../../core/fault.ts";
import { under } from "../../core/issue.ts";
import { demand, demandTexts } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import { readBase64 } from "../../parsers/base64.ts";
import { EMAIL } from "../../parsers/network/email.ts";
import { STRING } from "../../parsers/string.ts";
import { uuidType } from "../../parsers/uuid.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import { valueText } from "../../writer/value_text.ts";
import { entryOf, isObject, type Properties } from "./descriptor.ts";
import { isGeoJson, isTopoJson } from "./geo_shapes.ts";
import { jsonTypeWhere, pointArrayType, pointObjectType, pointTextType } from "./json_types.ts";
import { integerFieldType, numberFieldType } from "./number_types.ts";
import { clockFieldType, durationType, yearMonthType, yearType } from "./time_types.ts";

type Maker = (field: Properties) => ValueType;

const byFormat = (formats: Record<string, Maker>): Maker => (field) => {
  const make = entryOf(formats, field.format ?? "default");
  demand(make !== undefined, `the format ${quoteList(Object.keys(formats), "or")}`, field.format);
  return make(field);
};

const TYPES: Record<string, Maker> = {
  string: (field) =>
    byFormat({
      default: () => STRING,
      email: () => textType((text) => EMAIL.read(text, 0, text.length)),
      uri: () => textType((text) => URI.test(text) && !/%(?![\da-f]{2})/i.test(text) ? text : NOT_A_URI),
      binary: () => textType(readBase64),
      uuid: () => textType((text) => ANY_UUID.read(text, 0, text.length)),
    })(field),
  number: /* @__PURE__ */ byFormat({ default: numberFieldType }),
  integer: /* @__PURE__ */ byFormat({ default: integerFieldType }),
  boolean: /* @__PURE__ */ byFormat({ default: booleanFieldType }),
  object: /* @__PURE__ */ byFormat({ default: () => jsonTypeWhere("object", "a JSON object", isObject) }),
  array: /* @__PURE__ */ byFormat({ default: () => jsonTypeWhere("array", "a JSON array", Array.isArray) }),
  list: /* @__PURE__ */ byFormat({ default: listType }),
  datetime: (field) => clockFieldType("datetime", field),
  date: (field) => clockFieldType("date", field),
  time: (field) => clockFieldType("time", field),
  year: /* @__PURE__ */ byFormat({ default: yearType, any: yearType }),
  yearmonth: /* @__PURE__ */ byFormat({ default: yearMonthType, any: yearMonthType }),
  duration: /* @__PURE__ */ byFormat({ default: durationType, any: durationType }),
  geopoint: /* @__PURE__ */ byFormat({ default: pointTextType, array: pointArrayType, object: pointObjectType }),
  geojson: /* @__PURE__ */ byFormat({
    default: () => jsonTypeWhere("geojson", "a GeoJSON object", isGeoJson),
    topojson: () => jsonTypeWhere("geojson", "a TopoJSON topology", isTopoJson),
  }),
  any: () => ANYTHING,
};

export function fieldType(name: unknown, field: Properties): ValueType {
  const make = entryOf(TYPES, name);
  demand(make !== undefined, "one of the specification's types", name);
  return make(field);
}

/** A scheme, then only the characters of RFC 3986. */
const URI = /^[a-z][a-z\d+.-]*:[\w~:/?[\]@!$&'()*+,;=.%-]*(?:#[\w~:/?@!$&'()*+,;=.%-]*)?$/i;
const NOT_A_URI = /* @__PURE__ */ expected("INVALID_URL", "a URI, with its scheme", {
  hint(text): string | undefined {
    const stray = /[^\w~:/?#[\]@!$&'()*+,;=.%-]/u.exec(String(text).toWellFormed())?.[0];
    return stray && `a URI has ${encodeURIComponent(stray)} in place of ${quote(stray)}`;
  },
});
const ANY_UUID = /* @__PURE__ */ uuidType({});

/** Text that stays as it is, once `validate` has given no Fault. */
function textType(validate: (text: string) => unknown): ValueType {
  return {
    name: "string",
    params: {},
    read(text, start, end): unknown {
      const value = text.slice(start, end);
      const outcome = validate(value);
      return Fault.is(outcome) ? outcome : value;
    },
    admit: STRING.admit,
  };
}

/** Unlike BooleanParser's, these words count only in the case in which they are listed. */
function booleanFieldType(field: Properties): ValueType {
  const { trueValues = ["true", "True", "TRUE", "1"], falseValues = ["false", "False", "FALSE", "0"] } = field;
  demandTexts("trueValues", trueValues);
  demandTexts("falseValues", falseValues);
  const meanings = new Map(trueValues.map((word) => [word.trim(), true]));
  for (const word of falseValues) {
    demand(meanings.get(word.trim()) !== true, "no word in both trueValues and falseValues", word);
    meanings.set(word.trim(), false);
  }
  const params = { trueValues: [...trueValues], falseValues: [...falseValues] };
  const notBoolean = expected("INVALID_FORMAT", quoteList([...meanings.keys()], "or"), {
    context: { ...params, type: "boolean" },
  });
  const wrongType = expected("INVALID_TYPE", "true or false", { context: { type: "boolean" } });
  return {
    name: "boolean",
    params,
    read: (text, start, end) => meanings.get(text.slice(start, end)) ?? notBoolean,
    admit: (input) => typeof input === "boolean" ? input : wrongType,
    spell: (value) => (value ? params.trueValues : params.falseValues)[0] ?? String(value),
  };
}

const ITEM_TYPES = ["string", "integer", "boolean", "number", "datetime", "date", "time"];

function listType({ delimiter = ",", itemType = "string" }: Properties): ValueType {
  demand(typeof delimiter === "string" && delimiter !== "", "delimiter to be text", delimiter);
  demand(ITEM_TYPES.includes(itemType as string), `itemType to be ${quoteList(ITEM_TYPES, "or")}`, itemType);
  const type = fieldType(itemType, {});
  const wrongType = expected("INVALID_TYPE", "a list", { context: { type: "list" } });
  function readItems(items: readonly unknown[]): unknown {
    const values = items.map((item) => cast(type, item));
    const issues = values.flatMap((value, index) => Fault.is(value) ? under(index, value.issues(items[index])) : []);
    return issues.length > 0 ? reported(issues) : values;
  }
  return {
    name: "list",
    params: { delimiter, itemType },
    read: (text, start, end) => readItems(text.slice(start, end).split(delimiter)),
    admit: (input) => Array.isArray(input) ? readItems(input) : wrongType,
    spell: (items: unknown[]) => items.map(valueText).join(delimiter),
  };
}

/** The value or Fault for text or for a JSON value. Blank text is not null here. */
export function cast(type: ValueType, input: unknown): unknown {
  if (typeof input !== "string") return type.admit(input);
  const text = input.trim();
  return type.read(text, 0, text.length);
}
