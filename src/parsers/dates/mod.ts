export { parseDate } from "./date.ts";
export { parseDatetime } from "./datetime.ts";
export { parseDuration } from "./duration.ts";
export { parseTime } from "./time.ts";
