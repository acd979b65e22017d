/** Seeded draws, so that every run makes the same files. */
export function draws(seed) {
  let state = seed;
  function below(limit) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  }
  return {
    below,
    pick: (items) => items[below(items.length)],
    digits: (count) => String(below(10 ** count)).padStart(count, "0"),
    letters: (count) =>
      Array.from({ length: count }, () => String.fromCharCode(65 + below(26)))
        .join(""),
  };
}
