/** Row numbers, at one bit each. */
export class RowSet {
  #bits = new Uint8Array();

  add(row: number): void {
    const index = Math.floor(row / 8);
    if (index >= this.#bits.length) {
      const larger = new Uint8Array(2 * index + 1);
      larger.set(this.#bits);
      this.#bits = larger;
    }
    this.#bits[index]! |= 1 << row % 8;
  }

  has(row: number): boolean {
    return ((this.#bits[Math.floor(row / 8)] ?? 0) & 1 << row % 8) !== 0;
  }
}
