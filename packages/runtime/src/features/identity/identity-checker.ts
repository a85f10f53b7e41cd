import type { ReadContext, SimpleType } from "@xsdbind/datatypes";
import type { ExpandedName } from "../../core/content/name-table.js";
import type { EngineContext } from "../../core/engine/context.js";
import type { Frame } from "../../core/engine/frame.js";
import type { Observer } from "../../core/engine/observer.js";
import { type Constraint, ConstraintSet, type Selector } from "./constraint-set.js";
import { NodeLocations } from "./node-location.js";
import { type Entries, NodeTables } from "./node-tables.js";
import { leadsTo, mayEndBelow } from "./path.js";
import { Scope } from "./scope.js";
import { Target } from "./target.js";

/** An open element that matters to a constraint. Most do not, and cost only a look-up of their name. */
interface Level {
  readonly depth: number;
  readonly outer: Level | undefined;
  scope: Scope | undefined;
  /** The targets whose fields can lie in this element, outermost first. */
  readonly targets: Target[];
  /** The greatest depth at which a field of one of them can lie. */
  limit: number;
  /** What its children have handed up. */
  tables: NodeTables | undefined;
  /** How many had been refused when it started. */
  readonly refusedAttributes: number;
}

/** The open scopes of one declaration. */
interface OpenSet {
  readonly set: ConstraintSet;
  /** Outermost first. */
  readonly scopes: Scope[];
  /** The greatest depth at which they can select an element. */
  limit: number;
}

/** Checks `unique`, `key` and `keyref` in one pass (Part 1, 3.11.4). */
export class IdentityChecker implements Observer {
  private readonly engine: EngineContext;
  private innermost: Level | undefined = undefined;
  private readonly openSets: OpenSet[] = [];
  private readonly locations = new NodeLocations();

  constructor(engine: EngineContext) {
    this.engine = engine;
  }

  watches(parent: Frame, _namespace: string, local: string): boolean {
    const depth = parent.depth + 1;
    for (const { set, limit } of this.openSets)
      if (depth <= limit && (set.selectorsOfAnyName.length > 0 || set.selectors.has(local))) return true;
    const level = this.innermost;
    if (!level || depth > level.limit) return false;
    for (const { constraint } of level.targets)
      for (const paths of constraint.fields)
        for (const path of paths) if (mayEndBelow(path, local)) return true;
    return false;
  }

  startElement(frame: Frame): boolean {
    const { depth } = frame;
    const outer = this.innermost;
    if (outer && depth <= outer.limit) {
      for (const target of outer.targets)
        if (target.depth + target.constraint.reach >= depth) addTarget(this.levelAt(depth), target);
    }
    const declared = frame.element?.constraints;
    if (declared !== undefined && declared instanceof ConstraintSet) this.openScope(declared, frame);
    this.locations.enter(frame);
    for (const { set, scopes, limit } of this.openSets) {
      if (depth > limit) continue;
      const selectors = set.selectors.get(frame.local);
      if (selectors) this.select(frame, selectors, scopes);
      if (set.selectorsOfAnyName.length > 0) this.select(frame, set.selectorsOfAnyName, scopes);
    }
    return this.innermost !== outer;
  }

  attribute(frame: Frame, name: ExpandedName, type: SimpleType, text: string, context: ReadContext): void {
    const level = this.innermost;
    if (level?.depth !== frame.depth) return;
    for (const target of level.targets) target.offer(this.engine, frame, name, type, text, context);
  }

  endElement(frame: Frame, type: SimpleType | undefined, context: ReadContext): void {
    const { engine, innermost: level } = this;
    if (level?.depth !== frame.depth) return;
    this.innermost = level.outer;
    const isExcused = level.targets.length > 0 && engine.refusedAttributes > level.refusedAttributes;
    for (const target of level.targets) {
      target.offer(engine, frame, undefined, type, frame.text, context);
      if (target.depth === frame.depth) target.finish(engine, isExcused);
    }
    if (level.scope || level.tables) this.close(level);
  }

  private openScope(set: ConstraintSet, { depth, local }: Frame): void {
    let open = this.openSets.find((each) => each.set === set);
    if (!open) this.openSets.push((open = { set, scopes: [], limit: 0 }));
    open.scopes.push((this.levelAt(depth).scope = new Scope(set, depth, local)));
    open.limit = depth + set.reach;
  }

  private select(frame: Frame, selectors: readonly Selector[], scopes: readonly Scope[]): void {
    const { depth } = frame;
    for (const { constraint, path, namespaceAlone } of selectors) {
      if (namespaceAlone !== undefined && namespaceAlone !== frame.namespace) continue;
      for (let index = scopes.length - 1; index >= 0; index--) {
        const scope = scopes[index];
        if (!scope) break;
        if (namespaceAlone === undefined) {
          if (!path.anyDepth && scope.depth < depth - path.upward.length) break;
          if (!leadsTo(path, scope.depth, frame)) continue;
        } else if (scope.depth === depth) continue;
        const location = this.locations.of(frame, this.engine.source);
        if (!scope.select(constraint, location)) continue;
        const level = this.levelAt(depth);
        addTarget(level, new Target(constraint, scope, depth, location, twinFor(constraint, level)));
      }
    }
  }

  /** Finishes the tables of an element, and hands up those that an ancestor's keyref may need. */
  private close({ scope, tables, depth }: Level): void {
    tables?.finish(scope?.keys);
    if (scope) {
      this.closeScope(scope);
      if (!this.engine.isFragment) scope.reportUnresolved(tables, this.engine.log);
    }
    if (!this.openSets.some(({ set }) => set.referredTables.size > 0)) return;
    if (tables) for (const [name, { entries }] of tables.byName) this.handUp(name, entries, depth);
    else for (const [name, entries] of scope?.keys ?? []) this.handUp(name, entries, depth);
  }

  private closeScope({ set }: Scope): void {
    const open = this.openSets.find((each) => each.set === set);
    open?.scopes.pop();
    const outer = open?.scopes.at(-1);
    if (open && outer) open.limit = outer.depth + set.reach;
    // The last scope of a set ends after those of the sets that were opened later.
    else this.openSets.pop();
  }

  private handUp(table: string, entries: Entries, depth: number): void {
    if (this.openSets.some(({ set }) => set.referredTables.has(table)))
      (this.levelAt(depth - 1).tables ??= new NodeTables()).inherit(table, entries);
  }

  /** For the innermost open element. */
  private levelAt(depth: number): Level {
    const outer = this.innermost;
    if (outer?.depth === depth) return outer;
    const { refusedAttributes } = this.engine;
    return (this.innermost = {
      depth,
      outer,
      scope: undefined,
      targets: [],
      limit: 0,
      tables: undefined,
      refusedAttributes,
    });
  }
}

function twinFor({ attributes }: Constraint, { targets }: Level): Target | undefined {
  if (!attributes) return undefined;
  // From the end, where the one for the next scope of the same constraint is found at once.
  for (let index = targets.length - 1; index >= 0; index--)
    if (targets[index]?.constraint.attributes === attributes) return targets[index];
  return undefined;
}

function addTarget(level: Level, target: Target): void {
  level.targets.push(target);
  level.limit = Math.max(level.limit, target.depth + target.constraint.reach);
}
