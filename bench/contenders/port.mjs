const INPUTS = 1000;
const ROUND_MILLISECONDS = 200;

const TEXTS = {
  valid: (index) => String(1 + index * 65),
  invalid: (index) => index % 2 === 0 ? String(70_000 + index) : `http${index}`,
};

/** Nanoseconds for one port number from text, after a round to warm up. `kind` is "valid" or "invalid". */
export async function run(kind, _, validator) {
  const parse = (await import(`../validators/${validator}.mjs`)).portParser();
  const texts = Array.from(
    { length: INPUTS },
    (_, index) => TEXTS[kind](index),
  );
  const expectedSum = kind === "valid" ? texts.reduce((sum, text) => sum + Number(text), 0) : 0;

  function pass() {
    let sum = 0;
    for (let index = 0; index < texts.length; index++) {
      sum += parse(texts[index]);
    }
    if (sum !== expectedSum) {
      throw new Error(
        `Expected ports that add up to ${expectedSum}, got ${sum}`,
      );
    }
  }

  function round() {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < ROUND_MILLISECONDS; calls += INPUTS) {
      pass();
    }
    return (performance.now() - start) * 1e6 / calls;
  }

  round();
  return { time: round() };
}
