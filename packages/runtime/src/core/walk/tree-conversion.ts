import { describeValue, Invalid } from "@xsdbind/datatypes";
import type { Field } from "../content/field.js";
import type { IssueLog } from "../issues/issue-log.js";
import { propertyPath } from "../issues/path.js";
import type { Fields } from "../model/fields.js";
import type { TypePlan } from "../plan/type-plan.js";
import { heldIn } from "./loose-inputs.js";
import { entriesIn } from "./member.js";
import { CYCLE_MESSAGE, Traversal } from "./traversal.js";

/** The conversion of one element. It yields after each child that has content, so that this is converted first. */
export type Steps = Generator<void, void>;

/** How the fields of child elements pass from one object to another. */
export interface FieldConverter {
  convert(field: Field, entry: unknown, path: string): unknown;
  /** The keys of a field in the source and in the target, if not its name. */
  sourceKeyOf?(name: string): string;
  targetKeyOf?(name: string): string;
  /** `null` never counts as absent. */
  readonly isStrict?: boolean;
  readonly omitsEmptyArrays?: boolean;
}

/** Turns one tree into another, as literals into instances or a model into JSON. Issues have JavaScript's paths. */
export class TreeConversion {
  readonly log: IssueLog;
  private readonly maxDepth: number;
  private readonly rootPath: string;
  private readonly traversal = new Traversal((depth) =>
    this.log.abort("cyclic-object", CYCLE_MESSAGE, this.paths[depth - 1]!),
  );
  /** The paths of the open elements. */
  private readonly paths: string[] = [];
  /** What the step at hand has left for later. */
  private postponed: (() => void)[] = [];

  constructor(log: IssueLog, maxDepth: number, rootPath: string) {
    this.log = log;
    this.maxDepth = maxDepth;
    this.rootPath = rootPath;
  }

  /** How many elements are open. */
  get depth(): number {
    return this.traversal.depth;
  }

  /** Runs `start` and all that it leaves for later. Throws if there was an issue. */
  run<Result>(start: () => Result): Result {
    const work = (): Result => {
      const result = start();
      for (const descend of this.postponed.splice(0)) {
        descend();
        this.traversal.finish();
      }
      return result;
    };
    return this.log.guard(work, () => this.rootPath);
  }

  /** Converts the content of an element once the step at hand is done. */
  later(source: object, path: string, work: Steps | (() => void)): void {
    this.postponed.push(() => {
      const { traversal } = this;
      let inner: (() => void)[] = [];
      let hasSteps = true;
      const advance = (): boolean => {
        if (inner.length === 0 && hasSteps) {
          if (typeof work === "function") work();
          hasSteps = typeof work !== "function" && !work.next().done;
          inner = this.postponed.splice(0).reverse();
        }
        const descend = inner.pop();
        descend?.();
        return hasSteps || descend !== undefined;
      };
      this.paths[traversal.depth] = path;
      traversal.descend({ object: source, advance });
      if (traversal.depth <= this.maxDepth) return;
      traversal.refuseCycle();
      this.log.abort(
        "limit",
        `elements are nested more than ${this.maxDepth} deep; see limits.depth`,
        this.rootPath,
      );
    });
  }

  /** Converts the children of an element, each whole before the next. */
  *fields(source: Fields, target: Fields, type: TypePlan, path: string, converter: FieldConverter): Steps {
    for (const field of type.fields) {
      const key = converter.sourceKeyOf?.(field.name) ?? field.name;
      const value = converter.isStrict ? source[key] : heldIn(field, source[key]);
      if (value === undefined) continue;
      const entries =
        entriesIn(field, value) ?? this.refuse(value, "an array", propertyPath(path, key)) ?? [];
      if (entries.length === 0 && converter.omitsEmptyArrays) continue;
      const targetKey = converter.targetKeyOf?.(field.name) ?? field.name;
      const items: unknown[] | undefined = field.isArray ? (target[targetKey] = []) : undefined;
      for (let index = 0; index < entries.length; index++) {
        const entry = converter.convert(field, entries[index], propertyPath(path, key, items && index));
        if (items) items.push(entry);
        else target[targetKey] = entry;
        if (this.postponed.length > 0) yield;
      }
    }
  }

  refuse(found: unknown, expected: string, path: string): undefined {
    this.log.report("wrong-type", `found ${describeValue(found)}, expected ${expected}`, path);
  }

  /** Reports an `Invalid`, and lets any other value through. */
  valid(value: unknown, path: string): unknown {
    if (!(value instanceof Invalid)) return value;
    return this.log.report(value.code, value.describe(this.log.suggestions), path);
  }
}
