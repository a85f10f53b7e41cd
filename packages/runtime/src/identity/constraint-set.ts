import type { ObserverSource } from "../engine/observer.js";
import { type Path, parsePaths } from "./path.js";

/** An identity constraint, as generated code states it. */
export interface ConstraintDefinition {
  readonly kind: "unique" | "key" | "keyref";
  readonly name: string;
  /** That of its name, and of the element names without a prefix in its paths. */
  readonly namespace?: string;
  /** Abbreviated XPath without white space, save one blank on each side of `|`. */
  readonly selector: string;
  readonly fields: readonly string[];
  readonly prefixes?: Readonly<Record<string, string>>;
  /** The name of the key that a keyref refers to. */
  readonly refer?: string;
  /** If it differs from `namespace`. */
  readonly referNamespace?: string;
}

export interface Constraint {
  readonly definition: ConstraintDefinition;
  /** The expanded name of the table that it fills or, as a keyref, looks into. */
  readonly table: string;
  readonly fields: readonly (readonly Path[])[];
  /** How many levels below a selected element its fields can lie. */
  readonly reach: number;
}

/** One alternative of a selector. */
export interface Selector {
  readonly constraint: Constraint;
  readonly path: Path;
}

/** The constraints of one declaration, indexed so that an element meets only those that can select it. */
export class ConstraintSet implements ObserverSource {
  readonly createObserver: ObserverSource["createObserver"];
  /** By the local name of the last step; under undefined, those that take any name. */
  readonly selectors = new Map<string | undefined, Selector[]>();
  /** The tables that its keyrefs look into. */
  readonly referredTables = new Set<string>();

  constructor(
    definitions: readonly ConstraintDefinition[],
    createObserver: ObserverSource["createObserver"],
  ) {
    this.createObserver = createObserver;
    for (const definition of definitions) this.add(definition);
  }

  private add(definition: ConstraintDefinition): void {
    const { name, namespace = "", prefixes, refer, referNamespace = namespace } = definition;
    const fields = definition.fields.map((field) => parsePaths(field, namespace, prefixes));
    const reach = Math.max(...fields.flat().map((path) => (path.anyDepth ? Infinity : path.upward.length)));
    const constraint = { definition, table: `{${referNamespace}}${refer ?? name}`, fields, reach };
    if (refer !== undefined) this.referredTables.add(constraint.table);
    for (const path of parsePaths(definition.selector, namespace, prefixes)) {
      const local = path.upward[0]?.local;
      const selectors = this.selectors.get(local) ?? [];
      selectors.push({ constraint, path });
      this.selectors.set(local, selectors);
    }
  }
}
