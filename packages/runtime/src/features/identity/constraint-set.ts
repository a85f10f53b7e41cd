import { internalize } from "@xsdbind/xml";
import type { ObserverSource } from "../../core/engine/observer.js";
import { parsePaths, type Path } from "./path.js";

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
  readonly isReference: boolean;
  /** The expanded name of the table that it fills or, as a keyref, looks into. */
  readonly table: string;
  readonly fields: readonly (readonly Path[])[];
  /**
   * The fields by name, if each is another attribute of the selected element, in no namespace. Constraints with the
   * same ones have one array, and an element's values are read once for them all.
   */
  readonly attributes: readonly string[] | undefined;
  /** How many levels below a selected element its fields can lie. */
  readonly reach: number;
  /** Whether two alternatives of its selector can select one element. */
  readonly mayOverlap: boolean;
}

/** One alternative of a selector. */
export interface Selector {
  readonly constraint: Constraint;
  readonly path: Path;
  /** For the common `.//name`, all that is left to compare: its namespace. */
  readonly namespaceAlone: string | undefined;
}

/** The constraints of one declaration, indexed so that an element meets only those that can select it. */
export class ConstraintSet implements ObserverSource {
  readonly createObserver: ObserverSource["createObserver"];
  /** By the local name of the last step. */
  readonly selectors = new Map<string, Selector[]>();
  readonly selectorsOfAnyName: Selector[] = [];
  /** How many levels below the declared element a selected one can lie. */
  reach = 0;
  /** The tables that its keyrefs look into. */
  readonly referredTables = new Set<string>();

  constructor(
    definitions: readonly ConstraintDefinition[],
    createObserver: ObserverSource["createObserver"],
  ) {
    this.createObserver = createObserver;
    const known = new Map<string, readonly string[]>();
    for (const definition of definitions) this.add(definition, attributeFieldsOf(definition, known));
  }

  private add(definition: ConstraintDefinition, attributes: readonly string[] | undefined): void {
    const { name, namespace = "", prefixes, refer, referNamespace = namespace } = definition;
    const fields = definition.fields.map((field) => parsePaths(field, namespace, prefixes));
    const paths = parsePaths(definition.selector, namespace, prefixes);
    const names = new Set(paths.map((path) => path.upward[0]?.local));
    const constraint = {
      definition,
      isReference: definition.kind === "keyref",
      table: internalize(`{${referNamespace}}${refer ?? name}`),
      fields,
      attributes,
      reach: Math.max(...fields.flat().map(reachOf)),
      mayOverlap: paths.length > 1 && (names.size < paths.length || names.has(undefined)),
    };
    if (constraint.isReference) this.referredTables.add(constraint.table);
    for (const path of paths) {
      const local = path.upward[0]?.local;
      const selectors = local === undefined ? this.selectorsOfAnyName : (this.selectors.get(local) ?? []);
      const isOneName = path.anyDepth && path.upward.length === 1;
      selectors.push({ constraint, path, namespaceAlone: isOneName ? path.upward[0]?.namespace : undefined });
      if (local !== undefined) this.selectors.set(local, selectors);
      this.reach = Math.max(this.reach, reachOf(path));
    }
  }
}

function attributeFieldsOf(
  { fields }: ConstraintDefinition,
  known: Map<string, readonly string[]>,
): readonly string[] | undefined {
  if (new Set(fields).size < fields.length || !fields.every((field) => /^@[^*:|]+$/.test(field)))
    return undefined;
  const spelling = fields.join();
  if (!known.has(spelling))
    known.set(
      spelling,
      fields.map((field) => internalize(field.slice(1))),
    );
  return known.get(spelling);
}

function reachOf({ anyDepth, upward }: Path): number {
  return anyDepth ? Infinity : upward.length;
}
