import type { ReadContext, SimpleType } from "@xsdbind/datatypes";
import type { Engine } from "../engine/engine.js";
import type { Frame } from "../engine/frame.js";
import type { Observer } from "../engine/observer.js";
import type { ExpandedName } from "../plan/name-table.js";
import { ConstraintSet, type Selector } from "./constraint-set.js";
import { NodeTables } from "./node-tables.js";
import { leadsTo } from "./path.js";
import { type Place, Places } from "./place.js";
import { Scope } from "./scope.js";
import { Target } from "./target.js";

/** What is known at one depth, about the element that is open there. */
interface Level {
  scope: Scope | undefined;
  /** The targets whose fields can lie in this element, outermost first. */
  readonly targets: Target[];
  /** What its children have handed up. */
  tables: NodeTables | undefined;
  /** The number of issues when it started. */
  issueCount: number;
}

/** Checks `unique`, `key` and `keyref` in one pass (Part 1, 3.11.4). */
export class IdentityChecker implements Observer {
  private readonly engine: Engine;
  private readonly levels: Level[] = [];
  /** The open scopes of each declaration that has any, outermost first. */
  private readonly scopes = new Map<ConstraintSet, Scope[]>();
  private readonly places = new Places();
  /** That of the starting element, once it is selected. */
  private place: Place | undefined = undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  watches(): boolean {
    return true;
  }

  startElement(frame: Frame): boolean {
    const { depth } = frame;
    const level = this.levelAt(depth);
    level.issueCount = this.engine.log.issues.length;
    for (const target of this.levelAt(depth - 1).targets)
      if (target.depth + target.constraint.reach >= depth) level.targets.push(target);

    const declared = frame.element?.constraints;
    if (declared instanceof ConstraintSet) {
      const scopes = this.scopes.get(declared) ?? [];
      scopes.push((level.scope = new Scope(declared, depth, frame.local)));
      this.scopes.set(declared, scopes);
    }
    this.places.enter(frame);
    this.place = undefined;
    for (const [{ selectors }, scopes] of this.scopes) {
      this.select(frame, level, selectors.get(frame.local), scopes);
      this.select(frame, level, selectors.get(undefined), scopes);
    }
    return level.targets.length > 0;
  }

  attribute(frame: Frame, name: ExpandedName, type: SimpleType, text: string, context: ReadContext): void {
    const value = { type, text, context };
    for (const target of this.levelAt(frame.depth).targets) target.offer(this.engine, frame, value, name);
  }

  endElement(frame: Frame, type: SimpleType | undefined, context: ReadContext): void {
    const value = type && { type, text: frame.text, context };
    const { engine } = this;
    const level = this.levelAt(frame.depth);
    if (level.targets.length > 0) {
      const isExcused = this.hasRefusedAttribute(level);
      for (const target of level.targets) {
        target.offer(engine, frame, value);
        if (target.depth === frame.depth) target.finish(engine, isExcused);
      }
      level.targets.length = 0;
    }
    if (level.scope || level.tables) this.close(level, frame.depth);
  }

  private select(frame: Frame, level: Level, selectors: Selector[] | undefined, scopes: Scope[]): void {
    if (!selectors) return;
    for (const { constraint, path } of selectors) {
      for (let index = scopes.length - 1; index >= 0; index--) {
        const scope = scopes[index];
        if (!scope || (!path.anyDepth && scope.depth < frame.depth - path.upward.length)) break;
        if (!leadsTo(path, scope.depth, frame)) continue;
        const place = (this.place ??= this.places.add(frame, this.engine.source.elementPosition()));
        if (scope.select(constraint, place))
          level.targets.push(new Target(constraint, scope, frame.depth, place));
      }
    }
  }

  /** Finishes the tables of an element, and hands up those that an ancestor's keyref may need. */
  private close(level: Level, depth: number): void {
    const { scope, tables = new NodeTables() } = level;
    level.scope = level.tables = undefined;
    tables.finish(scope?.keys);
    if (scope) {
      const scopes = this.scopes.get(scope.set);
      scopes?.pop();
      if (scopes?.length === 0) this.scopes.delete(scope.set);
      if (!this.engine.isFragment) scope.reportUnresolved(tables, this.engine.log);
    }
    for (const [name, { entries }] of tables.byName)
      if (this.isReferredTo(name))
        (this.levelAt(depth - 1).tables ??= new NodeTables()).inherit(name, entries);
  }

  private isReferredTo(table: string): boolean {
    for (const set of this.scopes.keys()) if (set.referredTables.has(table)) return true;
    return false;
  }

  /** Observers do not see a refused attribute, so only its issue tells it from a missing one. */
  private hasRefusedAttribute({ issueCount }: Level): boolean {
    const { issues } = this.engine.log;
    return issues.length > issueCount && issues.slice(issueCount).some(({ path }) => path.includes("/@"));
  }

  private levelAt(depth: number): Level {
    return (this.levels[depth] ??= { scope: undefined, targets: [], tables: undefined, issueCount: 0 });
  }
}
