import type { SchemaTree } from "hyparquet";
import { isListLike, isMapLike } from "hyparquet/src/schema.js";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { adoptLeaf, type ToCell } from "./leaf_cells.ts";

type Convert = (value: unknown) => unknown;

export const isFlat = ({ children, element }: SchemaTree): boolean =>
  children.length === 0 && element.repetition_type !== "REPEATED";

/** How a column's values become cells, or undefined if they are cells already. It changes the schema's elements. */
export function adoptColumn(column: SchemaTree): ToCell | undefined {
  if (isFlat(column)) return adoptLeaf(column.element);
  const convert = nested(column);
  return (value) => {
    try {
      return convert(value);
    } catch (error) {
      if (TypedCell.is(error)) return error;
      throw error;
    }
  };
}

/** Lists, maps and structs are arrays and objects, as in JSON. It throws a value's error, which is the whole cell's. */
function nested(node: SchemaTree): Convert {
  const convert = nodeConverter(node);
  const each: Convert = (value) =>
    value === null || value === undefined ? null : Array.isArray(value) ? value.map(each) : convert(value);
  return each;
}

function nodeConverter(node: SchemaTree): Convert {
  const { element, children } = node;
  const [first] = children;
  if (first === undefined) {
    const toCell = adoptLeaf(element);
    return (value) => plain(toCell ? toCell(value as never) : value);
  }
  if (element.logical_type?.type === "VARIANT") return (value) => value;
  if (isListLike(node)) return nested(first.children[0] ?? first);
  if (isMapLike(node)) {
    const convert = nested(first.children[1]!);
    return (map) => mapValues(map, (_, value) => convert(value));
  }
  const fields = new Map(children.map((child) => [child.element.name, nested(child)]));
  return (struct) => mapValues(struct, (name, value) => fields.get(name)!(value));
}

function mapValues(object: unknown, convert: (key: string, value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object as object).map(([key, value]) => [key, convert(key, value)]));
}

function plain(cell: unknown): unknown {
  if (!TypedCell.is(cell)) return cell;
  if (cell.kind === "error") throw cell;
  return cell.text;
}
