// The faults that are planted. `fits` says in which columns one is a fault that a reader could know, and `spoil` gives
// the spoiled cell, or nothing where this cell does not lend itself.

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const FEW = [0, 0.002, 0.01];
const SOME = [...FEW, 0.05];
const MANY = [...SOME, 0.2];

const isTyped = (column) => column.isNumber || column.isDate;
const isFrequent = (cell, { counts }) => counts.get(cell) >= 5;
const hasFrequent = (column) => column.isWords && column.values.some((cell) => isFrequent(cell, column));
const extreme = ({ values }) => values.reduce((most, cell) => Math.max(most, Math.abs(cell)), 1);

function mistyped(cell, { below, pick }) {
  const at = below(cell.length);
  const [before, letter, after] = [cell.slice(0, at), pick(LETTERS), cell.slice(at + 1)];
  return pick([
    before + letter + after,
    before + after,
    before + letter + cell[at] + after,
    before + after.slice(0, 1) + cell[at] + after.slice(1),
  ]);
}

/** One character gives way to a letter. */
function withLetter(cell, { below, pick }) {
  const at = below(cell.length);
  const letter = pick(LETTERS);
  return cell.slice(0, at) + (/[a-z]/.test(cell) ? letter : pick([letter, letter.toUpperCase()])) + cell.slice(at + 1);
}

/** A rate of 0 is one cell. A fault that is told by its rarity, as a blank is, has only the lower rates. */
export const FAULTS = {
  "letter in a number": {
    rates: MANY,
    fits: (column) => column.isNumber,
    spoil: (cell, _, draw) => draw.pick([cell.replace(/[01]/, (digit) => "Ol"[digit]), withLetter(cell, draw)]),
  },
  "unit on a number": {
    rates: MANY,
    fits: (column) => column.isAmount,
    spoil: (cell, _, { pick }) => pick([`${cell} kg`, `${cell}%`, `$${cell}`, `${cell} oz.`]),
  },
  "decimal comma": {
    rates: MANY,
    fits: (column) => column.isAmount,
    spoil: (cell) => cell.includes(".") && cell.replace(".", ","),
  },
  "impossible date": {
    rates: MANY,
    fits: (column) => column.isDate,
    spoil: (cell, _, { pick }) => cell.replace(/(.)\d\d\1\d\d/, pick(["$102$130", "$113$101", "$104$131"])),
  },
  "other date format": {
    rates: MANY,
    fits: (column) => column.isDate,
    spoil: (cell, _, { pick }) => cell.replace(/^(\d{4}).(\d\d).(\d\d)/, pick(["$2/$3/$1", "$3.$2.$1"])),
  },
  "other shape": {
    rates: MANY,
    fits: (column) => column.isCode,
    spoil: (cell, _, { pick }) => pick([cell.toLowerCase(), cell.replace(/[-_ ]/, ""), `${cell[0]}-${cell.slice(1)}`]),
  },
  "typo": {
    rates: MANY,
    fits: hasFrequent,
    spoil: (cell, column, draw) => cell.length >= 3 && isFrequent(cell, column) && mistyped(cell, draw),
  },
  "other case": {
    rates: MANY,
    fits: hasFrequent,
    spoil: (cell, column, { pick }) => isFrequent(cell, column) && pick([cell.toLowerCase(), cell.toUpperCase()]),
  },
  "placeholder": {
    rates: MANY,
    fits: (column) => column.isFull,
    spoil: (_, column, { pick }) =>
      pick([
        "N/A",
        "null",
        "NULL",
        "NaN",
        "?",
        "n/a",
        "--",
        "missing",
        ...isTyped(column) ? ["unknown", "no info"] : [],
      ]),
  },
  "blank": { rates: FEW, fits: (column) => column.isFull, spoil: () => "" },
  "stand-in": {
    rates: MANY,
    fits: (column) =>
      column.isDate || column.isAmount && (extreme(column) < 300 || column.values.every((cell) => cell >= 0)),
    spoil: (cell, column, { pick }) =>
      column.isDate
        ? cell.replace(/^\d{4}(.)\d\d.\d\d/, pick(["1900$101$101", "9999$112$131"]))
        : pick(["-999", "-9999", ...extreme(column) < 300 ? ["9999"] : []]),
  },
  "outlier": {
    rates: FEW,
    fits: (column) => column.isDate || column.isAmount,
    spoil: (cell, column, { below }) =>
      column.isDate
        ? `2${2 + below(7)}${cell.slice(2)}`
        : String(Math.round(extreme(column) * 20 * 1.04 ** below(100))),
  },
  "mojibake": {
    rates: MANY,
    fits: (column) => column.isWords,
    spoil: (cell) => new TextDecoder("windows-1252").decode(new TextEncoder().encode(cell.replace("e", "é"))),
  },
  "shortened id": {
    rates: SOME,
    fits: (column) => column.isId && column.isNumber,
    spoil: (_, __, { digits }) => `5.${digits(2)}E+12`,
  },
  "lost zeros": { rates: SOME, fits: (column) => column.isPadded, spoil: (cell) => String(Number(cell)) },
  "formula error": {
    rates: MANY,
    fits: () => true,
    spoil: (_, __, { pick }) => pick(["#REF!", "#DIV/0!", "#VALUE!"]),
  },
  "serial among dates": {
    rates: MANY,
    fits: (column) => column.isDate,
    spoil: (cell) => String(Math.round(Date.parse(cell.slice(0, 10).replaceAll("/", "-")) / 864e5) + 25569),
  },
  "neighbour's cell": {
    rates: SOME,
    fits: (column, columns) => {
      const next = columns[column.slot + 1];
      return next && (isTyped(column) ? next.isWords : column.isWords && isTyped(next));
    },
    spoil: (_, column, __, row) => row[column.slot + 1] || undefined,
  },
  "repeated id": {
    rates: FEW,
    fits: (column) => column.isId,
    spoil: (_, { values }, { below }, __, index) => index > 0 && values[below(index)],
  },
  "broken dependency": {
    rates: [...SOME, 0.2, 0.3],
    fits: (column) => column.cause !== undefined,
    spoil: (_, { cause, values }, { pick }, row) => cause.counts.get(row[cause.from]) >= 5 && pick(values),
  },
};

/** Each cell gets one of the kinds that may be many, and together they fill a third of the column. */
FAULTS["several kinds"] = {
  rates: [0.1, 0.33],
  fits: (column) => isTyped(column) || hasFrequent(column),
  spoil(cell, column, draw, ...rest) {
    const kinds = Object.values(FAULTS).filter(({ rates, fits }) => rates === MANY && fits(column));
    return draw.pick(kinds).spoil(cell, column, draw, ...rest);
  },
};

const isDisjoint = (one, other) => one.values.every((cell) => !other.counts.has(cell));
const differ = (one, other) =>
  isTyped(one)
    ? other.isWords
    : one.isWords && isTyped(other) || hasFrequent(one) && hasFrequent(other) && isDisjoint(one, other);

/** These spoil several columns. `plan` gives functions from a row to a spoiled one, and each gets its share of the rows. */
export const TABLE_FAULTS = {
  "swapped cells": {
    rates: MANY,
    plan(columns, { pick }) {
      const fitting = columns.slice(1).filter((column) => differ(columns[column.slot - 1], column));
      const slot = fitting.length > 0 && pick(fitting).slot;
      return slot
        ? [(row) => row[slot] && row[slot - 1] ? row.with(slot, row[slot - 1]).with(slot - 1, row[slot]) : row]
        : [];
    },
  },
  "typos in every column": {
    rates: [0.01, 0.03, 0.1],
    plan: (columns, draw) =>
      columns.filter((column) => column.values.some((cell) => isFrequent(cell, column))).map((column) => (row) => {
        const cell = row[column.slot];
        return cell.length > 1 && isFrequent(cell, column) ? row.with(column.slot, withLetter(cell, draw)) : row;
      }),
  },
};

/** These add a row, which `make` gives from the rows above it. */
export const ROW_FAULTS = {
  "repeated header": { rates: [0, 0.002], fits: () => true, make: ({ header }) => header },
  "repeated row": {
    rates: FEW,
    fits: ({ rows }) => new Set(rows.map(String)).size === rows.length,
    make: (_, above, { pick }) => pick(above),
  },
};
