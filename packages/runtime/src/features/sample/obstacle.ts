import type { SimpleType } from "@xsdbind/datatypes";
import type { Particle } from "../../core/content/particle.js";
import { describeWildcard } from "../../core/content/wildcards.js";
import type { Issue } from "../../core/issues/issue.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { describeType } from "../../core/plan/subtypes.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { declarationsAt, typingsOf } from "./candidates.js";
import type { Sizes } from "./sizes.js";
import type { ValueMaker } from "./value-maker.js";

/** Follows what an element without any instance requires, down to the place that is to blame. */
export function obstacleIn(root: ElementPlan, sizes: Sizes, values: ValueMaker): Issue {
  const passed = new Set<TypePlan>();
  let path = "";
  const noValue = (type: SimpleType, name: string, step: string): Issue => {
    const { code = "invalid-value", message = "" } = values.refusalBy(type, name) ?? {};
    return { code, path: path + step, message: `no value was found for ${describeType(type)}: ${message}` };
  };
  for (let element = root; ;) {
    path += `/${element.local}`;
    if (element.abstract)
      return {
        code: "abstract-element",
        path,
        message: `<${element.local}> is abstract, and nothing can stand for it`,
      };
    const type = typingsOf(element, false)[0]?.type;
    if (!type) {
      const message = `${describeType(element.descriptor)} is abstract, and no concrete type may take its place`;
      return { code: "abstract-type", path, message };
    }
    const attribute = sizes.attributeWithoutValue(type);
    if (attribute) return noValue(attribute.type, attribute.local, `/@${attribute.local}`);
    if (type.simpleContent) return noValue(type.simpleContent.type, element.local, "");
    if (passed.has(type))
      return {
        code: "missing-element",
        path,
        message: `${describeType(type.descriptor)} requires itself without end`,
      };
    passed.add(type);
    const { children } = blockedIn(type.model.root, type, sizes);
    const next = declarationsAt(children, type)[0] ?? children[0]?.element;
    if (!next) {
      const wildcard = children[0]?.wildcard;
      const message = wildcard
        ? `it requires ${describeWildcard(wildcard, "element")}, and the schemas declare none`
        : "it requires a choice that has no options";
      return { code: "missing-element", path, message };
    }
    element = next;
  }
}

function blockedIn(particle: Particle, owner: TypePlan, sizes: Sizes): Particle {
  const inner = particle.particles.find((each) => sizes.ofParticle(each, owner) === Infinity);
  return inner ? blockedIn(inner, owner, sizes) : particle;
}
