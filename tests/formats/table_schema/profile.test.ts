import assert from "node:assert/strict";
import { test } from "node:test";
import { fromTableSchema, profile, toTableSchema } from "@tamis/tamis";

test("a profile is stated with its types and spellings", async () => {
  const file = "id;price;day;paid;zip\n1;1.234,5;31/01/2024;true;02134\n2;NA;01/02/2024;false;90210\n";
  const constraints = { required: true };
  assert.deepEqual(toTableSchema(await profile(file)), {
    $schema: "https://datapackage.org/profiles/2.0/tableschema.json",
    fields: [
      { name: "id", type: "integer", constraints },
      { name: "price", type: "number", groupChar: ".", decimalChar: ",", missingValues: ["", "NA"] },
      { name: "day", type: "date", format: "%d/%m/%Y", constraints },
      { name: "paid", type: "boolean", constraints },
      { name: "zip", type: "string", constraints },
    ],
  });
});

const FILES = {
  "a title and semicolons": "Sales\n\nid;n\n1;12,5\n2;3\n",
  "boolean words in any case": "a,b\nyEs,Y\nNO,n\n",
  "many spellings of a boolean": "a\nyes\nYes\nYES\nno\nNo\nNO\n",
  "ISO forms beyond the default": "t,d\n14:30,2024-01-31 14:30\n09:00:05,2024-02-01\n",
  "a late form beyond the default": `t\n${[1, 2, 3, 4, 5, 6].map((hour) => `0${hour}:00:00\n`).join("")}14:30\n`,
  "several formats in a column": "d\n31/01/2024 14:30\n01/02/2024 09:00:05\n",
  "long numbers": "a,b\n12345678901234567890,0.12345678901234567890123456\n1,2\n",
  "a blank header": ",a\n0,x\n1,y\n",
  "a repeated header": "a,b,a\n1,2,x\n",
  "a repeated header and a trailing delimiter": "a,a,\n1,2,\n",
  "several blank headers": ",,a,b,c\n1,2,3,4,5\n",
  "empty columns": "a,b,,\n1,2,,\n",
  "a trailing delimiter": "a,b,\n1,2,\n",
  "headers that differ in case": "id,ID\n1,x\n",
  "a header alone": "a,b\n",
  "JSON of every kind": '{"a":{"x":1},"b":[1],"c":1,"d":true,"e":1e400}\n{"a":null,"c":"x","f":"2024-01-31"}\n',
};

for (const [name, file] of Object.entries(FILES)) {
  test(`the schema of a file with ${name} accepts that file`, async () => {
    const found = await profile(file);
    const report = await fromTableSchema(JSON.parse(JSON.stringify(toTableSchema(found)))).check(file);
    assert.deepEqual([report.issues, report.valid], [[], found.rows]);
  });
}
