import type { Rejection } from "../records/raw_record.ts";
import { Automaton } from "./automaton.ts";
import { rejectionsAmong } from "./doubts.ts";
import { countLineFeeds, lineStart, nextLineFeed } from "./line_feeds.ts";
import type { Mesh } from "./mesh.ts";
import { type Mark, trace } from "./trace.ts";

/** The run that a sieve works for. */
export interface SieveClient {
  /** Reads the bytes in the usual way. Tells whether they end with a record, so that what follows may be skipped. */
  read(bytes: Uint8Array): boolean;
  /** Counts records without reading them. Only a lone one has rejections. False if it has to be read after all. */
  skip(rows: number, lines: number, rejections: readonly Rejection[]): boolean;
}

/** A record in which the automaton took turns. */
interface MarkedRecord {
  readonly marks: readonly Mark[];
  readonly end: number;
  readonly lines: number;
  readonly isKnown: boolean;
}

/** Counts the records that an automaton knows, and has its client read all else. */
export class Sieve {
  readonly encoding: "ascii" | "utf-8";
  readonly #mesh: Mesh;
  readonly #automaton: Automaton;

  constructor(mesh: Mesh, encoding: "ascii" | "utf-8") {
    this.encoding = encoding;
    this.#mesh = mesh;
    this.#automaton = new Automaton(mesh, encoding === "utf-8");
  }

  /** Gives how many bytes' worth of cells nobody had to read. */
  sift(bytes: Uint8Array, client: SieveClient): number {
    const { plans } = this.#mesh;
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const marks = trace(this.#automaton, bytes, words);
    let unread = 0;
    let spared = 0;

    // Only the client knows whether the automaton began at a record, and not within a quoted cell.
    let isAtRecord = false;
    function readUpTo(start: number): boolean {
      if (unread < start) isAtRecord = client.read(bytes.subarray(unread, start));
      unread = start;
      return isAtRecord;
    }

    for (let index = 0, plainStart = 0; index < marks.length;) {
      const start = lineStart(bytes, marks[index]!.at);
      if (plainStart < start && readUpTo(plainStart)) {
        const rows = countLineFeeds(words, plainStart, start);
        client.skip(rows, rows, []);
        unread = start;
        spared += start - plainStart;
      }
      const record = markedRecord(marks, index, bytes);
      if (
        record.isKnown && readUpTo(start) && client.skip(1, record.lines, rejectionsAmong(record.marks, bytes, plans))
      ) {
        unread = record.end;
        spared += (record.end - start) * (1 - (record.marks.length - record.lines + 1) / plans.length);
      }
      index += record.marks.length;
      plainStart = record.end;
    }
    readUpTo(bytes.length);
    return spared;
  }
}

function markedRecord(marks: readonly Mark[], first: number, bytes: Uint8Array): MarkedRecord {
  let lineFeed = nextLineFeed(bytes, marks[first]!.at);
  let lines = 1;
  let next = first;
  for (; next < marks.length && marks[next]!.at <= lineFeed; next++) {
    if (marks[next]!.turn.line !== "inner") continue;
    lineFeed = nextLineFeed(bytes, lineFeed + 1);
    lines++;
  }
  return {
    marks: marks.slice(first, next),
    end: lineFeed + 1,
    lines,
    isKnown: marks[next - 1]!.turn.line !== "unknown",
  };
}
