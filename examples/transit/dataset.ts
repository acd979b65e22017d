// A small timetable in the style of GTFS. The places are made up, and feed/ has faults planted in it:
//   tamis check examples/transit/feed --schema examples/transit/dataset.ts
import { Dataset, DateParser, FloatParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";

const id = StringParser().notNull();
// A trip that runs past midnight has hours from 24 up.
const clock = StringParser().notNull().regexMatch(/^\d\d:[0-5]\d:[0-5]\d$/);
const day = DateParser({ formats: "%Y%m%d" }).notNull();

const stops = RowParser({
  stop_id: id,
  stop_name: StringParser().notNull(),
  stop_lat: FloatParser().notNull().minValue(-90).maxValue(90),
  stop_lon: FloatParser().notNull().minValue(-180).maxValue(180),
  parent_station: StringParser(),
}, { primaryKey: "stop_id" });

const routes = RowParser({
  route_id: id,
  route_long_name: StringParser().notNull(),
  route_type: IntegerParser().notNull().valueSet([0, 1, 2, 3, 4]),
}, { primaryKey: "route_id" });

const calendar = RowParser({ service_id: id, start_date: day, end_date: day }, { primaryKey: "service_id" });

const trips = RowParser({ trip_id: id, route_id: id, service_id: id }, { primaryKey: "trip_id" });

const stop_times = RowParser({
  trip_id: id,
  stop_sequence: IntegerParser().notNull().minValue(1),
  stop_id: id,
  departure_time: clock,
}, { primaryKey: ["trip_id", "stop_sequence"] });

const notices = RowParser({ trip_id: id, stop_sequence: IntegerParser().notNull(), text: StringParser().notNull() });

export default Dataset({ stops, routes, calendar, trips, stop_times, notices }, {
  files: { calendar: "calendar.txt", stop_times: "stop_times_*.txt" },
  foreignKeys: [
    { table: "stops", columns: "parent_station", references: { table: "stops", columns: "stop_id" } },
    { table: "trips", columns: "route_id", references: { table: "routes", columns: "route_id" } },
    { table: "trips", columns: "service_id", references: { table: "calendar", columns: "service_id" } },
    { table: "stop_times", columns: "trip_id", references: { table: "trips", columns: "trip_id" } },
    { table: "stop_times", columns: "stop_id", references: { table: "stops", columns: "stop_id" } },
    {
      table: "notices",
      columns: ["trip_id", "stop_sequence"],
      references: { table: "stop_times", columns: ["trip_id", "stop_sequence"] },
    },
  ],
});
