// What a column of an untouched table holds, told without Tamis. It decides which faults can be planted there.

const share = (cells, test) => cells.filter(test).length / cells.length;

export function countsOf(cells) {
  const counts = new Map();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return counts;
}

/** The rows, by value of `from`, if it implies `to` without exception and many values have several rows. */
function impliedGroups(rows, from, to) {
  const implied = new Map();
  for (const row of rows) {
    if (row[from] === "") continue;
    if ((implied.get(row[from]) ?? row[to]) !== row[to]) return undefined;
    implied.set(row[from], row[to]);
  }
  const counts = countsOf(rows.map((row) => row[from]));
  const large = [...implied].filter(([value]) => counts.get(value) >= 5);
  return new Set(large.map(([, value]) => value)).size >= 5 ? { from, counts } : undefined;
}

export function describeColumns({ header, rows }) {
  const columns = header.map((name, slot) => {
    const filled = rows.map((row) => row[slot]).filter((cell) => cell !== "");
    const counts = countsOf(filled);
    const isNumber = share(filled, (cell) => /^-?\d+(\.\d+)?(e-?\d+)?$/i.test(cell)) === 1;
    const isDate = share(filled, (cell) => /^\d{4}([-/])\d\d\1\d\d/.test(cell)) === 1;
    const masks = countsOf(filled.map((cell) => cell.replace(/[A-Z]/g, "A").replace(/\d/g, "9")));
    const isPadded = isNumber && masks.size === 1 && filled.some((cell) => /^0\d/.test(cell));
    const isUnique = counts.size === rows.length;
    const isId = isUnique && /(?:^|[_ ])id$|code$|^ident$|^iata$/i.test(name);
    return {
      slot,
      counts,
      values: [...counts.keys()],
      isFull: filled.length === rows.length,
      isNumber,
      isDate,
      isPadded,
      isId,
      isAmount: isNumber && !isPadded && !/id$|code$|zip/i.test(name) && counts.size >= 20,
      isWords: share(filled, (cell) => /^\D*\p{L}{2}\D*$/u.test(cell)) > 0.95,
      isCode: !isNumber && !isDate && counts.size >= 10 && Math.max(0, ...masks.values()) > 0.95 * filled.length,
      hasUniqueRows: isUnique,
    };
  });
  for (const column of columns) {
    column.cause = columns.filter((other) => other !== column && !other.isAmount && !other.isDate)
      .map((other) => impliedGroups(rows, other.slot, column.slot)).find(Boolean);
  }
  return columns;
}
