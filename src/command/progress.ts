import type { Progress, ReadOptions } from "../../mod.ts";
import type { Channel } from "./io.ts";
import { printable } from "../report/text/printable.ts";
import { keepEnd, keepStart } from "../report/text/width.ts";
import { countOf } from "../report/text/words.ts";

/** Also the wait before the first, so that a quick run shows none. */
const REDRAW_MILLISECONDS = 120;
const BAR_WIDTH = 20;
const ERASE_REST = "\x1b[K";

/** Gives the work the option that draws a progress bar, if there is a terminal, and erases the bar afterwards. */
export async function withProgress<T>(
  name: string,
  channel: Channel | undefined,
  work: (options: Pick<ReadOptions, "onProgress">) => Promise<T>,
): Promise<T> {
  if (channel?.columns === undefined) return await work({});
  let due = performance.now() + REDRAW_MILLISECONDS;
  let isDrawn = false;
  const draw = (line: string): Promise<void> => channel.write(`\r${line}${ERASE_REST}`).catch(() => {});

  function onProgress(progress: Progress): void {
    if (performance.now() < due) return;
    due = performance.now() + REDRAW_MILLISECONDS;
    isDrawn = true;
    // A line that reaches the last column may wrap, and could then not be erased.
    draw(progressLine(name, progress, channel!.columns! - 1));
  }

  try {
    return await work({ onProgress });
  } finally {
    if (isDrawn) await draw("");
  }
}

export function progressLine(name: string, { bytes, totalBytes, rows }: Progress, width: number): string {
  const barWidth = Math.min(BAR_WIDTH, Math.floor(width / 4));
  const share = Math.min(1, bytes / (totalBytes ?? NaN));
  const extent = totalBytes === undefined
    ? `${(bytes / 1e6).toFixed(1)} MB`
    : `${"█".repeat(share * barWidth).padEnd(barWidth, "░")} ${String(Math.floor(100 * share)).padStart(3)}%`;
  const figures = `${extent}  ${countOf(rows, "row")}`;
  const room = width - figures.length - 2;
  return room < 4 ? keepStart(figures, width) : `${figures}  ${keepEnd(printable(name), room)}`;
}
