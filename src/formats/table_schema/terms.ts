// Hints name the options of builders. The author of a Table Schema has other names, and lacks some of the options.
import type { Terms } from "../../engine/run/terms.ts";
import type { FieldsMatch } from "./fields_match.ts";

const OF_FIELDS: Terms = [
  [/\bdecimal: "/g, 'decimalChar: "'],
  [/\bthousands: "/g, 'groupChar: "'],
  [/set unit: ".{1,9}" to allow it$/, "set bareNumber: false to allow it"],
  [/set negative: "[a-z-]{1,20}", or (?=write)/, ""],
  [/set negative: .*/, 'write a negative number with a leading "-"'],
  [/set grouping: .*/, "groupChar stands between groups of three digits"],
  [/use BigIntParser or DecimalParser/, 'set type: "integer" or "string"'],
  [/use DatetimeParser/, 'set type: "datetime"'],
  [/, so set epoch: .*/, ", which a Table Schema cannot read as a date"],
  [/set formats\b/, "set format"],
  [/leave out formats\b/, "leave out format"],
  [/in nullValues\b/, "in missingValues"],
  [/Set column: (?=")/, "Set name: "],
  [
    /^Skipped [\d,]{1,20} blank lines?$/,
    "$&. frictionless-py rejects those, and rows of bare delimiters, as blank-row",
  ],
];

/** A hint on the header offers the `fieldsMatch` that still allows what the present one does. */
export function tableSchemaTerms({ extraColumns, mayBeAbsent }: FieldsMatch): Terms {
  const withExtras = mayBeAbsent ? "partial" : "subset";
  const withAbsent = extraColumns === "ignore" ? "partial" : "superset";
  return [
    ...OF_FIELDS,
    [/set extraColumns: "ignore"/, `set fieldsMatch: "${withExtras}"`],
    [
      /set optional: true if the column/,
      mayBeAbsent
        ? "set required: false if the column"
        : `set fieldsMatch: "${withAbsent}" if columns that are not required`,
    ],
  ];
}
