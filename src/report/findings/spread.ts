/** Where in a file the rejected rows are. */
export interface Spread {
  readonly linesPerBar: number;
  readonly lastLine: number;
  /** The rejected rows in each stretch of lines, from line 1 on. */
  readonly bars: readonly number[];
}

const MOST_BUCKETS = 1000;
const MOST_BARS = 100;

/** Counts by line in fixed memory, without knowing how long the file is. */
export class SpreadCounter {
  #linesPerBucket = 1;
  #buckets: number[] = new Array(MOST_BUCKETS).fill(0);

  add(line: number): void {
    this.#reach(line);
    this.#buckets[Math.floor((line - 1) / this.#linesPerBucket)]!++;
  }

  spread(lastLine: number): Spread {
    this.#reach(lastLine);
    const used = Math.ceil(lastLine / this.#linesPerBucket);
    const bucketsPerBar = [1, 2, 5, 10].find((size) => used <= size * MOST_BARS)!;
    const bars = merged(this.#buckets, bucketsPerBar, Math.ceil(used / bucketsPerBar));
    return { linesPerBar: bucketsPerBar * this.#linesPerBucket, lastLine, bars };
  }

  #reach(line: number): void {
    for (; line > MOST_BUCKETS * this.#linesPerBucket; this.#linesPerBucket *= 10) {
      this.#buckets = merged(this.#buckets, 10, MOST_BUCKETS);
    }
  }
}

function merged(counts: readonly number[], size: number, length: number): number[] {
  return Array.from({ length }, (_, at) => counts.slice(at * size, (at + 1) * size).reduce((a, b) => a + b, 0));
}
