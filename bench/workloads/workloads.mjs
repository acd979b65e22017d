import { events, orders, reviews, wide } from "./tables.mjs";

const MILLION = 1_000_000;

/** One row in `badEvery` has one bad cell. */
export const WORKLOADS = {
  csv: {
    title: "Orders, CSV",
    columns: orders,
    format: "csv",
    rows: MILLION,
    badEvery: 100,
  },
  fixed: {
    title: "Orders, fixed-width",
    columns: orders,
    format: "fixed",
    rows: MILLION,
    badEvery: 100,
  },
  jsonl: {
    title: "Orders, JSON Lines",
    columns: orders,
    format: "jsonl",
    rows: MILLION,
    badEvery: 100,
  },
  wide: {
    title: "100 columns",
    columns: wide,
    format: "csv",
    rows: MILLION / 10,
    badEvery: 100,
  },
  quotes: {
    title: "Quoted non-ASCII text",
    columns: reviews,
    format: "csv",
    rows: MILLION / 2,
    badEvery: 100,
  },
  datetimes: {
    title: "Datetimes that never repeat",
    columns: events,
    format: "csv",
    rows: MILLION,
    badEvery: 100,
  },
  bad: {
    title: "Every row bad",
    columns: orders,
    format: "csv",
    rows: MILLION,
    badEvery: 1,
  },
  large: {
    title: "Orders, CSV, 10M rows",
    columns: orders,
    format: "csv",
    rows: 10 * MILLION,
    badEvery: 100,
  },
};
