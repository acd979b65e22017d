import type { FieldDefinition } from "../../builders/field.ts";
import { Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { listOf } from "../../validators/membership.ts";
import { KeyStore, NO_LINE } from "../keys/key_store.ts";

/** An iterator can be read only once, but may serve many files. */
const drained = new WeakMap<object, unknown[]>();

/** The keys that some columns may refer to. */
export function referenceStore(references: Iterable<unknown>, fields: readonly FieldDefinition[]): KeyStore {
  if ("next" in references && !drained.has(references)) drained.set(references, listOf(references));
  const width = fields.length;
  const parsers = fields.map(keyParser);
  const store = new KeyStore();
  for (const reference of drained.get(references) ?? references) {
    const parts = Array.isArray(reference) && (width > 1 || reference.length === 1) ? reference : [reference];
    demand(parts.length === width, `each reference to be an array of ${width} values`, reference);
    store.findValues(parts.map((part, index) => parsers[index]!(part)), NO_LINE);
  }
  return store;
}

/** Text stands for the value that it spells, as in `valueSet`, unless a conversion has left the type unknown. */
export function keyParser({ type, steps }: FieldDefinition): (given: unknown) => unknown {
  if (steps.some(({ kind }) => kind === "conversion")) return (given) => given;
  const canonical = type.canonical?.() ?? type;
  return (given) => {
    if (typeof given !== "string") return given;
    let value = canonical.read(given, 0, given.length);
    if (Fault.is(value)) value = type.read(given, 0, given.length);
    return Fault.is(value) ? given : value;
  };
}
