import process from "node:process";
import { MAX_ANSWER_LENGTH, type PromptIo } from "./prompt_io.ts";
import { giveBack, readText } from "./stdin.ts";

const CTRL_C = "\x03";
const CTRL_D = "\x04";
const CTRL_U = "\x15";
const BACKSPACES = ["\x7f", "\b"];
// deno-lint-ignore no-control-regex
const KEY = /\x1b\[[0-9;]{0,16}[A-Za-z~]|\x1bO[A-Z]|\r\n|[^]/gu;
const INTERRUPTED = Symbol();

/** The last line was given up at the length limit, and the rest of it is still to come. */
let inLongLine = false;

/** Standard input, with prompts on standard error so that a script's own output can be piped. */
export const terminal: PromptIo = {
  async readLine(prompt, { secret }): Promise<string | null> {
    if (secret && process.stdin.isTTY) {
      const line = await readHidden(prompt);
      return line === INTERRUPTED ? interrupt() : line;
    }
    process.stderr.write(prompt);
    const line = await readPlain();
    // A terminal has shown the Enter key itself.
    if (line === null || !process.stdin.isTTY) process.stderr.write("\n");
    return line;
  },
  writeLine(text): void {
    process.stderr.write(`${text}\n`);
  },
};

/** Leaves echo, editing and Ctrl-C to the terminal, so there is nothing to restore. */
async function readPlain(): Promise<string | null> {
  let line = "";
  for (let text = await readText(); text !== null; text = await readText()) {
    const end = text.indexOf("\n");
    if (!inLongLine) line += end === -1 ? text : text.slice(0, end);
    if (end !== -1) {
      giveBack(text.slice(end + 1));
      if (!inLongLine) return line.replace(/\r$/, "");
      inLongLine = false;
    } else if (line.length > MAX_ANSWER_LENGTH + 1) {
      inLongLine = true;
      return line;
    }
  }
  return line === "" ? null : line;
}

async function readHidden(prompt: string): Promise<string | null | typeof INTERRUPTED> {
  const { stdin } = process;
  const wasRaw = stdin.isRaw;
  // Echo goes off before the prompt invites any typing.
  if (!stdin.destroyed) stdin.setRawMode(true);
  try {
    process.stderr.write(prompt);
    return await readKeys();
  } finally {
    if (!stdin.destroyed) stdin.setRawMode(wasRaw);
    process.stderr.write("\n");
  }
}

/** Raw mode is the only way to turn echo off, and it turns the terminal's own editing off too. */
async function readKeys(): Promise<string | null | typeof INTERRUPTED> {
  const typed: string[] = [];
  for (let text = await readText(); text !== null; text = await readText()) {
    for (const { 0: key, index } of text.matchAll(KEY)) {
      if (key === CTRL_C) return INTERRUPTED;
      if (key === CTRL_D && typed.length === 0) return null;
      if (key === "\r" || key === "\n" || key === "\r\n") {
        giveBack(text.slice(index + key.length).replace(/\r\n?/g, "\n"));
        return typed.join("");
      }
      if (key === CTRL_U) typed.length = 0;
      else if (BACKSPACES.includes(key)) typed.pop();
      else if (key >= " " || key === "\t") typed.push(key);
    }
  }
  return null;
}

/** Does what Ctrl-C does outside raw mode. Only a program that handles SIGINT goes on. */
function interrupt(): null {
  if (!process.emit("SIGINT", "SIGINT")) process.kill(process.pid, "SIGINT");
  return null;
}
