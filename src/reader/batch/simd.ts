import { BLOCK_LENGTH, MOST_BYTES_PER_UNIT } from "./block.ts";
import { type FindSeparators, findSeparators } from "./separators.ts";
import { SEPARATORS_WASM } from "./separators_wasm.ts";

const STRIDE = 64;
const PADDING = 0xfe;
const PAGE = 65_536;

interface Exports {
  readonly memory: WebAssembly.Memory;
  findSeparators(at: number, end: number, delimiter: number, quote: number, places: number, events: number): number;
}

let finder: FindSeparators | undefined;

/** `findSeparators` on WebAssembly SIMD, or the plain one where that is missing or forbidden. */
export function fastestFinder(): FindSeparators {
  try {
    return finder ??= simdFinder();
  } catch {
    // Each try would report another violation of the Content Security Policy.
    return finder = findSeparators;
  }
}

/** It keeps nothing between calls, so one instance serves every run. */
export function simdFinder(): FindSeparators {
  const code = Uint8Array.from(atob(SEPARATORS_WASM), (character) => character.charCodeAt(0));
  const wasm = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Exports;
  const room = MOST_BYTES_PER_UNIT * BLOCK_LENGTH + 2 * STRIDE;
  const [placesAt, eventsAt] = [room, 5 * room];
  wasm.memory.grow(Math.ceil(9 * room / PAGE));
  const input = new Uint8Array(wasm.memory.buffer, 0, room);
  const foundPlaces = new Int32Array(wasm.memory.buffer, placesAt, room);
  const foundEvents = new Int32Array(wasm.memory.buffer, eventsAt, room);

  return (bytes, delimiter, quote, places, events) => {
    input.set(bytes);
    input.fill(PADDING, bytes.length, bytes.length + STRIDE);
    const eventCount = wasm.findSeparators(0, bytes.length, delimiter, quote, placesAt, eventsAt);
    if (eventCount === 0) return 0;
    events.set(foundEvents.subarray(0, eventCount));
    places.set(foundPlaces.subarray(0, (foundEvents[eventCount - 1]! >> 2) + 1));
    return eventCount;
  };
}
