// A descriptor may have properties of its own, so an unknown one is no error. But one that its author took for a check
// must not be passed over in silence.
import { quote, quoteList } from "../../core/quote.ts";
import { didYouMean } from "../../core/suggest.ts";
import { isObject, type Properties } from "./descriptor.ts";

const OF_SCHEMA = ["fields", "fieldsMatch", "missingValues", "primaryKey", "uniqueKeys", "foreignKeys"];
const OF_FIELD = ["type", "format", "constraints", "categories", "categoriesOrdered", "missingValues", "arrayItem"];
const OF_TYPE = ["trueValues", "falseValues", "decimalChar", "groupChar", "bareNumber", "itemType", "delimiter"];

/** Each is a word of a name such as `custom_checks`, `maxItems` or `allowedValues`. */
const CHECKING_WORDS = /* @__PURE__ */ new Set([
  ...["check", "constraint", "rule", "valid", "validate", "validation", "validator", "assert", "assertion"],
  ...["required", "mandatory", "nullable", "null", "unique", "key", "primarykey", "foreign", "warning"],
  ...["enum", "allowed", "choice", "pattern", "regex", "regexp", "min", "max", "minimum", "maximum", "length"],
]);

function looksLikeCheck(name: string, known: readonly string[]): boolean {
  const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z]/);
  return name === "jsonSchema" || words.some((word) => CHECKING_WORDS.has(word.replace(/s$/, ""))) ||
    didYouMean(name, known.filter(({ length }) => length > "format".length)) !== undefined;
}

/** `required: false` and `checks: []` ask for nothing. `nullable: false` does. */
function asksForSomething(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value !== /^nullable$/i.test(name);
  return value !== null && value !== "" && (typeof value !== "object" || Object.keys(value).length > 0);
}

function strayChecks(properties: Properties, known: readonly string[]): string[] {
  return Object.keys(properties).filter((name) =>
    !known.includes(name) && asksForSomething(name, properties[name]) && looksLikeCheck(name, known)
  );
}

/** Collects the properties that look like checks and are not applied, and words one note for each. */
export class Unapplied {
  readonly #fields = new Map<string, string[]>();
  readonly #ofSchema: string[];

  constructor(schema: Properties) {
    this.#ofSchema = strayChecks(schema, OF_SCHEMA).map((name) =>
      `Did not apply the schema's ${stray(name, OF_SCHEMA)}`
    );
  }

  /** `what` is the property's quoted name, and the reason. */
  add(field: string, what: string): void {
    const fields = this.#fields.get(what) ?? [];
    this.#fields.set(what, fields);
    fields.push(field);
  }

  search(field: string, descriptor: Properties): void {
    const known = [...OF_FIELD, ...OF_TYPE];
    for (const name of strayChecks(descriptor, known)) this.add(field, stray(name, known));
    if (isObject(descriptor.arrayItem) && descriptor.type !== "array") {
      this.add(field, '"arrayItem": it needs the type "array"');
    }
  }

  notes(): string[] {
    const ofFields = [...this.#fields].map(([what, fields]) => `In ${quoteList(fields, "and")}, did not apply ${what}`);
    return [...this.#ofSchema, ...ofFields];
  }
}

const CONSTRAINT = /^(?:required|unique|enum|pattern|m(?:in|ax)(?:imum|Length)|exclusiveM(?:in|ax)imum)$/;

function stray(name: string, known: readonly string[]): string {
  if (CONSTRAINT.test(name)) return `${quote(name)}: it belongs inside a field's "constraints"`;
  // `weakPrimaryKey` is no slip.
  const meant = didYouMean(name, known.filter(({ length }) => Math.abs(length - name.length) <= 2));
  return `${quote(name)}: ${meant ? `did you mean ${quote(meant)}?` : "the specification has no such property"}`;
}
