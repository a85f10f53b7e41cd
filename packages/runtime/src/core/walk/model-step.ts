import type { Child } from "../content/field.js";
import type { ExpandedName } from "../content/name-table.js";
import { type PathStep, SiblingCounter, UNDECLARED } from "../issues/path.js";
import { planOf } from "../plan/plans.js";
import type { TypePlan } from "../plan/type-plan.js";

/** An element of a model as a step of a path, numbered as a reader of the document would number it. */
export class ModelStep implements PathStep {
  readonly parent: ModelStep | undefined;
  local = "";
  ordinal = 0;
  /** For an `AnyElement`: the type that a reader would check it against, if any. */
  protected type: TypePlan | undefined = undefined;
  readonly siblings = new SiblingCounter();

  constructor(parent: ModelStep | undefined) {
    this.parent = parent;
  }

  /** Becomes the parent's next child, which a declaration names. */
  becomeDeclared(child: Child, local: string): void {
    this.local = local;
    this.ordinal = this.parent!.siblings.count(child.repeatIndex, local);
    this.siblings.reset();
    this.type = undefined;
  }

  /** Becomes the parent's next child, an `AnyElement`; it has no `child` inside another. */
  becomeAny(child: Child | undefined, { namespace, local }: ExpandedName): void {
    const model = this.parent!.type?.model;
    child ??= (model?.termsByName.get(namespace, local) ?? model?.wildcardTerms)?.[0]?.child;
    this.local = local;
    this.ordinal = this.parent!.siblings.count(child?.repeatIndex ?? UNDECLARED, local);
    this.siblings.reset();
    const globals = child?.wildcard?.globals;
    const declared = child?.element ?? globals?.tables.elements.get(namespace, local);
    this.type = declared?.type ?? (globals && planOf(globals.anyType));
  }
}
