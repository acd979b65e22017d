/** The runtime's own Temporal. Only a runtime without one loads the polyfill. */
export const temporal: typeof Temporal = globalThis.Temporal ??
  (await import("temporal-polyfill")).Temporal as unknown as typeof Temporal;
