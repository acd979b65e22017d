/**
 * Names a source's method that is like its async iterator, but whose chunks are good only until the next one is asked
 * for. A run needs no more than that, and fresh buffers are costly. The symbol is registered, so that
 * a source from another copy of the package has it too.
 */
export const BORROWED_CHUNKS: symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/lentChunks");
