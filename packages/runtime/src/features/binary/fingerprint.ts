// Stored files hold this value, so the facts and their spelling never change; docs/reference/stored-formats.md lists them.
import { type SimpleType, textOf } from "@xsdbind/datatypes";
import type { ComplexType, TypeDescriptor } from "../../core/descriptors/descriptors.js";
import { isAnyType } from "../../core/model/any-element.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { planOf } from "../../core/plan/plans.js";
import type { RootPlan } from "../../core/plan/root-plan.js";
import { nameOfType } from "../../core/plan/subtypes.js";
import { membersOf, primitiveOf } from "../json/simple-values.js";
import { Digest } from "./digest.js";
import { expanded } from "./xml-names.js";

const fingerprints = /* @__PURE__ */ new WeakMap<RootPlan, Digest>();

export function fingerprintOf(roots: RootPlan): Pick<Digest, "high" | "low"> {
  let digest = fingerprints.get(roots);
  if (!digest) {
    fingerprints.set(roots, (digest = new Digest()));
    for (const fact of new Survey().factsOf(roots)) digest.writeString(fact);
  }
  return digest;
}

/** Collects a set of facts, so that neither the order of declarations nor the nesting of groups counts. */
class Survey {
  private readonly facts = new Set<string>();
  private readonly labels = new Map<ComplexType, Set<string>>();
  private readonly pending: [string, ComplexType][] = [];

  factsOf({ field, anyName }: RootPlan): string[] {
    const kind = anyName ? "type" : field.isTagged ? "roots" : "root";
    for (const { element } of field.children.values())
      if (element) this.add(kind, ...this.declaration(element));
    for (const [label, type] of this.pending) this.survey(label, type);
    return [...this.facts].toSorted();
  }

  private survey(owner: string, type: ComplexType): void {
    const { attributes, anyAttribute, simpleContent, textField, model } = planOf(type);
    for (const subtype of type.definition.subtypes ?? []) this.add("subtype", owner, this.label(subtype, ""));
    for (const plan of attributes) {
      const valueConstraint =
        plan.valueConstraint === undefined ? null : plan.type.normalize(textOf(plan.valueConstraint));
      this.add("attribute", owner, expanded(plan), simpleLabel(plan.type), plan.required, valueConstraint);
    }
    if (anyAttribute) this.add("anyAttribute", owner);
    if (simpleContent) this.add("value", owner, simpleLabel(simpleContent.type));
    if (textField) this.add("mixed", owner);
    const leaves = model.leaves.filter(({ path }) => path.every(({ max }) => max > 0));
    for (const [place, { path, children }] of leaves.entries()) {
      const repeats = path.some(({ max }) => max > 1);
      for (const { element } of children) {
        if (!element) this.add("any", owner, place, repeats);
        else if (!element.abstract) this.add("element", owner, place, repeats, ...this.declaration(element));
      }
    }
  }

  private declaration(element: ElementPlan): [string, string, boolean] {
    const name = expanded(element);
    return [name, this.label(element.descriptor, name), element.nillable];
  }

  private label(type: TypeDescriptor, element: string): string {
    if (type.kind === "simple") return simpleLabel(type);
    const name = nameOfType(type);
    const label = name.local === undefined ? `(${element})` : expanded(name);
    const known = this.labels.get(type) ?? new Set();
    if (!known.has(label) && !isAnyType(type)) this.pending.push([label, type]);
    this.labels.set(type, known.add(label));
    return label;
  }

  private add(...fact: (string | number | boolean | null)[]): void {
    this.facts.add(JSON.stringify(fact));
  }
}

function simpleLabel(type: SimpleType): string {
  if (type.itemType) return `#list(${simpleLabel(type.itemType)})`;
  if (type.memberTypes.length > 0) return `#union(${membersOf(type).map(simpleLabel).join(" ")})`;
  return `#${primitiveOf(type)}`;
}
