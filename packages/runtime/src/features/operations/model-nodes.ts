// Walks the objects of a model in document order.
import type { SimpleType } from "@xsdbind/datatypes";
import type { Child, Field } from "../../core/content/field.js";
import type { Descriptor } from "../../core/descriptors/descriptors.js";
import type { AnyElement } from "../../core/model/any-element.js";
import { type Fields, isFields } from "../../core/model/fields.js";
import { roundTripOf } from "../../core/model/round-trip.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { orderedEntries } from "../../core/walk/child-order.js";
import { entriesIn, type Member, memberOf } from "../../core/walk/member.js";
import { ModelStep } from "../../core/walk/model-step.js";
import { Traversal } from "../../core/walk/traversal.js";

/** An object of a model, and where it stands. */
export interface ModelNode {
  readonly object: object;
  readonly container: ModelNode | undefined;
  readonly step: ModelStep;
}

/** Sees a simple value with its declared type, the type that represents it, and the object that holds it. */
type ValueListener = (value: unknown, type: SimpleType, representation: SimpleType, holder: object) => void;

/** An object that occurs twice has only its first node, so a cycle ends. */
export function nodesOf(
  descriptor: Descriptor,
  root: unknown,
  onValue: ValueListener,
): Map<object, ModelNode> {
  const nodes = new Map<object, ModelNode>();
  const traversal = new Traversal();
  const document = new ModelStep(undefined);

  const visitAny = (child: Child | undefined, object: AnyElement, container: ModelNode | undefined): void => {
    const step = new ModelStep(container?.step ?? document);
    const declared = child?.form === "anyType" ? child.element : undefined;
    step.becomeAny(child, declared ?? { namespace: object.namespace, local: object.name });
    if (nodes.has(object)) return;
    const node = { object, container, step };
    nodes.set(object, node);
    traversal.each(object, object.elements(), (inner) => visitAny(undefined, inner, node));
  };

  const visitObject = (node: ModelNode, object: Fields, type: TypePlan): void => {
    nodes.set(object, node);
    for (const slot of type.valueSlots.values())
      onValue(object[slot.field], slot.type, slot.representation, object);
    const valuesIn = (field: Field): readonly unknown[] =>
      entriesIn(field, object[field.name]) ?? [object[field.name]];
    traversal.each(object, orderedEntries(type, roundTripOf(object), valuesIn), (entry) => {
      if (entry.field) visit(memberOf(entry.field, entry.value), node);
    });
  };

  const visit = (member: Member, container: ModelNode | undefined): void => {
    const { child, value } = member;
    if (member.is === "any") return visitAny(child, member.value, container);
    if (!child?.element) return;
    const { local, type } = child.element;
    const step = new ModelStep(container?.step ?? document);
    step.becomeDeclared(child, local);
    if (member.is === "simple" && container && type.descriptor.kind === "simple")
      onValue(value, type.descriptor, child.representation, container.object);
    // One with a wrong `$type` is indexed too, as its declared type.
    else if (child.form === "object" && isFields(value) && !nodes.has(value))
      visitObject({ object: value, container, step }, value, member.is === "object" ? member.type : type);
  };

  visit(memberOf(rootPlanOf(descriptor).field, root), undefined);
  traversal.finish();
  return nodes;
}
