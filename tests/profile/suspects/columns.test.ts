import assert from "node:assert/strict";
import { test } from "node:test";
import { CASES } from "./cases.ts";
import { cycle, day, draws, times, warningsAmong } from "./support.ts";

for (const [header, usual, odd, code, message] of CASES) {
  test(`${JSON.stringify(odd)} is suspect in ${header}, as the first, a middle or the last cell`, async () => {
    const cells = times(200, usual);
    assert.deepEqual(await warningsAmong(cells, header), []);
    for (const at of [0, 100, 199]) {
      const warnings = await warningsAmong(cells.with(at, odd), header);
      assert.deepEqual(warnings.map(({ line, path, code }) => [line, path, code]), [[at + 2, [header], code]]);
      assert.match(warnings[0].message, message);
    }
  });
}

const below = draws(1);
const STREETS = ["Main St", "San Marino Road", "The Old Mill Lane", "Elm Ave", "Rue de la Paix"];

const NEAR_MISSES: Record<string, string[]> = {
  "a leap day": times(100, day),
  "times that leave out midnight": times(100, (at) => at % 9 ? `${day(at)} 0${at % 9}:30` : day(at)),
  "a price with cents among round ones": [...times(100, (at) => String(10 + at % 40)), "19.99"],
  "two units that are both in use": times(100, (at) => `${1 + at % 9} ${at % 3 ? "kg" : "g"}`),
  "a unit's singular": times(100, (at) => at % 20 ? `${1 + at % 20} days` : "1 day"),
  "thousands among millions": [...times(50, (at) => `$${1 + at % 9}.${at % 7}M`), "$537K"],
  "a grade that is a letter": cycle(["K", "1", "2", "3", "4", "5"]),
  "a counter that grows a digit": times(101, (at) => `INV-${at}`),
  "addresses": times(300, (at) => `${1 + below(300)} ${STREETS[at % 7 % 5]}`),
  "a rare country near a frequent one": [...cycle(["Iraq", "Austria", "Slovakia"]), "Iran", "Australia"],
  "a rare label near a frequent one": [...cycle(["Type A", "Type B", "Phase II"]), "Type C", "Phase III"],
  "a rarer code of two letters": [...cycle(["rv", "a"], 400), ...cycle(["lv"], 10)],
  "a rare category": [...cycle(["shipped", "pending"]), "cancelled"],
  "a plural that is in use": [...cycle(["ticket", "refund"]), ...cycle(["tickets"], 12)],
  "a rare minus beside a plus": [...cycle(["+"]), "-"],
  "a third answer": [...cycle(["yes", "no"]), "maybe"],
  "a rare month": [...cycle(["May", "Jun"]), "Jul"],
  "shirt numbers with 00": [...times(100, (at) => String(at % 45)), "00", "00"],
  "short codes that are all near each other": times(
    3000,
    () => times(1 + below(3), () => "abcdefghij"[below(10)]).join(""),
  ),
  "numbers too long to keep": times(50, (at) => "1".repeat(300) + "ab"[at % 2]),
  "Namibia": [...cycle(["DE", "FR", "GB", "US", "ZA"]), "NA"],
  "a category called None": cycle(["Minor", "None", "Major", "Minor"]),
  "one spelling of null, as R writes it": times(200, (at) => at % 9 ? String(at % 50) : "NA"),
  "an optional column": times(200, (at) => at % 9 ? String(at % 50) : ""),
  "a long tail": times(500, (at) => String(Math.round(1e7 / (at + 1) ** 1.2))),
  "costs that are mostly zero": times(2000, (at) => at % 40 ? "0" : String(100 + at * at % 90001)),
  "999 among its neighbours": times(200, (at) => String(900 + at)),
  "-1 among temperatures": times(200, (at) => String(at % 30 - 5)),
  "1970 among birthdays": times(200, (at) => `${1950 + at % 40}-01-01`),
  "accents that are meant": cycle(["São Paulo", "Ångström", "CAFÉ’S", "Äänekoski"]),
  "small numbers with exponents": times(100, (at) => at % 10 ? `0.${at + 100}` : `${1 + at % 7}.5E-05`),
  "a title that is a number": [...times(60, (at) => at % 5 ? `Film ${"ab".repeat(at)}` : `Rocky ${at}`), "1984"],
};

for (const [name, cells] of Object.entries(NEAR_MISSES)) {
  test(`no alarm for ${name}`, async () => {
    assert.deepEqual((await warningsAmong(cells)).map(({ message }) => message), []);
  });
}

test("declared nulls are no suspects", async () => {
  const cells = times(200, (at) => at % 9 ? String(at % 50) : "n/a");
  assert.equal((await warningsAmong(cells)).length, 23);
  assert.deepEqual(await warningsAmong(cells, "x", { nullValues: ["n/a"] }), []);
});

test("a slip late in a long value is shown", async () => {
  const long = `${"a long title, ".repeat(8)}second edition`;
  const [{ message }] = await warningsAmong([...cycle([long, "other"]), long.replace("second", "secnod")]);
  assert.match(message, /a value that has "…[^"]*second edition" for "…[^"]*secnod edition"/);
});
