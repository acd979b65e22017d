export async function run(_, __, name) {
  const start = performance.now();
  await import(name);
  return { time: performance.now() - start };
}
