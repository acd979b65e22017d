// Backtracking that never tries one state twice, so its time is linear in the text for a pattern without lookarounds
// or backreferences. A limit on its steps bounds the others.
import type { Instruction, Loop, Recall } from "./program.ts";

/** Positions count from 1 here, so that 0 can mean "not set". Never changed in place. */
type Registers = readonly number[];

interface Thread {
  instruction: Instruction;
  at: number;
  registers: Registers;
  /** Whether it has taken a character since an optional round began. A round that takes none fails. */
  moved: boolean;
}

/** Undefined if the steps ran out first. */
export function backtrack(program: Instruction, text: string, steps: number): boolean | undefined {
  const characters = [...text];

  /** The registers of the first match. */
  function search(start: Thread): Registers | undefined {
    const pending = [start];
    const tried = new Set<number | string>();
    for (let thread = pending.pop(); thread !== undefined; thread = pending.pop()) {
      do {
        steps -= 1 + (thread.registers.length >> 2);
        if (steps < 0) return undefined;
        if (thread.instruction.op === "match") return thread.registers;
      } while (isNew(thread, tried) && advance(thread, pending));
    }
    return undefined;
  }

  function isNew({ instruction, at, registers, moved }: Thread, tried: Set<number | string>): boolean {
    if (instruction.op !== "split" && instruction.op !== "loop") return true;
    const place = 2 * (instruction.id * (characters.length + 1) + at) + Number(moved);
    const { size } = tried;
    return tried.add(registers.length > 0 ? `${place},${registers}` : place).size > size;
  }

  /** Runs one instruction. False if the thread fails there. */
  function advance(thread: Thread, pending: Thread[]): boolean {
    const { instruction, at, registers } = thread;
    if ("next" in instruction) thread.instruction = instruction.next;
    switch (instruction.op) {
      case "character": {
        const character = characters[instruction.direction > 0 ? at : at - 1];
        move(thread, instruction.direction);
        return character !== undefined && matchesAt(instruction.regex, character, 0);
      }
      case "boundary": {
        const before = characters[at - 1] ?? "";
        return matchesAt(instruction.regex, before + (characters[at] ?? ""), before.length);
      }
      case "split":
        pending.push({ ...thread, instruction: instruction.second });
        thread.instruction = instruction.first;
        return true;
      case "look": {
        const found = search({ ...thread, instruction: instruction.body });
        thread.registers = found ?? registers;
        return instruction.negated === (found === undefined);
      }
      case "save":
        thread.registers = withRegister(registers, instruction.register, at + 1);
        return true;
      case "clear":
        steps -= instruction.registers.length * (1 + (registers.length >> 2));
        thread.registers = instruction.registers.reduce((left, index) => withRegister(left, index, 0), registers);
        return true;
      case "recall":
        return recall(thread, instruction);
      case "loop":
        enter(thread, instruction, pending);
        return true;
      case "round":
        return endRound(thread, instruction);
      default:
        return true;
    }
  }

  function recall(thread: Thread, { groups, direction, ignoresCase }: Recall): boolean {
    const { at, registers } = thread;
    const group = groups.find((register) => registers[register] && registers[register + 1]);
    const captured = group === undefined ? [] : characters.slice(registers[group]! - 1, registers[group + 1]! - 1);
    const start = direction > 0 ? at : at - captured.length;
    steps -= groups.length + (captured.length >> 3);
    move(thread, direction * captured.length);
    return captured.every((character, index) => {
      const other = characters[start + index];
      return ignoresCase ? character.toLowerCase() === other?.toLowerCase() : character === other;
    });
  }

  const found = search({ instruction: program, at: 0, registers: [], moved: true });
  return steps < 0 ? undefined : found !== undefined;
}

function enter(thread: Thread, { repeat, counter, body, next }: Loop, pending: Thread[]): void {
  const count = thread.registers[counter] ?? 0;
  thread.instruction = body;
  if (count < repeat.least) return;
  const leaving = { ...thread, instruction: next, registers: withRegister(thread.registers, counter, 0) };
  thread.moved = false;
  if (count < repeat.most) pending.push(repeat.lazy ? { ...thread } : leaving);
  if (count >= repeat.most || repeat.lazy) Object.assign(thread, leaving);
}

function endRound(thread: Thread, { repeat, counter }: Loop): boolean {
  const count = thread.registers[counter] ?? 0;
  const isRequired = count < repeat.least;
  // Without an upper bound, all counts past the least are one state.
  if (isRequired || repeat.most < Infinity) thread.registers = withRegister(thread.registers, counter, count + 1);
  return isRequired || thread.moved;
}

function move(thread: Thread, distance: number): void {
  thread.at += distance;
  thread.moved ||= distance !== 0;
}

function matchesAt(sticky: RegExp, text: string, index: number): boolean {
  sticky.lastIndex = index;
  return sticky.test(text);
}

/** Zeros at the end are dropped, so that equal registers have equal text. */
function withRegister(registers: Registers, index: number, value: number): Registers {
  if ((registers[index] ?? 0) === value) return registers;
  const changed = registers.slice();
  while (changed.length < index) changed.push(0);
  changed[index] = value;
  while (changed.at(-1) === 0) changed.pop();
  return changed;
}
