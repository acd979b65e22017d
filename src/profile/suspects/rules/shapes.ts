// The shape of a column of codes, such as `AB-12`.
import { quote } from "../../../core/quote.ts";
import { isDigit } from "../../../core/text.ts";
import { type Rule, type Support, suspicion } from "./suspicion.ts";
import { commonest, type Counted, type Group, groupBy, isRare, totalOf } from "./values.ts";

export interface Shape extends Support {
  /** `9` is a digit, `A` a capital, `a` any other letter and `X` any of the three. `+` repeats the one before. */
  readonly mask: string;
  readonly example: string;
  readonly rule: Rule;
}

interface Mask extends Counted {
  readonly values: readonly Counted[];
}

const LONGEST_CODE = 48;
const LEAST_SHARE = 0.6;
const LEAST_DISTINCT = 5;
/** With more masks than this, a shape has parts of any length, and another mask is like one of them by chance. */
const MOST_LAYOUTS = 12;
const [CAPITAL, LETTER] = [/\p{Lu}/u, /[\p{L}\p{M}]/u];

export function maskOf(text: string): string {
  if (text.length > LONGEST_CODE) return "…";
  let mask = "";
  for (const sign of text) {
    if (sign >= "\x80") mask += CAPITAL.test(sign) ? "A" : LETTER.test(sign) ? "a" : sign;
    else if (sign >= "a") mask += sign <= "z" ? "a" : sign;
    else if (sign >= "A") mask += sign <= "Z" ? "A" : sign;
    else mask += sign >= "0" && sign <= "9" ? "9" : sign;
  }
  return mask;
}

const anyLengths = (mask: string): string => mask.replace(/([9AaX])\1*/g, "$1+");
const anyClasses = (mask: string): string => mask.replace(/[9Aa]/g, "X");
/** Ways to look at a mask, from the strictest. */
const VIEWS = [(mask: string) => mask, anyLengths, anyClasses, (mask: string) => anyLengths(anyClasses(mask))];
const withoutSigns = (mask: string): string => mask.replace(/[^9Aa]/g, "").toUpperCase();
const valuesOf = ({ values }: Group<string, Mask>): Counted[] => values.flatMap(({ values }) => values);

/** A short way to see that ASCII text has this mask of `X` and signs. Each UUID has a mask of its own. */
function hasLayout(text: string, layout: string): boolean {
  if (text.length !== layout.length) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at), lower = code | 0x20;
    const isAlphanumeric = isDigit(code) || lower >= 0x61 && lower <= 0x7a;
    if (layout[at] !== (isAlphanumeric ? "X" : text[at])) return false;
  }
  return true;
}

/** Whether so many of the values have the shape that it is no chance. Words have shapes by chance alone. */
function isCodeShape(usual: Group<string, Mask>): boolean {
  const { text: mask } = commonest(usual.values);
  const values = valuesOf(usual);
  // Several words with a number are a phrase, such as an address.
  if (mask.includes("aa") && mask.split(" ").length > 2 && usual.values.length > MOST_LAYOUTS) return false;
  if (mask.includes("9")) {
    return values.length >= LEAST_DISTINCT &&
      /[^X+]|XX/.test(anyClasses(usual.key).replace(/^X\+$/, usual.key === "X+" ? "" : "XX"));
  }
  return /^(?:A{2,5}|a{2,3})$/.test(usual.key) && values.length >= LEAST_DISTINCT;
}

/** Whether a mask that is not the usual one is a fault, and no second kind of code. */
function faultsAmong(
  usual: Group<string, Mask>,
  view: (mask: string) => string,
  masks: readonly Mask[],
): (mask: string) => boolean {
  const total = totalOf(masks);
  const counts = new Map(masks.map(({ text, count }) => [text, count]));
  const usualMasks = usual.values.length > MOST_LAYOUTS ? [] : usual.values.map(({ text }) => text);
  const [skeletons, layouts] = [new Set(usualMasks.map(withoutSigns)), new Set(usualMasks.map(anyClasses))];
  const has = (sign: string): boolean =>
    totalOf(usual.values.filter(({ text }) => text.includes(sign))) > 0.01 * usual.count;
  const [hasDigits, hasSmall, hasCapitals] = [has("9"), has("a"), has("A")];
  const top = commonest(usual.values).text;
  // Without padding, a counter in a code may have any length.
  const hasFixedDigits = top.match(/9+/g)?.length !== 1 || valuesOf(usual).some(({ text }) => /(?<!\d)0\d/.test(text));
  const isNearlyAll = isRare(total - usual.count, total, 0.01, 12);

  return (mask) => {
    if (view(mask) === usual.key) return false;
    const count = counts.get(mask) ?? 0;
    // Names in mixed case have capitals anywhere, as McKay does.
    const isOtherName = hasSmall && hasCapitals && mask.includes("A") && mask.includes("a") &&
      layouts.has(anyClasses(mask));
    if (skeletons.has(withoutSigns(mask)) && !isOtherName) {
      if (hasDigits || mask.length !== top.length || count < 0.35 * total) return true;
    }
    if (!hasSmall && mask.includes("a")) {
      const isSlip = mask.length === top.length || hasDigits && !/aa/.test(mask) ||
        view(mask.toUpperCase()) === usual.key;
      if (isSlip || usual.count > 0.9 * total) return true;
    }
    if (anyLengths(mask) === anyLengths(top) && hasDigits && mask.replaceAll("9", "") === top.replaceAll("9", "")) {
      return hasFixedDigits && (isNearlyAll || usual.count > 0.85 * total && isRare(count, total, 0.02));
    }
    // Letters and digits take turns in many codes.
    if (layouts.has(anyClasses(mask))) return isRare(total - usual.count, total, 0.001, 30);
    return isNearlyAll;
  };
}

export function learnShape(values: readonly Counted[]): Shape | undefined {
  const total = totalOf(values);
  const masks = groupBy(values, ({ text }) => maskOf(text)).map(({ key, count, values }) => ({
    text: key,
    count,
    values,
  }));
  const shapes = VIEWS.flatMap((view) => {
    const [usual] = groupBy(masks, ({ text }) => view(text));
    if (usual === undefined || usual.count < LEAST_SHARE * total || !isCodeShape(usual)) return [];
    const example = commonest(valuesOf(usual)).text;
    const support = { matching: usual.count, total };
    const odd = suspicion("UNUSUAL_FORMAT", "has another shape", support, `values are shaped like ${quote(example)}`, {
      example,
    });
    return { ...support, mask: usual.key, example, odd, view, isFault: faultsAmong(usual, view, masks) };
  });
  if (shapes.length === 0) return undefined;
  const verdicts = new Map(masks.map(({ text }) => [text, shapes.find(({ isFault }) => isFault(text))?.odd]));
  const layout = shapes[0]!.view === anyClasses ? shapes[0]!.mask : undefined;
  const rule: Rule = (text) => {
    if (layout !== undefined && hasLayout(text, layout)) return undefined;
    const mask = maskOf(text);
    return verdicts.has(mask) ? verdicts.get(mask) : shapes.find(({ isFault }) => isFault(mask))?.odd;
  };
  const { mask, example, matching } =
    shapes.find(({ view, mask }) => masks.every(({ text }) => view(text) === mask || verdicts.get(text))) ??
      shapes.at(-1)!;
  return { mask, example, matching, total, rule };
}
