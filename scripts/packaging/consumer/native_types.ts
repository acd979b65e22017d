// Passes by compiling: where the project has a global Temporal, dates have its types.
import type { Order } from "./types.ts";

export const toNative = (date: Order["placed"]): Temporal.PlainDate => date;
export const fromNative = (date: Temporal.PlainDate): Order["placed"] => date;
