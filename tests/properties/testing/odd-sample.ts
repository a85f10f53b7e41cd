import type { Descriptor } from "xsdbind/runtime";
import { rootPlanOf } from "../../../packages/runtime/src/core/plan/root-plan.js";
import type { DraftElement } from "../../../packages/runtime/src/features/sample/draft.js";
import { Drafter } from "../../../packages/runtime/src/features/sample/drafter.js";
import { Prefixes } from "../../../packages/runtime/src/features/sample/prefixes.js";
import { Sizes } from "../../../packages/runtime/src/features/sample/sizes.js";
import type { Liberty, Style } from "../../../packages/runtime/src/features/sample/style.js";
import { ValueMaker } from "../../../packages/runtime/src/features/sample/value-maker.js";
import type { Dice } from "./dice.js";
import type { MadeElement } from "./made-element.js";
import { oddTexts } from "./odd-texts.js";

/** Past either of these, only what is required is made. */
const FREE_DEPTH = 4;
const FREE_SIZE = 40;
const MAX_ELEMENTS = 6000;
/** One in how many times a liberty is taken, where that does not depend on the depth. */
const ODDS: Partial<Record<Liberty, number>> = { nil: 3, empty: 3, default: 3, subtype: 4, shuffle: 1 };

/** Sizes depend on the types alone, so one table serves all samples. */
const sizes = new Sizes(new ValueMaker("1.0", new Prefixes(undefined)));

/**
 * A draft of `sample` that takes every liberty, and that the validator under test has not revised. So it is valid but
 * for the rules between values: keys, IDs and entities. Undefined if there is none of a handy size.
 */
export function oddSample(descriptor: Descriptor, dice: Dice): MadeElement | undefined {
  const { field, schema } = rootPlanOf(descriptor);
  const declaration = field.first!.element!;
  if (sizes.ofElement(declaration) > MAX_ELEMENTS) return undefined;
  const prefixes = new Prefixes(undefined);
  const values = new ValueMaker(schema?.version ?? "1.0", prefixes);
  const root = madeOf(new Drafter(sizes, values, oddStyle(dice)).root(declaration), prefixes);
  for (const [prefix, namespace] of prefixes.declarations()) root.attributes[`xmlns:${prefix}`] = namespace;
  return root;
}

function oddStyle(dice: Dice): Style {
  return {
    below: (limit) => dice.below(limit),
    isFree: ({ depth }, size) => depth <= FREE_DEPTH && size < FREE_SIZE,
    takes: (liberty, { depth }) => dice.oneIn(ODDS[liberty] ?? Math.max(2, depth)),
    textsFor: (type) => oddTexts(type, dice),
    gap: (isMixed) => dice.pick(isMixed ? ["", " ", "some <text>\n"] : ["", "", "\n  "]),
  };
}

function madeOf(element: DraftElement, prefixes: Prefixes): MadeElement {
  // An attribute may be named `__proto__`.
  const attributes: MadeElement["attributes"] = Object.create(null);
  for (const attribute of element.attributes) attributes[prefixes.qualify(attribute)] = attribute.text;
  if (element.isNil) attributes["xsi:nil"] = "true";
  if (element.xsiType) attributes["xsi:type"] = prefixes.qualify(element.xsiType);
  if (!element.declaration) attributes["note"] = "a";
  const children = element.children.map((child) =>
    typeof child === "string" ? child : madeOf(child, prefixes),
  );
  return {
    name: prefixes.qualify(element),
    attributes,
    children: element.value ? [element.value.text] : children,
  };
}
