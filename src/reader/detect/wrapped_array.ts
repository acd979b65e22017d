// Tells `{"data": […]}` from a file of one record. The text may be only the start of the object.
import { type Fault, stated } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { trimmedStart } from "../../core/text.ts";
import type { Column } from "../columns.ts";
import { ColumnNames } from "../layout/names.ts";
import { firstStep } from "../layout/nested_keys.ts";
import { valueEnd } from "../tokenize/json_values.ts";
import { keyAt } from "../tokenize/json_wrapper.ts";

const DEEPEST = 3;
const USUAL_KEY = /(?:^|\.)(?:data|results?|rows|records|features|value|hits)$/i;
/** So many objects are a table, whatever their key. */
const MANY_OBJECTS = 10;

interface Member {
  readonly path: string;
  readonly value: string;
}

function membersOf(object: string, prefix: string): Member[] {
  const members: Member[] = [];
  for (let at = trimmedStart(object, 0, object.length); object[at] === (members.length === 0 ? "{" : ",");) {
    const member = keyAt(object, trimmedStart(object, at + 1, object.length));
    if (!member) break;
    at = valueEnd(object, member.valueStart, object.length);
    members.push({ path: prefix + member.key, value: object.slice(member.valueStart, at) });
  }
  return members;
}

function tablesIn(members: readonly Member[], depth = 1): Member[] {
  return members.flatMap((member) => {
    if (/^\[\s*\{/.test(member.value)) return [member];
    return depth < DEEPEST ? tablesIn(membersOf(member.value, `${member.path}.`), depth + 1) : [];
  });
}

/** The path of the records, if the object can only be a wrapper. */
export function findRecordPath(object: string): string | undefined {
  const members = membersOf(object, "");
  const [table, other] = tablesIn(members);
  if (table === undefined || other !== undefined) return undefined;
  const isLong = table.value.split(/\},\s*\{/, MANY_OBJECTS).length === MANY_OBJECTS;
  return members.length === 1 || isLong || USUAL_KEY.test(table.path) ? table.path : undefined;
}

/** An object that has an array and none of the columns would be one row of nulls. */
export function wrapperFault(object: string, columns: readonly Column[]): Fault | undefined {
  const members = membersOf(object, "");
  const keys = members.map(({ path }) => path);
  const isRow = new ColumnNames(columns).assign(keys).size > 0 ||
    columns.some(({ headers }) => headers.some((name) => firstStep(name, keys)));
  const array = isRow ? undefined : tablesIn(members)[0] ?? members.find(({ value }) => value[0] === "[");
  if (array === undefined) return undefined;
  const path = quote(array.path);
  const message = `Expected JSON Lines or one array, got an object with an array under ${path}`;
  return stated("UNSUPPORTED_FORMAT", `${message}: set recordPath: ${path} to read that array`, {
    reason: "wrappedArray",
  });
}
