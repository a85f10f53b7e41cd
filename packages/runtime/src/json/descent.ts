import { describeValue, quote } from "@xsdbind/datatypes";
import { listOf, showQuoted } from "../engine/wording.js";
import type { IssueLog } from "../issues/issue-log.js";
import { type Fields, isPlainObject } from "../model/fields.js";

interface Task {
  readonly source: object;
  readonly path: string;
  readonly depth: number;
  readonly work: () => void;
}

/** Converts a tree depth first without recursion, and reports what has the wrong shape. */
export class Descent {
  readonly log: IssueLog;
  private readonly maxDepth: number;
  private readonly found: Task[] = [];
  private readonly ancestors: object[] = [];
  private readonly open = new Set<object>();

  constructor(log: IssueLog, maxDepth: number) {
    this.log = log;
    this.maxDepth = maxDepth;
  }

  /** How many elements are open. */
  get depth(): number {
    return this.ancestors.length;
  }

  /** Leaves the conversion of an element's content until that of the element at hand is done. */
  later(source: object, path: string, work: () => void): void {
    if (this.open.has(source))
      this.log.abort("cyclic-object", "found an object inside itself, expected a tree", path);
    if (this.depth >= this.maxDepth)
      this.log.abort("limit", `elements are nested more than ${this.maxDepth} deep; see limits.depth`, "$");
    this.found.push({ source, path, depth: this.depth, work });
  }

  /** Runs `start` and all that it leaves for later. Throws if there was an issue. */
  run<Result>(start: () => Result): Result {
    const work = (): Result => {
      const result = start();
      const pending: Task[] = [];
      for (;;) {
        for (const task of this.found.splice(0).toReversed()) pending.push(task);
        const task = pending.pop();
        if (!task) return result;
        for (const left of this.ancestors.splice(task.depth)) this.open.delete(left);
        this.ancestors.push(task.source);
        this.open.add(task.source);
        task.work();
      }
    };
    return this.log.guard(work, () => "$");
  }

  refuse(found: unknown, expected: string, path: string): undefined {
    this.log.report("wrong-type", `found ${describeValue(found)}, expected ${expected}`, path);
  }

  refuseKey(key: string, expected: readonly string[], path: string): void {
    const keys = expected.length > 0 ? listOf(expected.map(showQuoted)) : "no key";
    this.log.report("unknown-key", `found the key ${quote(key)}, expected ${keys}`, path);
  }

  /** The own entries of a plain object, with no prototype behind them. With `keys`, it may have no others. */
  record(json: unknown, path: string, keys?: readonly string[]): Fields {
    const record: Fields = Object.create(null);
    if (!isPlainObject(json)) return this.refuse(json, "an object", path) ?? record;
    for (const key of Object.keys(json)) {
      if (json[key] === undefined) continue;
      if (!keys || keys.includes(key)) record[key] = json[key];
      else this.refuseKey(key, keys, path);
    }
    return record;
  }

  each<Item>(json: unknown, path: string, convert: (item: unknown, path: string) => Item): Item[] {
    if (!Array.isArray(json)) return this.refuse(json, "an array", path) ?? [];
    return Array.from(json, (item: unknown, index) => convert(item, `${path}[${index}]`));
  }

  string(json: unknown, path: string): string {
    return typeof json === "string" ? json : (this.refuse(json, "a string", path) ?? "");
  }

  /** For a key that has only one value, and is otherwise left out. */
  constant<const Value>(json: unknown, expected: Value, path: string): Value | undefined {
    return json === expected ? expected : this.refuse(json, JSON.stringify(expected), path);
  }
}

type PartReader = <Part>(key: string, convert: (json: unknown, path: string) => Part) => Part | undefined;

/** Converts the optional entries of a record, each with its own path. */
export function partReader(record: Fields, path: string): PartReader {
  return (key, convert) => (record[key] === undefined ? undefined : convert(record[key], `${path}.${key}`));
}
