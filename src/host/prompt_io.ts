/** Where `ask` shows its questions and gets its answers. */
export interface PromptIo {
  /** Shows the prompt and gives the next line without its line end, or null at the end of input. */
  readLine(prompt: string, options: { readonly secret: boolean }): Promise<string | null>;
  /** Shows why an answer was refused. */
  writeLine(text: string): void;
}

/** The longest answer that `ask` takes. */
export const MAX_ANSWER_LENGTH = 1_000_000;
