import { detach } from "@xsdbind/xml";
import type { IssueLog } from "../issues/issue-log.js";
import { quote } from "../model/fields.js";
import type { Constraint, ConstraintSet } from "./constraint-set.js";
import type { Entries, NodeTables } from "./node-tables.js";
import { pathOfPlace, type Place } from "./place.js";

/** The value of a field. */
export interface FieldValue {
  /** The same just when the values are equal. */
  readonly key: string;
  readonly text: string;
}

interface Reference {
  readonly constraint: Constraint;
  readonly key: string;
  readonly shown: string;
  readonly place: Place;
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
  private readonly lastSelected = new Map<Constraint, Place>();

  constructor(set: ConstraintSet, depth: number, local: string) {
    this.set = set;
    this.depth = depth;
    this.local = local;
  }

  /** False if another alternative of the selector has selected the element already. */
  select(constraint: Constraint, place: Place): boolean {
    if (this.lastSelected.get(constraint) === place) return false;
    this.lastSelected.set(constraint, place);
    return true;
  }

  /** Takes a selected element that has all its fields (Part 1, 3.11.4, clause 4). */
  add(constraint: Constraint, values: readonly FieldValue[], place: Place, log: IssueLog): void {
    let key = "";
    for (const value of values) key += `${value.key.length}:${value.key}`;
    key = detach(key);
    let entries = this.keys.get(constraint.table);
    const other = entries?.get(key);
    if (constraint.definition.kind === "keyref") {
      if (!other) this.references.push({ constraint, key, shown: detach(showValues(values)), place });
    } else if (other) {
      // An element ends after those inside it.
      const [first, second] = other.order < place.order ? [other, place] : [place, other];
      const line = first.position ? ` (line ${first.position.line})` : "";
      const message = `found ${showValues(values)} a second time, but ${showConstraint(constraint)} allows it once in <${this.local}>; it first stood at ${pathOfPlace(first)}${line}`;
      log.report("duplicate-key", message, pathOfPlace(second), second.position);
    } else {
      if (!entries) this.keys.set(constraint.table, (entries = new Map()));
      entries.set(key, place);
    }
  }

  /** Takes the finished tables of the element (clause 4.3). */
  reportUnresolved(tables: NodeTables, log: IssueLog): void {
    for (const { constraint, key, shown, place } of this.references) {
      const table = tables.byName.get(constraint.table);
      if (table?.entries.has(key)) continue;
      const holders = table?.conflicts.has(key) ? "more than one element" : "no element";
      const message = `found ${shown} for ${showConstraint(constraint)}, but ${holders} in <${this.local}> has that value for the key "${constraint.definition.refer}"`;
      log.report("unresolved-keyref", message, pathOfPlace(place), place.position);
    }
  }
}

export function showConstraint({ definition: { kind, name } }: Constraint): string {
  return `the ${kind === "unique" ? "unique constraint" : kind} "${name}"`;
}

function showValues(values: readonly FieldValue[]): string {
  const shown = values.map(({ text }) => quote(text)).join(", ");
  return values.length > 1 ? `(${shown})` : shown;
}
