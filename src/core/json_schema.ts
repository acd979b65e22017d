// How a step says what it is in JSON Schema. Each step carries its own statement, since `~standard.jsonSchema` has to
// work in a bundle that holds nothing but that step.
import { demand } from "./options.ts";

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** What a step takes or gives. Null stays apart from the other values until the end, since it skips every check. */
export interface Stated {
  /** The values other than null. */
  readonly schema: JsonSchema;
  readonly nullable?: boolean | undefined;
  /** Its key may be missing. */
  readonly optional?: boolean | undefined;
  /** The texts that count as null, if any do. The empty text is then one of them. */
  readonly nullTexts?: readonly string[] | undefined;
  /** The value, or something in it, is not what the JSON holds, so a later check is not about the JSON. */
  readonly converts?: "value" | "items" | undefined;
  /** Keywords that constrain nothing, such as `description`. */
  readonly notes?: JsonSchema | undefined;
}

export type Statement = (exporter: Exporter) => Stated;

/** The state of one export. */
export interface Exporter {
  /** Whether it describes what is given, and not what is taken. */
  readonly isOutput: boolean;
  readonly target: string;
  /** The keys that lead to the step in hand, as in `address.zip: `. */
  place: string;
  readonly root: Statement;
  /** What goes at the top of the document: the schemas that recursion refers to. */
  readonly top: Record<string, JsonSchema>;
  /** Notes that something cannot be stated, and gives what allows anything. */
  refuse(what: string): Stated;
}

/** The schema with one more keyword, which it may have already. */
export function merged(schema: JsonSchema, keyword: string, value: unknown): JsonSchema {
  const known = schema[keyword] ?? value;
  if (value === undefined) return schema;
  if (known === value) return { ...schema, [keyword]: value };
  const tighter = keyword.startsWith("min") ? Math.max : keyword.startsWith("max") && Math.min;
  if (tighter) return { ...schema, [keyword]: tighter(known as number, value as number) };
  return { ...schema, allOf: [...schema.allOf as JsonSchema[] ?? [], { [keyword]: value }] };
}

/** The whole schema of a step, null included. */
export function finished({ schema, nullable, nullTexts = [], notes }: Stated): JsonSchema {
  const { type } = schema;
  const numbers = nullTexts.map(Number).filter((number, at) => isFinite(number) && `${number}` === nullTexts[at]);
  const spellings = [
    ...type === undefined || type === "string" ? nullTexts : [],
    ...type === undefined || type === "number" || type === "integer" ? numbers : [],
  ];
  const checks = Object.keys(schema).filter((keyword) => keyword !== "type").length;
  if (nullable) {
    if (type === undefined && checks === 0) return { ...notes };
    const nulls = checks > 0 && spellings.length > 0 ? { enum: [...new Set([null, ...spellings])] } : { type: "null" };
    return { anyOf: [schema, nulls], ...notes };
  }
  const barred: unknown[] = spellings.filter((spelling) => spelling !== "");
  if (type === undefined && spellings.length > 0) barred.push(null, "");
  const mayBeBlank = type === "string" && spellings.length > 0 && !schema.format &&
    (schema.enum as unknown[])?.includes("") !== false;
  const filled = mayBeBlank ? merged(schema, "pattern", "\\S") : schema;
  return { ...barred.length > 0 ? merged(filled, "not", { enum: [...new Set(barred)] }) : filled, ...notes };
}

/** The options of an export, unchecked. */
interface Options {
  readonly io?: string | undefined;
  readonly target?: string | undefined;
  readonly unrepresentable?: unknown;
}

/** The document for a step. Throws one TypeError that names all that cannot be stated. */
export function exportJsonSchema(root: Statement, options: Options): JsonSchema {
  const { io, target = "draft-2020-12", unrepresentable } = options;
  const isDraft7 = target === "draft-07";
  demand(isDraft7 || target === "draft-2020-12", 'the target "draft-2020-12" or "draft-07"', target);
  const refused = new Set<string>();
  const exporter: Exporter = {
    isOutput: io === "output",
    target,
    place: "",
    root,
    top: {},
    refuse(what): Stated {
      refused.add(exporter.place + what);
      return { schema: {}, converts: "value" };
    },
  };
  const schema = finished(root(exporter));
  if (refused.size > 0 && unrepresentable !== "omit") {
    const opening = 'JSON Schema cannot state these, so pass unrepresentable: "omit" to leave them out:';
    throw new TypeError([opening, ...refused].join("\n- "));
  }
  // The copy shares nothing with the steps, and has no undefined in it.
  return JSON.parse(JSON.stringify({
    $schema: isDraft7 ? "http://json-schema.org/draft-07/schema#" : "https://json-schema.org/draft/2020-12/schema",
    ...schema,
    ...exporter.top,
  }));
}

/** The statements of steps that are plain functions, such as `parseInt`. */
export const statements: WeakMap<object, Statement> = /* @__PURE__ */ new WeakMap();

/** The statement of a step that has none. */
export function unstatable(name: string): Statement {
  return (exporter) => exporter.refuse(`the step "${name || "custom"}"`);
}
