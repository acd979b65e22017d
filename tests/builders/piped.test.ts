import assert from "node:assert/strict";
import { test } from "node:test";
import * as t from "@tamis/tamis";

const shortDate = (options = {}) => t.DateParser({ formats: "%d/%m/%y", ...options });

test("a file's twoDigitYearStart and negative reach piped builders, unless they have their own", async () => {
  const parser = t.RowParser({
    born: t.StringParser().pipe(shortDate()),
    due: t.StringParser().pipe(t.StringParser().pipe(shortDate({ twoDigitYearStart: 2000 })).build()),
    sum: t.FieldParser().pipe(t.StringParser().pipe(t.FloatParser())),
  }, { twoDigitYearStart: 1920 });
  const { rows } = await parser.read("born,due,sum\n31/01/45,31/01/45,(1.5)\n", { negative: "parentheses" });
  assert.deepEqual(Object.values(rows[0]).map(String), ["1945-01-31", "2045-01-31", "-1.5"]);
});

test("a file's twoDigitYearStart is refused where it cannot reach", async () => {
  const nestings = [
    (date) => t.Schema({ on: date }),
    (date) => t.FieldParser().pipe(t.types.optional(t.types.record(date))),
    (date) => t.Field(t.Schema({ on: t.StringParser().pipe(date) }), { required: false }),
  ];
  for (const nest of nestings) {
    const read = (date, options?) => t.RowParser({ a: nest(date) }).read('{"a":{"on":"31/01/45"}}', options);
    await assert.rejects(read(shortDate(), { twoDigitYearStart: 1920 }), {
      name: "TypeError",
      message: /does not reach/,
    });
    const own = await read(shortDate({ twoDigitYearStart: 1920 }), { twoDigitYearStart: 1920 });
    assert.equal(own.rows[0].a.on.year, 1945);
    assert.equal((await read(shortDate())).rows[0].a.on.year, 2045);
  }
});

test("a step that holds warnings runs each callback once for a cell", async () => {
  let calls = 0;
  const counted = t.IntegerParser().addFunc((value) => (calls++, value)).warn(t.validators.maximum(5));
  const parser = t.RowParser({
    piped: t.FieldParser().pipe(t.FieldParser().pipe(counted)),
    schema: t.Schema({ n: counted }),
    list: t.FieldParser().pipe(t.types.array(counted)),
  });
  const text = '{"piped":9,"schema":{"n":9},"list":[9]}\n{"piped":1,"schema":{"n":1},"list":[1]}\n';
  const { warnings } = await parser.check(text);
  assert.deepEqual(warnings.map(({ path }) => path), [["piped"], ["schema", "n"], ["list", 0]]);
  assert.equal(calls, 6);
  assert.equal(t.StringParser().pipe(counted).build()("9").warnings.length, 1);
  assert.equal(calls, 7);
});

test("convert moves a datetime to UTC where its format names UTC", () => {
  const written = (format) => t.DatetimeParser().convert(format).build()("2024-01-31T01:30:00+05:30").unwrap();
  assert.equal(written("%Y-%m-%d %H:%M UTC"), "2024-01-30 20:00 UTC");
  assert.equal(written("%d %b %H:%M GMT"), "30 Jan 20:00 GMT");
  assert.equal(written("%Y-%m-%dT%H:%MZ"), "2024-01-30T20:00Z");
  assert.equal(written("%H:%M UTC%z"), "01:30 UTC+0530");
  assert.equal(written("%H:%M"), "01:30");
});
