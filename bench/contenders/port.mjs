const INPUTS = 2000;
const ROUND_MILLISECONDS = 200;

const TEXTS = {
  valid: (index) => 1 + index * 32,
  invalid: (index) => index % 2 === 0 ? 70_000 + index : `http${index}`,
};

/** Nanoseconds for one port number from text, after a round to warm up. `kind` is "valid" or "invalid". */
export async function run(kind, _, validator) {
  const parse = (await import(`../validators/${validator}.mjs`)).portParser();
  const inputs = Array.from({ length: INPUTS }, (_, index) => TEXTS[kind](index));
  const expectedSum = kind === "valid" ? inputs.reduce((sum, port) => sum + port) : 0;
  const bytes = new TextEncoder().encode(inputs.join(" "));

  function pass(texts) {
    let sum = 0;
    for (let index = 0; index < texts.length; index++) sum += parse(texts[index]);
    if (sum !== expectedSum) throw new Error(`Expected ports that add up to ${expectedSum}, got ${sum}`);
  }

  function round() {
    let time = 0;
    let calls = 0;
    for (; time < ROUND_MILLISECONDS; calls += INPUTS) {
      // Each string is new, since V8 keeps the result of `Number` in a string that it has converted before.
      const texts = new TextDecoder().decode(bytes).split(" ");
      const start = performance.now();
      pass(texts);
      time += performance.now() - start;
    }
    return time * 1e6 / calls;
  }

  round();
  return { time: round() };
}
