/** A TextDecoder for any label. Bun's types list only some of the labels that it takes. */
export function textDecoder(label: string | undefined, options?: { fatal: boolean; ignoreBOM: boolean }): TextDecoder {
  return new TextDecoder(label as "utf-8" | undefined, options);
}
