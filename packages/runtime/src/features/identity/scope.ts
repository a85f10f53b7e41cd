import { quote } from "@xsdbind/datatypes";
import type { IssueLog } from "../../core/issues/issue-log.js";
import { pathOf } from "../../core/issues/path.js";
import type { Constraint, ConstraintSet } from "./constraint-set.js";
import type { NodeLocation } from "./node-location.js";
import type { Entries, NodeTables } from "./node-tables.js";

/** The values of all the fields of a selected element. */
export interface KeySequence {
  /** The same just when the values are equal. */
  readonly key: string;
  readonly texts: readonly string[];
}

interface Reference {
  readonly constraint: Constraint;
  readonly values: KeySequence;
  readonly location: NodeLocation;
}

/** An open element that has constraints, and the keys and references found inside it. */
export class Scope {
  readonly set: ConstraintSet;
  readonly depth: number;
  private readonly local: string;
  /** By table name. */
  readonly keys = new Map<string, Entries>();
  /** Those whose key had not been seen when they were. */
  private readonly references: Reference[] = [];
  private lastSelected: Map<Constraint, NodeLocation> | undefined = undefined;

  constructor(set: ConstraintSet, depth: number, local: string) {
    this.set = set;
    this.depth = depth;
    this.local = local;
  }

  /** False if another alternative of the selector has selected the element already. */
  select(constraint: Constraint, location: NodeLocation): boolean {
    if (!constraint.mayOverlap) return true;
    this.lastSelected ??= new Map();
    if (this.lastSelected.get(constraint) === location) return false;
    this.lastSelected.set(constraint, location);
    return true;
  }

  /** Takes a selected element that has all its fields (Part 1, 3.11.4, clause 4). */
  add(constraint: Constraint, values: KeySequence, location: NodeLocation, log: IssueLog): void {
    const { key } = values;
    let entries = this.keys.get(constraint.table);
    const other = entries?.get(key);
    if (constraint.isReference) {
      if (!other) this.references.push({ constraint, values, location });
    } else if (other) {
      // An element ends after those inside it.
      const [first, second] = other.order < location.order ? [other, location] : [location, other];
      const line = first.position ? ` (line ${first.position.line})` : "";
      const message = `found ${showValues(values)} a second time, but ${showConstraint(constraint)} allows it once in <${this.local}>; it first stood at ${pathOf(first)}${line}`;
      log.report("duplicate-key", message, pathOf(second), second.position);
    } else {
      if (!entries) this.keys.set(constraint.table, (entries = new Map()));
      entries.set(key, location);
    }
  }

  /** Takes the finished tables of the element, if children have added to its own (clause 4.3). */
  reportUnresolved(tables: NodeTables | undefined, log: IssueLog): void {
    for (const { constraint, values, location } of this.references) {
      const { key } = values;
      const table = tables?.byName.get(constraint.table);
      if ((table?.entries ?? this.keys.get(constraint.table))?.has(key)) continue;
      const holders = table?.conflicts.has(key) ? "more than one element" : "no element";
      const message = `found ${showValues(values)} for ${showConstraint(constraint)}, but ${holders} in <${this.local}> has that value for the key "${constraint.definition.refer}"`;
      log.report("unresolved-keyref", message, pathOf(location), location.position);
    }
  }
}

export function showConstraint({ definition: { kind, name } }: Constraint): string {
  return `the ${kind === "unique" ? "unique constraint" : kind} "${name}"`;
}

function showValues({ texts }: KeySequence): string {
  const shown = texts.map((text) => quote(text)).join(", ");
  return texts.length > 1 ? `(${shown})` : shown;
}
