import assert from "node:assert/strict";
import { test } from "node:test";
import { fromTableSchema, success, toTableSchema } from "@tamis/tamis";

const shown = (value) => value?.[Symbol.toStringTag]?.startsWith("Temporal") ? String(value) : value;

/** What a field makes of each cell of one file: its value, or the code of its issue. Both ways to run must agree. */
function outcomes(field, cells, schema = {}) {
  const parser = fromTableSchema({ fields: [{ name: "n" }, { name: "x", ...field }], ...schema });
  const text = ["n,x", ...cells.map((cell) => `1,"${cell.replaceAll('"', '""')}"`)].join("\n");
  const [compiled, interpreted] = [true, false].map((compile) =>
    [...parser.parse(text, { compile })].map((row) => row.ok ? shown(row.value.x) : `!${row.issues[0].code}`)
  );
  assert.deepEqual(compiled, interpreted);
  return compiled;
}

const FORMAT = "!INVALID_FORMAT";
const TYPE = "!INVALID_TYPE";
const [LOW, HIGH] = ["!BELOW_MINIMUM", "!ABOVE_MAXIMUM"];
const POINT = '{"type":"Point","coordinates":[1,2]}';
const TOPOLOGY = '{"type":"Topology","arcs":[[[0,0],[1,1]]],"objects":{"a":{"type":"LineString","arcs":[0]}}}';
const OPEN_RING = '{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1]]]}';
const UUID = "123E4567-e89b-12d3-a456-426614174000";

/** A field, and what it makes of some cells. */
const CASES = [
  [{}, { "007": "007", "": null }],
  [{ type: "string", format: "email" }, { "A@Example.com": "A@Example.com", "a@": "!INVALID_EMAIL" }],
  [{ type: "string", format: "uri" }, { "urn:isbn:1": "urn:isbn:1", "a.com": "!INVALID_URL", "a:%zz": "!INVALID_URL" }],
  [{ type: "string", format: "binary" }, { "aGk=": "aGk=", "a b": "!INVALID_BASE64" }],
  [{ type: "string", format: "uuid" }, { [UUID]: UUID, "x": "!INVALID_UUID" }],
  [{ type: "number" }, {
    "+100000.00": 1e5,
    "1E-2": 0.01,
    "nan": NaN,
    "INF": Infinity,
    "-inf": -Infinity,
    "$1": FORMAT,
  }],
  [{ type: "number" }, { "12,5": FORMAT, "3,75": FORMAT, "1.200": 1.2 }],
  [{ type: "number", decimalChar: ",", groupChar: "." }, { "1.234,5": 1234.5, "1.5": FORMAT }],
  [{ type: "number", bareNumber: false }, {
    "95%": 95,
    "EUR 95": 95,
    "-$.50": -0.5,
    "€-5": -5,
    "Rs.5": 5,
    "€": FORMAT,
  }],
  [{ type: "number", bareNumber: false }, {
    "(5)": "!AMBIGUOUS",
    "5-": "!AMBIGUOUS",
    "−5": "!AMBIGUOUS",
    "1 or 2": FORMAT,
  }],
  [{ type: "integer" }, { "-007": -7, "1.5": FORMAT, "1 000": FORMAT, "9007199254740993": 9007199254740993n }],
  [{ type: "integer", groupChar: ",", bareNumber: false }, { "$1,000": 1000, "$1.5": FORMAT, "$.5": FORMAT }],
  [{ type: "boolean" }, { "True": true, "1": true, "FALSE": false, "yes": FORMAT, "t": FORMAT, "tRUE": FORMAT }],
  [{ type: "boolean", trueValues: ["Y"] }, { "Y": true, "y": FORMAT, "true": FORMAT, "false": false }],
  [{ type: "object" }, { '{"a":1}': { a: 1 }, "[1]": TYPE, "null": TYPE, "{": "!INVALID_JSON" }],
  [{ type: "array" }, { "[1,[2]]": [1, [2]], "{}": TYPE }],
  [{ type: "list" }, { "a,b": ["a", "b"] }],
  [{ type: "list", itemType: "integer", delimiter: ";" }, { "1;2": [1, 2], "1;x": FORMAT, "1;": FORMAT }],
  [{ type: "date" }, { "31/01/2024": FORMAT, "30/01/2024": FORMAT, "2024-01-31": "2024-01-31" }],
  [{ type: "date", format: "any" }, { "31/01/2024": "2024-01-31", "01/02/2024": "2024-02-01" }],
  [{ type: "date", format: "fmt:%d/%m/%y" }, { "30/11/14": "2014-11-30", "2014-11-30": FORMAT }],
  [{ type: "time" }, { "15:00:00": "15:00:00", "15:00": FORMAT }],
  [{ type: "datetime" }, {
    "2024-01-26T15:00:00": "2024-01-26T15:00:00+00:00[UTC]",
    "2024-01-26T15:00:00.300-05:00": "2024-01-26T15:00:00.3-05:00[-05:00]",
    "2024-01-26T15:00:00+0000": "2024-01-26T15:00:00+00:00[UTC]",
    "2024-01-26T15:00:00+0530": "2024-01-26T15:00:00+05:30[+05:30]",
    "2024-01-26T15:00:00-05": "2024-01-26T15:00:00-05:00[-05:00]",
    "2024-01-26 15:00:00": FORMAT,
    "2024-01-26": FORMAT,
  }],
  [{ type: "year" }, { "2024": 2024, "0987": 987, "-0044": -44, "24": FORMAT }],
  [{ type: "year", format: "any" }, { "2024": 2024, "24": FORMAT }],
  [{ type: "date", format: "%Y" }, { "2024": "2024-01-01", "2024-02": FORMAT }],
  [{ type: "array", arrayItem: { type: "string", constraints: { enum: ["x"] } } }, {
    '["x",null]': ["x", null],
    '["zzz",1]': "!NOT_IN_SET",
    '["x",1]': TYPE,
  }],
  [{ type: "array", arrayItem: { type: "array", arrayItem: { type: "integer", constraints: { required: true } } } }, {
    "[[1],[2]]": [[1], [2]],
    "[[1.5]]": FORMAT,
    "[[null]]": "!REQUIRED",
  }],
  [{ type: "yearmonth" }, { "2024-01": "2024-01", "2024-13": FORMAT, "2024-01-01": FORMAT }],
  [{ type: "duration" }, {
    "P1Y2M3DT4H5M6.5S": "P1Y2M3DT4H5M6.5S",
    "-P1D": "-P1D",
    "P1W": FORMAT,
    "P": FORMAT,
    "1h": FORMAT,
  }],
  [{ type: "geopoint" }, {
    "90.5, 45.5": { lon: 90.5, lat: 45.5 },
    "45,91": "!OUT_OF_RANGE",
    "1,": FORMAT,
    "1,2,3": FORMAT,
  }],
  [{ type: "geopoint", format: "array" }, { "[1,2]": { lon: 1, lat: 2 }, '["1","2"]': TYPE }],
  [{ type: "geopoint", format: "object" }, {
    '{"lat":2,"lon":1}': { lon: 1, lat: 2 },
    '{"lon":1,"lat":2,"z":3}': TYPE,
  }],
  [{ type: "geojson" }, {
    [POINT]: JSON.parse(POINT),
    [OPEN_RING]: TYPE,
    [TOPOLOGY]: TYPE,
    '{"type":"toString"}': TYPE,
  }],
  [{ type: "geojson", format: "topojson" }, { [TOPOLOGY]: JSON.parse(TOPOLOGY), [POINT]: TYPE }],

  [{ constraints: { required: true } }, { "a": "a", "": "!REQUIRED" }],
  [{ type: "integer", constraints: { unique: true } }, { "1": 1, "01": "!DUPLICATE_KEY" }],
  [{ constraints: { minLength: 2, maxLength: 3 } }, { "a": "!TOO_SHORT", "😀😀😀": "😀😀😀", "abcd": "!TOO_LONG" }],
  [{ type: "object", constraints: { maxLength: 1 } }, { '{"a":1}': { a: 1 }, '{"a":1,"b":2}': "!TOO_LONG" }],
  [{ type: "integer", constraints: { minimum: 1, maximum: "3" } }, { "0": LOW, "1": 1, "3": 3, "4": HIGH }],
  [{ type: "number", constraints: { exclusiveMinimum: 0, exclusiveMaximum: 1 } }, {
    "0": LOW,
    ".5": 0.5,
    "1": HIGH,
    "NaN": LOW,
  }],
  [{ type: "date", format: "%d/%m/%Y", constraints: { minimum: "02/01/2024", maximum: "2024-01-03" } }, {
    "01/01/2024": LOW,
    "02/01/2024": "2024-01-02",
    "04/01/2024": HIGH,
  }],
  [{ type: "yearmonth", constraints: { minimum: "2024-02" } }, { "2024-01": LOW, "2024-02": "2024-02" }],
  [{ type: "year", constraints: { maximum: 2000 } }, { "2000": 2000, "2001": HIGH }],
  [{ type: "duration", constraints: { maximum: "P1M" } }, { "P28D": "P28D", "P30D": HIGH, "P1M": "P1M", "P1Y": HIGH }],
  [{ type: "number", constraints: { enum: [1.5, "2"] } }, { "1.50": 1.5, "2.0": 2, "3": "!NOT_IN_SET" }],
  [{ type: "object", constraints: { enum: [{ a: 1, b: 2 }] } }, {
    '{"b":2,"a":1}': { a: 1, b: 2 },
    "{}": "!NOT_IN_SET",
  }],
  [{ type: "string", categories: ["apple"] }, { "apple": "apple", "Apple": "!NOT_IN_SET" }],
  [{ type: "integer", categories: [{ value: 0, label: "apple" }] }, { "0": 0, "1": "!NOT_IN_SET" }],

  [{ type: "integer", missingValues: [{ value: "" }, { value: "-99", label: "REFUSED" }] }, { "-99": null, "": null }],
  [{ type: "string", missingValues: [] }, { "": "", "a": "a" }],
  [{ type: "integer", missingValues: ["-"], constraints: { minimum: 1 } }, { "-": null, "": FORMAT, "0": LOW, "1": 1 }],
  [{ type: "string", missingValues: ["-"], constraints: { required: true } }, { "-": "!REQUIRED", "": "" }],
  [{ type: "string", missingValues: [], constraints: { minLength: 1 } }, { "": "!TOO_SHORT" }],
  [{ type: "date", format: "any", missingValues: ["-"] }, { "31/01/2024": "2024-01-31", "-": null, "": FORMAT }],
];

for (const [field, cells] of CASES) {
  test(`${JSON.stringify(field)} reads ${Object.keys(cells).join(" | ").slice(0, 40)}`, () => {
    assert.deepEqual(outcomes(field, Object.keys(cells)), Object.values(cells));
  });
}

test("every type reads back what write gives, as text and as JSON", async () => {
  for (const [field, cells] of CASES.filter(([{ format = "" }]) => !format.includes("%"))) {
    const parser = fromTableSchema({ fields: [{ name: "x", ...field }] });
    const { rows } = await parser.read([["x"], ...Object.keys(cells).map((cell) => [cell])]);
    for (const format of ["delimited", "json"]) {
      const back = await parser.read([...parser.write(rows, { format, escapeFormulas: false })].join(""));
      assert.deepEqual(
        back.rows.map(({ x }) => shown(x)),
        rows.map(({ x }) => shown(x)),
        JSON.stringify([format, field]),
      );
    }
  }
});

test("a pattern is XML Schema's, and matches the whole value", () => {
  const patterns = [
    ["[A-Z]{2}", ["AB"], ["ABC", "xAB"]],
    ["a|b", ["a", "b"], ["ab"]],
    ["^a.*$", ["apple"], ["orange", "a\nb"]],
    ["\\w+", ["été"], ["a_b"]],
    ["\\d\\-\\d", ["1-٢"], ["1-x"]],
    ["[\\w-.]+", ["a-b.c"], ["a,b"]],
    ["[a-z-[aeiou]]+", ["xyz"], ["xaz"]],
    ["\\p{Lu}.", ["É😀"], ["é😀"]],
    ["[^\\s]\\S", ["ab"], ["abc"]],
  ];
  for (const [pattern, good, bad] of patterns) {
    const found = outcomes({ type: "string", constraints: { pattern } }, [...good, ...bad]);
    assert.deepEqual(found, [...good, ...bad.map(() => "!PATTERN_MISMATCH")], pattern);
  }
  for (const pattern of ["a)|(b", "\\i\\c*", "\\p{IsGreek}", "[a"]) {
    assert.throws(() => outcomes({ constraints: { pattern } }, []), /constraint "pattern": Expected a regular/);
  }
});

test("a field's missingValues replace the schema's", () => {
  const schema = { missingValues: ["", "NA"] };
  assert.deepEqual(outcomes({}, ["", "NA", "-"], schema), [null, null, "-"]);
  assert.deepEqual(outcomes({ missingValues: ["-"] }, ["", "NA", "-"], schema), ["", "NA", null]);
});

test("a field without a type is any, or a string in version 1", () => {
  const fields = [{ name: "x" }];
  assert.deepEqual(fromTableSchema({ fields }).parseRow({ x: 1 }).value, { x: 1 });
  const $schema = "https://datapackage.org/profiles/1.0/tableschema.json";
  assert.equal(fromTableSchema({ $schema, fields }).parseRow({ x: 1 }).issues[0].code, "INVALID_TYPE");
});

test("fieldsMatch decides which headers pass, and is exact by default", async () => {
  const headers = ["a,b", "b,a", "a,b,c", "a", "a,c", "c"];
  const passing = {
    exact: ["a,b"],
    equal: ["a,b", "b,a"],
    subset: ["a,b", "b,a", "a,b,c"],
    superset: ["a,b", "b,a", "a"],
    partial: ["a,b", "b,a", "a,b,c", "a", "a,c"],
  };
  for (const fieldsMatch of [undefined, ...Object.keys(passing)]) {
    const parser = fromTableSchema({ fields: [{ name: "a" }, { name: "b" }], fieldsMatch }).rule(success);
    const results = await Promise.all(headers.map((header) => parser.read(`${header}\n${header.toUpperCase()}1\n`)));
    assert.deepEqual(headers.filter((_, index) => results[index].report.ok), passing[fieldsMatch ?? "exact"]);
    for (const { rows } of results) for (const row of rows) assert.match(row.a, /^A/);
  }
});

test("a header in another order is one clear issue, and no header means the fields' order", async () => {
  const parser = fromTableSchema({ fields: [{ name: "a" }, { name: "b" }] });
  assert.deepEqual((await parser.check("b,a\n1,2\n")).issues.map(({ code, message }) => [code, message]), [[
    "MISSING_COLUMN",
    'Expected column 1 to be "a", got "b": put the columns in the order of the fields, or set fieldsMatch: "equal"',
  ]]);
  assert.deepEqual((await parser.read("1,2\n", { header: false })).rows, [{ a: "1", b: "2" }]);
});

test("fields of one name go by their order, and later ones get a number", async () => {
  const parser = fromTableSchema({ fields: [{ name: "a", type: "integer" }, { name: "b" }, { name: "a" }] });
  assert.deepEqual((await parser.read("a,b,a\n1,2,3\n")).rows, [{ a: 1, b: "2", a_2: "3" }]);
  assert.equal((await parser.check("a,a,b\n1,2,3\n")).ok, false);
});

test("a required field may not be absent", async () => {
  const fields = [{ name: "a" }, { name: "b", constraints: { required: true } }];
  const report = await fromTableSchema({ fields, fieldsMatch: "partial" }).check("a\n1\n");
  assert.equal(report.issues[0].code, "MISSING_COLUMN");
});

test("keys are enforced, in the forms of both versions", async () => {
  const fields = [{ name: "a", type: "integer" }, { name: "b" }, { name: "c" }];
  for (const primaryKey of ["a", ["a"]]) {
    const parser = fromTableSchema({ fields, primaryKey, uniqueKeys: [["b", "c"]] });
    const { issues } = await parser.check("a,b,c\n1,x,y\n01,x,\n,x,\n2,x,y\n");
    assert.deepEqual(issues.map(({ line, code }) => [line, code]), [[3, "DUPLICATE_KEY"], [4, "REQUIRED"], [
      5,
      "DUPLICATE_KEY",
    ]]);
  }
});

test("one TypeError names all that cannot be carried over", () => {
  const descriptor = {
    fields: [
      { name: "a", type: "money" },
      { name: "b", type: "object", constraints: { jsonSchema: {}, colour: "red" } },
      { name: "c", type: "integer", constraints: { minimum: "x", pattern: "1", required: "yes" } },
      { name: "c", type: "string", format: "phone" },
      { name: "d", type: "date", format: "%U" },
      {},
    ],
    fieldsMatch: "loose",
    primaryKey: ["z"],
    foreignKeys: [{ fields: "a", reference: { resource: "", fields: "z" } }],
  };
  assert.throws(() => fromTableSchema(descriptor), (error) => {
    assert.ok(error instanceof TypeError);
    assert.deepEqual(error.message.split("\n- ").slice(1).map((line) => line.split(": ")[0]), [
      "field 6",
      'field "c"',
      "fieldsMatch",
      "primaryKey",
      'field "a"',
      'field "b", constraint "jsonSchema"',
      'field "b", constraint "colour"',
      'field "c"',
      'field "c", constraint "minimum"',
      'field "c", constraint "pattern"',
      'field "c"',
      'field "d"',
      'foreign key on "a"',
    ]);
    return true;
  });
  for (const bad of [null, "schema.json", {}, { fields: [] }]) assert.throws(() => fromTableSchema(bad), TypeError);
});

test("a descriptor comes back whole, notes and all", () => {
  const descriptor = { title: "Fruit", fields: [{ name: "x", type: "year", rdfType: "http://schema.org/Date" }] };
  const parser = fromTableSchema(descriptor);
  toTableSchema(parser).fields.pop();
  assert.deepEqual(toTableSchema(parser), descriptor);
  assert.throws(() => toTableSchema(parser.rule(success)), /rule 1/);
});
