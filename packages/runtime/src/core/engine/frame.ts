import { xsAnySimpleType } from "@xsdbind/datatypes";
import { Cursor } from "../content/cursor.js";
import type { Child, Field } from "../content/field.js";
import type { ExpandedName } from "../content/name-table.js";
import type { ParseOptions } from "../issues/options.js";
import { type PathStep, SiblingCounter } from "../issues/path.js";
import type { AnyElement } from "../model/any-element.js";
import type { ElementPlan } from "../plan/element-plan.js";
import { planOf } from "../plan/plans.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { Sink } from "./sink.js";

/** Children of one name in a row, remembered so that a wrong order can be sorted out. */
export interface Run {
  readonly namespace: string;
  readonly local: string;
  readonly field: Field;
  count: number;
}

/** An open element. One frame serves all the elements at its depth, one after another. */
export class Frame implements PathStep {
  /** Undefined for the document itself, at depth 0. */
  readonly parent: Frame | undefined;
  readonly depth: number;
  namespace = "";
  local = "";
  prefix = "";
  ordinal = 0;
  /** Its place in the parent; undefined if it has none. */
  child: Child | undefined = undefined;
  element: ElementPlan | undefined = undefined;
  /** The type that governs it, after `xsi:type`. */
  type: TypePlan;
  hasXsiType = false;
  isNil = false;
  /** What may come inside; nothing inside a "skipped" element is looked at. */
  content: TypePlan["content"] | "nil" | "skipped" | "document" = "document";
  readonly cursor: Cursor;
  readonly siblings = new SiblingCounter();
  /** Its simple content so far. */
  text = "";
  hasChildren = false;
  /** It was empty, and `text` is its default or fixed value. */
  takesValueConstraint = false;
  /** The inheritable attributes that its tag has, with their texts. */
  inheritable: [ExpandedName, string][] | undefined = undefined;

  /** What gets its typed events, if anything does. */
  sink: Sink | undefined = undefined;
  /** Set if it is recorded as it stands: wildcard content, what is kept, and all inside them. */
  recorded: AnyElement | undefined = undefined;

  /** What becomes of content that the schema does not allow, here and inside. */
  unknown: NonNullable<ParseOptions["unknown"]> = "error";
  /** What becomes of optional members with bad values, here and inside. */
  invalid: Frame["unknown"] = "error";
  /** Its value is bad, and it reads as absent. */
  isBad = false;
  /** The writer has reported its keys or its value, so missing attributes and its text are not reported too. */
  hasKnownFault = false;
  /** A fault was reported that explains the next gap among its children. */
  excusesGap = false;
  isDisordered = false;
  /** The first and last rank of the leaves whose being out of order an earlier issue explains. */
  lateRanks: readonly [number, number] | undefined = undefined;
  /** Kept only where a wrong order or a surplus is tolerated. */
  runs: Run[] | undefined = undefined;
  private cachedInner: Frame | undefined = undefined;

  constructor(parent: Frame | undefined) {
    this.parent = parent;
    this.type = parent?.type ?? planOf(xsAnySimpleType);
    this.cursor = new Cursor(this.type.start);
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Whether its cursor follows its children. */
  get takesChildren(): boolean {
    return this.content === "elements" || this.content === "mixed";
  }

  /** The frame for a child that starts. */
  open(namespace: string, local: string, prefix: string): Frame {
    const frame = (this.cachedInner ??= new Frame(this));
    this.hasChildren = true;
    frame.namespace = namespace;
    frame.local = local;
    frame.prefix = prefix;
    frame.ordinal = 0;
    frame.text = "";
    frame.unknown = this.unknown;
    frame.invalid = this.invalid;
    frame.hasXsiType = frame.isNil = frame.hasChildren = frame.takesValueConstraint = false;
    frame.hasKnownFault = frame.excusesGap = frame.isDisordered = frame.isBad = false;
    frame.child = frame.element = frame.sink = frame.recorded = undefined;
    frame.runs = frame.inheritable = frame.lateRanks = undefined;
    frame.siblings.reset();
    return frame;
  }

  /** Where faults are tolerated, remembers a child so that all can be counted, and judged in the schema's order. */
  rememberOrder({ field }: Child, namespace: string, local: string): void {
    if (this.unknown === "error" && this.invalid === "error") return;
    const last = this.runs?.at(-1);
    if (last?.local === local && last.namespace === namespace && last.field === field) last.count++;
    else (this.runs ??= []).push({ namespace, local, field, count: 1 });
  }
}
