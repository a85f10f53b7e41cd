// A sample in the making: XML that can still be changed, with the declarations that it was made from.
import type { SimpleType } from "@xsdbind/datatypes";
import type { ExpandedName } from "../../core/content/name-table.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import type { TypePlan } from "../../core/plan/type-plan.js";

/** An optional attribute, or one optional occurrence of a particle. The structure stays valid without it. */
export interface Extra {
  readonly outer: Extra | undefined;
  isLeftOut: boolean;
}

export interface DraftNode extends ExpandedName {
  /** The innermost extra that it belongs to; undefined if the document requires it. */
  readonly extra: Extra | undefined;
}

/** An attribute, or the simple content of an element. */
export interface DraftValue extends DraftNode {
  readonly type: SimpleType;
  readonly isFixed: boolean;
  text: string;
}

export interface DraftElement extends DraftNode {
  readonly parent: DraftElement | undefined;
  /** 1 for the root. */
  readonly depth: number;
  /** These two are undefined for an element that no schema declares. */
  readonly declaration: ElementPlan | undefined;
  type: TypePlan | undefined;
  xsiType: ExpandedName | undefined;
  isNil: boolean;
  attributes: DraftValue[];
  value: DraftValue | undefined;
  children: (DraftElement | string)[];
}

export function blankElement(
  { namespace, local }: ExpandedName,
  declaration: ElementPlan | undefined,
  parent: DraftElement | undefined,
  extra: Extra | undefined,
): DraftElement {
  const depth = (parent?.depth ?? 0) + 1;
  const content = { type: undefined, xsiType: undefined, isNil: false, value: undefined };
  return { namespace, local, declaration, parent, extra, depth, ...content, attributes: [], children: [] };
}

export function extraIn(outer: Extra | undefined): Extra {
  return { outer, isLeftOut: false };
}

export function isPresent({ extra }: Pick<DraftNode, "extra">): boolean {
  for (let each = extra; each; each = each.outer) if (each.isLeftOut) return false;
  return true;
}

/** An element and those inside it that are not left out, in document order. */
export function elementsIn(top: DraftElement): DraftElement[] {
  const found: DraftElement[] = [];
  const pending = [top];
  for (let element = pending.pop(); element; element = pending.pop()) {
    found.push(element);
    for (const child of element.children.toReversed())
      if (typeof child !== "string" && isPresent(child)) pending.push(child);
  }
  return found;
}

/** Its attributes that are not left out, and its simple content. */
export function valuesAt({ attributes, value }: DraftElement): DraftValue[] {
  return [...attributes.filter(isPresent), ...(value ? [value] : [])];
}

export function ancestorsOf({ parent }: DraftElement): DraftElement[] {
  const ancestors: DraftElement[] = [];
  for (let each = parent; each; each = each.parent) ancestors.push(each);
  return ancestors;
}
