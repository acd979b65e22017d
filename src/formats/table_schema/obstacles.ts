/** Collects all that cannot be carried over, so that one error can name it all. */
export class Obstacles {
  readonly #found: { place: string; reason: string }[] = [];

  add(place: string, reason: string): void {
    this.#found.push({ place, reason });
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

  reasons(): string[] {
    return this.#found.map(({ reason }) => reason);
  }

  throwIfAny(opening: string): void {
    const lines = this.#found.map(({ place, reason }) => `${place}: ${reason}`);
    if (lines.length > 0) throw new TypeError([`${opening}:`, ...lines].join("\n- "));
  }
}

export function refuse(reason: string): never {
  throw new TypeError(reason);
}
