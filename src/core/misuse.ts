/** A fault of the program and not of the data, so it is never turned into an issue. */
export class StepMisuse extends TypeError {}

export function cannotWait(): StepMisuse {
  return new StepMisuse("Expected a synchronous step, got an async one: use bindAsync, or a Schema's validateAsync");
}

/** Throws if a callback that has to answer at once was async, since a promise would pass for a value. */
export function refusePromise(result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw cannotWait();
}

/** Throws unless what a step returned is a Maybe. One from another copy of the package counts. */
export function demandMaybe(result: unknown): void {
  const { ok, issues = [] } = Object(result) as { ok?: unknown; issues?: unknown[] };
  if (ok === true || ok === false && issues?.length > 0) return;
  refusePromise(result);
  const hint = typeof result === "function"
    ? "it gave a function, so call it first to get the step"
    : "wrap its result in success() or failure()";
  throw new StepMisuse(`Expected a step to return a Maybe: ${hint}`);
}
