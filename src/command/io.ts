import process from "node:process";
import { cannot, ClosedPipe, codeOf } from "./refusal.ts";

/** Standard output or standard error. */
export interface Channel {
  /** Settles once the text is on its way, so a slow reader slows the command. */
  write(text: string | Uint8Array): Promise<void>;
  /** The width of the terminal, if it is one. */
  readonly columns: number | undefined;
  readonly hasColour: boolean;
  readonly descriptor?: number;
}

/** The command's standard streams. */
export interface Io {
  readonly stdin: { open(): AsyncIterable<Uint8Array>; readonly descriptor?: number };
  readonly stdout: Channel;
  readonly stderr: Channel;
}

const USUAL_COLUMNS = 80;
const READER_GONE = ["EPIPE", "ECONNRESET", "ERR_STREAM_DESTROYED"];

export function processIo(): Io {
  return {
    stdin: { open: () => process.stdin, descriptor: 0 },
    stdout: channel(process.stdout, 1, "standard output"),
    stderr: channel(process.stderr, 2, "standard error"),
  };
}

function channel(stream: NodeJS.WriteStream, descriptor: number, name: string): Channel {
  const isTerminal = stream.isTTY && !isDumbTerminal();
  // The callback of the write gets the same error.
  stream.on("error", () => {});
  let failure: Error | undefined;
  return {
    async write(text): Promise<void> {
      // After one write has failed, Deno never ends another.
      if (failure !== undefined) throw failure;
      try {
        await new Promise<void>((resolve, reject) => stream.write(text, (error) => error ? reject(error) : resolve()));
      } catch (error) {
        failure = READER_GONE.includes(codeOf(error)) ? new ClosedPipe() : cannot(`write to ${name}`, error);
        throw failure;
      }
    },
    get columns(): number | undefined {
      return isTerminal ? stream.columns || USUAL_COLUMNS : undefined;
    },
    hasColour: isTerminal && !process.env.NO_COLOR,
    descriptor,
  };
}

/** Deno would stop to ask for the variable, which is not worth a question. */
function isDumbTerminal(): boolean {
  const permission = Reflect.get(globalThis, "Deno")?.permissions.querySync({ name: "env", variable: "TERM" });
  return (permission?.state ?? "granted") === "granted" && process.env.TERM === "dumb";
}
