import { Fault, stated } from "../../core/fault.ts";
import { Failure, type Maybe, Success } from "../../core/maybe.ts";
import { declaredStructure } from "../../reader/detect/structure.ts";
import { Notes } from "../../reader/notes.ts";
import type { Settings } from "../../reader/options.ts";
import { textDecoder } from "../../reader/text_decoder.ts";
import { DelimitedCells } from "../../reader/tokenize/delimited_cells.ts";
import { loadItem } from "../../reader/tokenize/item_splitter.ts";
import { RawRecord } from "../../reader/tokenize/raw_record.ts";
import { recordTooLong } from "../../reader/tokenize/splitter.ts";
import { TextWindow } from "../../reader/tokenize/text_window.ts";
import type { Plan, RecordReader } from "./plan.ts";
import { rowIssues } from "./row_issues.ts";

const SEVERAL_RECORDS = /* @__PURE__ */ stated(
  "INVALID_FORMAT",
  "Expected one record, got several lines: use parse for those",
  { type: "record", reason: "severalLines" },
);

type LoneParser<Row> = (input: unknown) => Maybe<Row>;

/** Parses records that belong to no file. One record is no evidence, so only JSON is told by its look. */
export function loneRecordParser<Row>(plan: Plan, settings: Settings): LoneParser<Row> {
  let plain: LoneParser<Row> | undefined;
  let json: LoneParser<Row> | undefined;
  return (input) => {
    const looksLikeJson = settings.detect && typeof input === "string" && /^\{\s{0,99}["}]/.test(input.trimStart());
    return looksLikeJson
      ? (json ??= parserFor(plan, settings, "json-lines"))(input)
      : (plain ??= parserFor(plan, settings))(input);
  };
}

function parserFor<Row>(plan: Plan, settings: Settings, jsonShape?: "json-lines"): LoneParser<Row> {
  const { syntax } = declaredStructure(plan, settings, jsonShape);
  const { encoding } = textDecoder(settings.encoding);
  const file = { settings, syntax, header: undefined, sample: [], encoding: () => encoding };
  // Only a header can keep a plan from binding.
  const read = plan.bind(file, "lone row", new Notes()) as RecordReader;
  const wording = { ...settings, terms: plan.terms };
  const window = new TextWindow();
  const cells = syntax.shape === "delimited" ? new DelimitedCells(window, syntax) : undefined;

  function loadText(record: RawRecord, input: string): Fault | undefined {
    window.at = window.text.length;
    window.push(input[0] === "\ufeff" ? input.slice(1) : input);
    window.close(false);
    window.refill(syntax.maxRecordLength);
    const { text } = window;
    record.begin(text, 0, syntax.shape === "json-lines" ? text.length : window.lineEnd(0), 1);
    if (record.end > syntax.maxRecordLength) return recordTooLong(syntax.maxRecordLength);
    cells?.cut(record);
    return record.rejected || text.slice(record.end).trim() === "" ? undefined : SEVERAL_RECORDS;
  }

  return (input) => {
    const record = new RawRecord();
    record.line = 1;
    const fault = typeof input === "string" ? loadText(record, input) : loadItem(record, input);
    if (Fault.is(fault)) record.reject(fault);
    const row = record.rejected ? undefined : read(record);
    return record.rejected
      ? new Failure(rowIssues(record, 1, record.rejections, wording))
      : new Success(row as Row, rowIssues(record, 1, record.warnings, wording));
  };
}
