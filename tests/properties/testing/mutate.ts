import type { Dice } from "./dice.js";
import type { MadeElement } from "./made-element.js";

const TEXTS = ["", "1", "small", "x y", "A123", "1.5"];

/** A copy with one change, which may or may not leave it valid. */
export function mutate(root: MadeElement, dice: Dice): MadeElement {
  const copyOf = (element: MadeElement): MadeElement => ({
    name: element.name,
    attributes: Object.assign(Object.create(null), element.attributes),
    children: element.children.map((child) => (typeof child === "string" ? child : copyOf(child))),
  });
  const copy = copyOf(root);
  const elements = elementsOf(copy);
  const target = dice.pick(elements);
  const { attributes, children } = target;
  const place = dice.below(children.length || 1);
  const name = dice.pick(
    Object.keys(attributes)
      .filter((one) => !one.startsWith("xmlns:"))
      .concat("extra"),
  );
  dice.pick<() => unknown>([
    () => children.splice(place, 1),
    () => children.splice(place, 0, ...children.slice(place, place + 1)),
    () => children.push(...children.splice(place, 1)),
    () => children.splice(place, 0, copyOf(dice.pick(elements))),
    () => children.splice(place, 1, dice.pick(TEXTS)),
    () => children.splice(0),
    () => delete attributes[name],
    () => (attributes[name] = dice.pick(TEXTS)),
    () => (attributes["xsi:nil"] = dice.pick(["true", "false"])),
  ])();
  return copy;
}

function elementsOf(element: MadeElement): MadeElement[] {
  return [
    element,
    ...element.children.flatMap((child) => (typeof child === "string" ? [] : elementsOf(child))),
  ];
}
