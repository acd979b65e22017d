// The code of one column. Each function gives the lines of an expression that stands between two texts, at a depth.
import { callOf, isRequired, type MethodCall } from "./column_call.ts";
import { commented } from "./column_comments.ts";
import type { ColumnProfile } from "./results.ts";
import { fits, indented, key, literal, memberLines } from "./source_text.ts";

type Code = (before: string, after: string, depth: number) => string[];

/** The names that the column's code uses. */
export function importsOf(column: ColumnProfile): string[] {
  const { fields, items } = column.rules ?? {};
  if (items) return ["types", ...importsOf(items)];
  if (fields) return ["Schema", ...isRequired(column) ? [] : ["types"], ...fields.flatMap(importsOf)];
  return [callOf(column).builder];
}

export function property(column: ColumnProfile, depth: number): string[] {
  // As a plain key, it would set the object's prototype.
  const name = column.name === "__proto__" ? '["__proto__"]:' : `${key(column.name)}:`;
  const code = codeOf(column);
  const lines = code(`${name} `, ",", depth);
  return fits(lines[0]!, depth) ? lines : [name, ...indented(code("", ",", depth + 1))];
}

export function pair(column: ColumnProfile): string[] {
  const name = `${literal(column.name)},`;
  const code = codeOf(column);
  const lines = code(`[${name} `, "],", 1);
  return lines.length === 1 && fits(lines[0]!, 1) ? lines : ["[", ...indented([name, ...code("", ",", 2)]), "],"];
}

function codeOf(column: ColumnProfile): Code {
  const { fields, items, maxLength } = column.rules ?? {};
  const nested = items
    ? wrapped(column.type === "array" ? "types.array" : "types.record", codeOf(items), maxLength)
    : fields && schemaCode(fields);
  if (nested === undefined) return builderCode(column);
  return isRequired(column) ? nested : wrapped("types.optional", nested);
}

function schemaCode(fields: readonly ColumnProfile[]): Code {
  return (before, after, depth) => [
    `${before}Schema({`,
    ...indented(fields.flatMap((field) => commented(property(field, depth + 1), field, depth + 1))),
    `})${after}`,
  ];
}

/** A call with the code as its first argument. */
function wrapped(name: string, inner: Code, maxLength?: number): Code {
  const options = maxLength === undefined ? [] : [literal({ maxLength })];
  return (before, after, depth) => {
    const lines = inner("", ",", depth + 1);
    const line = `${before}${name}(${[lines[0]!.slice(0, -1), ...options].join(", ")})${after}`;
    if (lines.length === 1 && fits(line, depth)) return [line];
    const opening = `${before}${name}(${lines[0]}`;
    if (lines[0] === "Schema({" && options.length === 0 && fits(opening, depth)) {
      return inner(`${before}${name}(`, `)${after}`, depth);
    }
    return [`${before}${name}(`, ...indented([...lines, ...options.map((text) => `${text},`)]), `)${after}`];
  };
}

const methodText = ([name, argument]: MethodCall): string => `.${name}(${argument ? literal(argument) : ""})`;

function methodLines(method: MethodCall, after: string, depth: number): string[] {
  const [name, argument] = method;
  const line = methodText(method) + after;
  if (argument === undefined || fits(line, depth)) return [line];
  return argument instanceof RegExp
    ? [`.${name}(`, `  ${literal(argument)},`, `)${after}`]
    : [`.${name}([`, ...indented(argument.map((value) => `${literal(value)},`)), `])${after}`];
}

function builderCode(column: ColumnProfile): Code {
  const { builder, options, methods } = callOf(column);
  const hasOptions = Object.keys(options).length > 0;
  const call: Code = (before, after, depth) => {
    const opening = `${before}${builder}(`;
    const line = `${opening}${hasOptions ? literal(options) : ""})${after}`;
    if (!hasOptions || fits(line, depth)) return [line];
    if (fits(`${opening}{`, depth)) return [`${opening}{`, ...memberLines(options, depth), `})${after}`];
    const argument = `${literal(options)},`;
    const lines = fits(argument, depth + 1) ? [argument] : ["{", ...memberLines(options, depth + 1), "},"];
    return [opening, ...indented(lines), `)${after}`];
  };
  return (before, after, depth) => {
    const lines = call(before, methods.map(methodText).join("") + after, depth);
    const isShort = hasOptions && methods.length === 1 && methods[0]![1] === undefined;
    if (methods.length === 0 || isShort || lines.length === 1 && fits(lines[0]!, depth)) return lines;
    const chain = methods.flatMap((method, at) =>
      methodLines(method, at === methods.length - 1 ? after : "", depth + 1)
    );
    return [...call(before, "", depth), ...indented(chain)];
  };
}
