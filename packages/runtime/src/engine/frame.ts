import { xsAnySimpleType } from "@xsdbind/datatypes";
import { Cursor } from "../content/cursor.js";
import { SiblingCounter } from "../issues/path.js";
import type { Layout } from "../model/note.js";
import type { Child, Field } from "../plan/child.js";
import type { ElementPlan } from "../plan/element-plan.js";
import type { ExpandedName } from "../plan/name-table.js";
import { planOf, type TypePlan } from "../plan/type-plan.js";

/** Children of one name in a row, remembered so that a wrong order can be sorted out. */
export interface Run {
  readonly namespace: string;
  readonly local: string;
  readonly field: Field;
  count: number;
}

/** An open element. One frame serves all the elements at its depth, one after another. */
export class Frame {
  /** Undefined for the document itself, at depth 0. */
  readonly parent: Frame | undefined;
  readonly depth: number;
  namespace = "";
  local = "";
  prefix = "";
  /** Its number among the siblings of its name, from 1; 0 if there can be only one. */
  ordinal = 0;
  /** Its place in the parent; undefined if it has none. */
  child: Child | undefined = undefined;
  element: ElementPlan | undefined = undefined;
  /** The type that governs it, after `xsi:type`. */
  type: TypePlan;
  /** It started by the shortcut, and so can end by it. */
  isUsual = false;
  hasXsiType = false;
  isNil = false;
  /** What may come inside; nothing inside a "skipped" element is looked at. */
  content: TypePlan["content"] | "nil" | "skipped" | "document" = "document";
  readonly cursor: Cursor;
  /** Its simple content so far. */
  text = "";
  hasChildren = false;
  /** The sink gets its typed events. */
  isBound = false;
  /** The sink gets it whole, as an `AnyElement`. */
  isCaptured = false;
  /** A fault was reported that explains the next surprise in its content. */
  isExcused = false;
  isDisordered = false;
  /** Set only where the caller asked to keep it. */
  layout: Layout | undefined = undefined;
  /** The first and last rank of the leaves whose being out of order an earlier issue explains. */
  lateRanks: readonly [number, number] | undefined = undefined;
  /** It was empty, and `text` is its default or fixed value. */
  takesPreset = false;
  /** Kept only where a wrong order is tolerated. */
  runs: Run[] | undefined = undefined;
  /** The inheritable attributes that its tag has, with their texts. */
  inheritable: [ExpandedName, string][] | undefined = undefined;
  private cachedInner: Frame | undefined = undefined;
  readonly siblings = new SiblingCounter();

  constructor(parent: Frame | undefined) {
    this.parent = parent;
    this.type = parent?.type ?? planOf(xsAnySimpleType);
    this.cursor = new Cursor(this.type.start);
    this.depth = parent ? parent.depth + 1 : 0;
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
    frame.hasXsiType = frame.isNil = frame.hasChildren = frame.isExcused = frame.isDisordered = false;
    frame.isUsual = frame.isBound = frame.isCaptured = frame.takesPreset = false;
    frame.layout = frame.child = frame.element = frame.runs = frame.inheritable = frame.lateRanks = undefined;
    frame.siblings.reset();
    return frame;
  }
}
