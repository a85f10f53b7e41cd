// Inheritable attributes (XSD 1.1 Part 1, 3.3.5.6).
import type { ExpandedName, Frame } from "@xsdbind/runtime";

type Attributes = readonly (readonly [name: ExpandedName, text: string])[];

/** What the element in a frame hands down. Kept for as long as it is open, so that depth costs nothing. */
const handedDown = /* @__PURE__ */ new WeakMap<Frame, { use: number; attributes: Attributes }>();

/** The attributes of an element's ancestors, the nearest one of each name. */
export function attributesInheritedBy(element: Frame): Attributes {
  const unknown: Frame[] = [];
  let attributes: Attributes = [];
  for (let ancestor = element.parent; ancestor; ancestor = ancestor.parent) {
    const known = handedDown.get(ancestor);
    if (known?.use === ancestor.siblings.turn) {
      attributes = known.attributes;
      break;
    }
    unknown.push(ancestor);
  }
  for (const ancestor of unknown.toReversed()) {
    attributes = withThoseOf(ancestor, attributes);
    handedDown.set(ancestor, { use: ancestor.siblings.turn, attributes });
  }
  return attributes;
}

function withThoseOf({ inheritable = [], type }: Frame, outer: Attributes): Attributes {
  const own = [...inheritable];
  const lacks = ({ namespace, local }: ExpandedName): boolean =>
    !own.some(([name]) => name.local === local && name.namespace === namespace);
  for (const attribute of type.defaultedAttributes) {
    const { valueConstraint = "" } = attribute;
    if (attribute.inheritable && lacks(attribute))
      own.push([attribute, typeof valueConstraint === "string" ? valueConstraint : valueConstraint.text]);
  }
  return own.length === 0 ? outer : [...own, ...outer.filter(([name]) => lacks(name))];
}
