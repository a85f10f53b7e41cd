// Compiles a regular expression of XPath to instructions for a backtracking machine.
import type { CharacterSet } from "../ast.js";
import { type CharacterTest, characterTest, type Meter } from "./character-test.js";
import type { ParsedXPathRegex, Repeat, XPathRegexNode } from "./parse-xpath-regex.js";

/** What one instruction and one set cost to make and to keep, in steps. */
const [INSTRUCTION_COST, SET_COST] = [50, 200];

export interface Instruction {
  /**
   * "fork" goes on with `next`, and on failure with `other`. "save" puts the position in the register `index`.
   * "progress" goes on with `other` if the position is still the one in that register, which ends an empty loop.
   */
  readonly operation:
    "character" | "fork" | "save" | "progress" | "start" | "end" | "backReference" | "accept";
  /** The number of a fork, a register or a group. */
  readonly index: number;
  readonly test: CharacterTest | undefined;
  next: Instruction | undefined;
  other: Instruction | undefined;
}

export interface Program {
  readonly entry: Instruction;
  /** The registers 2n and 2n + 1 hold where group n starts and ends; group 0 is the whole match. */
  readonly groupCount: number;
  readonly registerCount: number;
  readonly forkCount: number;
  readonly hasBackReferences: boolean;
  readonly ignoresCase: boolean;
  readonly isMultiline: boolean;
}

/** Counts are written out. Of the flags, `i` and `m` count here. */
export function compileProgram(
  { node: root, groupCount }: ParsedXPathRegex,
  flags: string,
  spend: Meter,
): Program {
  const ignoresCase = flags.includes("i");
  const tests = new Map<CharacterSet, CharacterTest>();
  let registerCount = 2 * (groupCount + 1);
  let forkCount = 0;
  let hasBackReferences = false;

  function add(
    operation: Instruction["operation"],
    index: number,
    next?: Instruction,
    other?: Instruction,
    test?: CharacterTest,
  ): Instruction {
    spend(INSTRUCTION_COST);
    return { operation, index, test, next, other };
  }

  function testOf(set: CharacterSet): CharacterTest {
    let test = tests.get(set);
    if (!test) {
      spend(SET_COST);
      tests.set(set, (test = characterTest(set, ignoresCase, spend)));
    }
    return test;
  }

  function build(node: XPathRegexNode, exit: Instruction): Instruction {
    spend(1);
    switch (node.kind) {
      case "set":
        return add("character", 0, exit, undefined, testOf(node));
      case "sequence":
        return node.items.reduceRight((next, item) => build(item, next), exit);
      case "choice":
        return node.branches
          .map((branch) => build(branch, exit))
          .reduceRight((later, first) => add("fork", forkCount++, first, later));
      case "group":
        return add("save", 2 * node.group, build(node.body, add("save", 2 * node.group + 1, exit)));
      case "backReference":
        hasBackReferences = true;
        return add("backReference", node.group, exit);
      case "repeat":
        return buildRepeat(node, exit);
      default:
        return add(node.kind, 0, exit);
    }
  }

  function buildRepeat({ body, min, max, isReluctant }: Repeat, exit: Instruction): Instruction {
    const choose = (fork: Instruction, round: Instruction): Instruction =>
      Object.assign(fork, isReluctant ? { next: exit, other: round } : { next: round, other: exit });
    let entry = exit;
    if (max === Infinity) {
      entry = add("fork", forkCount++);
      if (body.kind === "set") choose(entry, build(body, entry));
      else {
        const register = registerCount++;
        choose(entry, add("save", register, build(body, add("progress", register, entry, exit))));
      }
    } else
      for (let round = min; round < max; round++)
        entry = choose(add("fork", forkCount++), build(body, entry));
    for (let round = 0; round < min; round++) entry = build(body, entry);
    return entry;
  }

  const entry = build({ kind: "group", body: root, group: 0 }, add("accept", 0));
  const isMultiline = flags.includes("m");
  return { entry, groupCount, registerCount, forkCount, hasBackReferences, ignoresCase, isMultiline };
}
