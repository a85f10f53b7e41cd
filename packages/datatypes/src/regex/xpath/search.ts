// A `RegExp` cannot be stopped, so XPath's regular expressions run on a machine that counts its steps.
import { caseVariantsOf, type Meter } from "./character-test.js";
import type { Instruction, Program } from "./program.js";

const LINE_FEED = 0xa;
/** How many steps are taken between two reports to the meter. */
const BATCH = 1024;
/** More steps a character than this suggest that the machine is repeating itself. */
const PATIENCE = 8;

/**
 * The matches of a program in one text, from left to right. Once it backtracks much, it notes each fork that it has
 * taken at each position and takes none twice, so the time is linear in the text unless there are back-references.
 */
export class RegexSearch {
  private readonly program: Program;
  private readonly text: string;
  private readonly spend: Meter;
  private readonly registers: number[];
  /** A row of bits for each position. */
  private taken: Uint8Array | undefined = undefined;
  private readonly rowLength: number;
  private steps = 0;
  private from = 0;

  constructor(program: Program, text: string, spend: Meter) {
    spend(program.registerCount);
    this.program = program;
    this.text = text;
    this.spend = spend;
    this.registers = Array<number>(program.registerCount).fill(-1);
    this.rowLength = (program.forkCount + 7) >> 3;
  }

  get groupCount(): number {
    return this.program.groupCount;
  }

  get start(): number {
    return this.registers[0] ?? -1;
  }

  get end(): number {
    return this.registers[1] ?? -1;
  }

  /** What a group of the latest match took; "" if it had no part in it. */
  group(number: number): string {
    const [start = -1, end = -1] = [this.registers[2 * number], this.registers[2 * number + 1]];
    return number > this.program.groupCount || start < 0 || end < 0 ? "" : this.text.slice(start, end);
  }

  /** Finds the next match. After an empty one it would find the same again. */
  findNext(): boolean {
    const { program, text, registers, from, rowLength } = this;
    // What is left to try: an instruction with its position, or none, with a register and the value to restore.
    const pending: (Instruction | undefined)[] = [];
    const numbers: number[] = [];
    registers.fill(-1);
    // The forks on the way to the last match did not fail.
    this.taken?.fill(0, from * rowLength, (from + 1) * rowLength);
    let [start, at, steps] = [from, from, registers.length + (rowLength >> 4)];
    let instruction: Instruction | undefined = program.entry;
    for (;;) {
      if (++steps >= BATCH) {
        this.account(steps);
        steps = 0;
      }
      if (instruction === undefined) {
        if (pending.length > 0) {
          instruction = pending.pop();
          if (instruction) at = numbers.pop()!;
          else registers[numbers.pop()!] = numbers.pop()!;
        } else if (start < text.length) {
          at = start += widthOf(text.codePointAt(start)!);
          instruction = program.entry;
        } else break;
        continue;
      }
      const { index, other }: Instruction = instruction;
      let holds = true;
      switch (instruction.operation) {
        case "character": {
          const code = at < text.length ? text.codePointAt(at)! : -1;
          holds = code >= 0 && instruction.test!(code);
          at += widthOf(code);
          break;
        }
        case "fork":
          holds = this.isFirstVisit(index, at);
          if (!holds) break;
          pending.push(other);
          numbers.push(at);
          break;
        case "save":
          pending.push(undefined);
          numbers.push(registers[index]!, index);
          registers[index] = at;
          break;
        case "progress":
          if (registers[index] !== at) break;
          instruction = other;
          continue;
        case "start":
          holds =
            at === 0 || (program.isMultiline && at < text.length && text.charCodeAt(at - 1) === LINE_FEED);
          break;
        case "end":
          holds = this.isAtEnd(at);
          break;
        case "backReference": {
          const earlier = this.group(index);
          steps += earlier.length * (program.ignoresCase ? 8 : 1);
          holds = this.repeats(earlier, at);
          at += earlier.length;
          break;
        }
        case "accept":
          this.account(steps);
          this.from = at;
          return true;
      }
      instruction = holds ? instruction.next : undefined;
    }
    this.account(steps);
    return false;
  }

  private account(steps: number): void {
    this.spend(steps);
    this.steps += steps;
    const positions = this.text.length + 1;
    const size = positions * this.rowLength;
    if (this.taken || this.program.hasBackReferences) return;
    // By then the steps have paid for the memory.
    if (this.steps > BATCH + PATIENCE * positions + size / PATIENCE) this.taken = new Uint8Array(size);
  }

  private isFirstVisit(fork: number, at: number): boolean {
    const { taken } = this;
    if (!taken) return true;
    const place = at * this.rowLength + (fork >> 3);
    const before = taken[place]!;
    return (taken[place] = before | (1 << (fork & 7))) !== before;
  }

  /** A line feed at the end of the text starts no further line. */
  private isAtEnd(at: number): boolean {
    const { text } = this;
    if (!this.program.isMultiline) return at === text.length;
    return at === text.length ? text.charCodeAt(at - 1) !== LINE_FEED : text.charCodeAt(at) === LINE_FEED;
  }

  private repeats(earlier: string, at: number): boolean {
    if (!this.program.ignoresCase) return this.text.startsWith(earlier, at);
    for (let offset = 0; offset < earlier.length;) {
      const [wanted, found] = [earlier.codePointAt(offset)!, this.text.codePointAt(at + offset)];
      if (found === undefined || (found !== wanted && !caseVariantsOf(found).includes(wanted))) return false;
      offset += widthOf(wanted);
    }
    return true;
  }
}

function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}
