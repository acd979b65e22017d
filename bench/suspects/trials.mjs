// Plants faults in copies of a table, and scores the warnings against them.
import { findSuspects } from "../../mod.ts";
import { draws } from "../workloads/random.mjs";
import { describeColumns } from "./columns.mjs";
import { FAULTS, ROW_FAULTS, TABLE_FAULTS } from "./faults.mjs";
import { toCsv } from "./tables.mjs";

/** Faults are planted in the start of a longer table, which keeps a run short. */
const MOST_ROWS = 5000;
const WHOLE_ROW = -1;

export async function alarmsIn(table) {
  const { report } = await findSuspects(toCsv(table), { maxIssues: Infinity, header: true, delimiter: "," });
  return report.warnings.map(({ row, path: [name], ...warning }) => ({
    ...warning,
    index: row - 1,
    slot: name === undefined ? WHOLE_ROW : table.header.indexOf(name),
  }));
}

const countAt = (rate, rows) => Math.max(1, Math.floor(rate * rows.length));

function spoilColumn(rows, column, { spoil }, rate, draw) {
  const planted = new Set();
  const wanted = countAt(rate, rows.filter((row) => row[column.slot] !== ""));
  for (let tries = 0; tries < 5 * rows.length && planted.size < wanted; tries++) {
    const index = draw.below(rows.length);
    const cell = rows[index][column.slot];
    const spoiled = cell !== "" && !planted.has(index) && spoil(cell, column, draw, rows[index], index);
    if (typeof spoiled !== "string" || spoiled === cell) continue;
    rows[index] = rows[index].with(column.slot, spoiled);
    planted.add(index);
  }
  return [...planted].map((index) => `${index} ${column.slot}`);
}

function spoilRows({ rows: clean }, spoilers, rate, draw) {
  const rows = [...clean];
  for (const spoil of spoilers) {
    for (let left = countAt(rate, rows); left > 0; left--) {
      const index = draw.below(rows.length);
      rows[index] = spoil(rows[index]);
    }
  }
  const planted = rows.flatMap((row, index) =>
    row.flatMap((cell, slot) => cell === clean[index][slot] ? [] : `${index} ${slot}`)
  );
  return { rows, planted };
}

function addRows(table, { make }, rate, draw) {
  const places = new Set(
    Array.from({ length: countAt(rate, table.rows) }, () => 1 + draw.below(table.rows.length - 1)),
  );
  const [rows, origins, planted] = [[], [], []];
  table.rows.forEach((row, index) => {
    if (places.has(index)) {
      planted.push(`${rows.length} ${WHOLE_ROW}`);
      origins.push(undefined);
      rows.push(make(table, rows, draw));
    }
    origins.push(index);
    rows.push(row);
  });
  return { rows, origins, planted };
}

/** Each copy has one kind of fault at one rate. An alarm that the untouched table has too counts neither way. */
export async function* trialsOn({ header, rows: all }, seed) {
  const table = { header, rows: all.slice(0, MOST_ROWS) };
  const draw = draws(seed);
  const columns = describeColumns(table);
  const known = new Set((await alarmsIn(table)).map(({ index, slot }) => `${index} ${slot}`));

  async function score(kind, rate, { rows, planted, origins }) {
    const faults = new Set(planted);
    const alarms = await alarmsIn({ header, rows });
    const flagged = new Set(alarms.map(({ index, slot }) => `${index} ${slot}`));
    const wrong = alarms.filter(({ index, slot }) =>
      !faults.has(`${index} ${slot}`) && !known.has(`${origins ? origins[index] : index} ${slot}`)
    );
    const missed = planted.filter((place) => !flagged.has(place)).map((place) => place.split(" "))
      .map(([index, slot]) => ({ column: header[slot], input: rows[index][slot] }));
    return { kind, rate, planted: planted.length, found: planted.length - missed.length, wrong, missed };
  }

  for (const [kind, fault] of Object.entries(FAULTS)) {
    const fitting = columns.filter((column) => column.values.length > 0 && fault.fits(column, columns));
    for (const rate of fitting.length === 0 ? [] : fault.rates) {
      const rows = [...table.rows];
      const planted = spoilColumn(rows, draw.pick(fitting), fault, rate, draw);
      if (planted.length > 0) yield await score(kind, rate, { rows, planted });
    }
  }
  for (const [kind, { rates, plan }] of Object.entries(TABLE_FAULTS)) {
    for (const rate of rates) {
      const spoiled = spoilRows(table, plan(columns, draw), rate, draw);
      if (spoiled.planted.length > 0) yield await score(kind, rate, spoiled);
    }
  }
  for (const [kind, fault] of Object.entries(ROW_FAULTS)) {
    for (const rate of fault.fits(table) ? fault.rates : []) {
      yield await score(kind, rate, addRows(table, fault, rate, draw));
    }
  }
}
