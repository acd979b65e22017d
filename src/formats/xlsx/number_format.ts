// A workbook stores dates, times and percentages as plain numbers. A cell's number format says which it is.

export interface NumberFormat {
  readonly kind: "number" | "percentage" | "date" | "time" | "datetime" | "duration";
  /** How many places it always shows, of the number or of the seconds. */
  readonly decimals: number;
  /** For a code such as `00000` or `000-0000`: the text before each of its digits, and after the last. */
  readonly mask?: readonly string[];
}

export const GENERAL: NumberFormat = { kind: "number", decimals: 0 };

/** Excel's own limit is 255. */
const LONGEST_CODE = 1024;
/** Quoted text, an escape, a space as wide as a character, a filler, something in brackets, or one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^[\]]*\]|./gs;
const ELAPSED = /^\[(?:h+|m+|s+)\]$/i;

export function parseFormat(code: string): NumberFormat {
  const tokens = firstSection(code.slice(0, LONGEST_CODE).replace(/general/gi, "").match(TOKEN) ?? []);
  const symbols = tokens.filter((token) => token.length === 1).join("").toLowerCase();
  const decimals = /\.(0+)/.exec(symbols)?.[1]?.length ?? 0;
  if (tokens.some((token) => ELAPSED.test(token))) return { kind: "duration", decimals };
  // Some writers leave a unit unquoted, as in `0.0 days`. A date has no digits but those of its seconds.
  if (!/[0#?]/.test(symbols.replace(/s\.0+/, "s"))) {
    const hasTime = /[hs]/.test(symbols);
    const hasDate = /[yd]|mmm/.test(symbols) || (!hasTime && /m/.test(symbols));
    if (hasDate || hasTime) return { kind: !hasTime ? "date" : hasDate ? "datetime" : "time", decimals };
  }
  if (symbols.includes("%")) return { kind: "percentage", decimals };
  if (/e[+-]/.test(symbols)) return GENERAL;
  const mask = /00/.test(symbols) && !/[.,#?]/.test(symbols) ? maskOf(tokens) : undefined;
  return mask === undefined ? { kind: "number", decimals } : { kind: "number", decimals, mask };
}

/** The sections after it are for negative numbers, zero and text. */
function firstSection(tokens: string[]): string[] {
  return tokens.includes(";") ? tokens.slice(0, tokens.indexOf(";")) : tokens;
}

function maskOf(tokens: readonly string[]): string[] {
  const mask = [""];
  for (const token of tokens) {
    if (token === "0") mask.push("");
    else if (token.length === 1) mask[mask.length - 1] += token;
    else if (token[0] === "\\") mask[mask.length - 1] += token.slice(1);
    else if (token[0] === '"') mask[mask.length - 1] += token.slice(1, -1);
  }
  return mask;
}

/** The formats that a workbook need not define, from ECMA-376 part 1, 18.8.30, with its East Asian and Thai ones. */
const BUILT_IN: readonly (readonly [code: string, ids: readonly number[]])[] = [
  ["0.00", [2, 4, 7, 8, 39, 40, 43, 44, 60, 62]],
  ["0%", [9, 67]],
  ["0.00%", [10, 68]],
  ["d/m/y", [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81]],
  ["h:mm:ss", [18, 19, 20, 21, 32, 33, 34, 35, 45, 75, 76, 78]],
  ["d/m/y h:mm", [22, 77]],
  ["[h]:mm:ss", [46, 79]],
  ["mm:ss.0", [47, 80]],
];

export function builtInFormat(id: number): NumberFormat {
  const code = BUILT_IN.find(([, ids]) => ids.includes(id))?.[0];
  return code === undefined ? GENERAL : parseFormat(code);
}
