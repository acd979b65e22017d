/** Collects all that cannot be carried over, so that one error can name it all. */
export class Obstacles {
  readonly #found: string[] = [];

  add(place: string, reason: string): void {
    this.#found.push(`${place}: ${reason}`);
  }

  /** Gives what the work gives, or undefined once its TypeError is noted. */
  attempt<T>(place: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      this.add(place, error.message);
      return undefined;
    }
  }

  throwIfAny(opening: string): void {
    if (this.#found.length > 0) throw new TypeError([`${opening}:`, ...this.#found].join("\n- "));
  }
}

export function refuse(reason: string): never {
  throw new TypeError(reason);
}
