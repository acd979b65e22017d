import process from "node:process";

const decoder = /* @__PURE__ */ new TextDecoder();

/** Text that has been read and that no prompt has used, such as the later lines of a pipe. */
let unread = "";
let release: ReturnType<typeof setTimeout> | undefined;

/** The next text on standard input, or null at its end. */
export async function readText(): Promise<string | null> {
  const text = unread === "" ? await nextChunk() : unread;
  unread = "";
  return text;
}

/** Keeps text for the next `readText`. */
export function giveBack(text: string): void {
  unread = text + unread;
}

/** Listens only while it waits, so that an open pipe or terminal does not keep the process alive afterwards. */
function nextChunk(): Promise<string | null> {
  const { stdin } = process;
  if (stdin.readableEnded || stdin.destroyed) return Promise.resolve(null);
  return new Promise((resolve) => {
    function settle(text: string | null): void {
      stdin.off("data", onData).off("end", onEnd).off("error", onEnd).pause();
      // The stream reads ahead once more after this event.
      release = setTimeout(() => handle()?.unref?.());
      resolve(text);
    }
    const onData = (chunk: Uint8Array | string): void =>
      settle(typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true }));
    const onEnd = (): void => settle(null);
    clearTimeout(release);
    handle()?.ref?.();
    stdin.on("data", onData).on("end", onEnd).on("error", onEnd).resume();
  });
}

/** What holds the process open. A file has nothing of the kind, and Deno keeps a pipe's under `_handle`. */
function handle(): { ref?(): void; unref?(): void } | undefined {
  const { stdin } = process;
  return typeof stdin.unref === "function" ? stdin : Reflect.get(stdin, "_handle");
}
