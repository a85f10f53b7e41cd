// A class needs its base when its module is evaluated, so modules must not extend each other in a cycle.
import type { CustomTypes } from "../custom/custom-types.js";
import type { Shape } from "../members/shape.js";
import { entryOf, groupBy } from "../tables.js";

/**
 * The module of each class: its home, unless homes inherit from each other in a cycle. Then each is cut
 * into parts that import only earlier parts, and the last part stays at home. `shapes` lists bases first.
 */
export function placeClasses(shapes: readonly Shape[], homeOf: (shape: Shape) => string): Map<Shape, string> {
  const byHome = groupBy(shapes, homeOf);
  const reachable = new Map<string, Set<string>>();
  const reaches = (from: string, to: string): boolean => {
    let found = reachable.get(from);
    if (!found) {
      reachable.set(from, (found = new Set([from])));
      for (const home of found)
        for (const { base } of byHome.get(home) ?? []) if (base) found.add(homeOf(base));
    }
    return found.has(to);
  };
  const layers = new Map<Shape, number>();
  for (const shape of shapes) {
    const { base } = shape;
    const isInCycle = base !== undefined && reaches(homeOf(base), homeOf(shape));
    layers.set(shape, isInCycle ? entryOf(layers, base) + (homeOf(base) === homeOf(shape) ? 0 : 1) : 0);
  }
  const modules = new Map<Shape, string>();
  for (const [home, members] of byHome) {
    const used = [...new Set(members.map((shape) => entryOf(layers, shape)))].toSorted((a, b) => a - b);
    for (const shape of members) {
      const part = used.indexOf(entryOf(layers, shape)) + 1;
      modules.set(shape, part === used.length ? home : `${home}.part${part}`);
    }
  }
  return modules;
}

/** The user's module imports a generated base class, so what extends the user's class must be evaluated later. */
export function countCustomAncestors(shape: Shape, { classes }: CustomTypes): number {
  let count = 0;
  for (let { base } = shape; base; base = base.base) if (classes.has(base.type)) count++;
  return count;
}

/** Whether a type's class is the user's, or derives from one that is. */
export function hasCustomClass(shape: Shape, customs: CustomTypes): boolean {
  return customs.classes.has(shape.type) || countCustomAncestors(shape, customs) > 0;
}
