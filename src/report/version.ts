/** `npm version` sets this. */
export const VERSION = "0.2.0";
