import type { Particle } from "./particle.js";

/** What one step from leaf to leaf asks of the counters, and does to them. */
export interface Route {
  /** Counted particles that end here, so that their minimums must be met. */
  readonly leaves: readonly Particle[];
  /** The counted particle that starts one more pass. */
  readonly repeats: Particle | undefined;
  /** Counted particles and `all` groups that start anew. */
  readonly enters: readonly Particle[];
}

export function isUncounted(route: Route): boolean {
  return route.leaves.length === 0 && route.enters.length === 0 && route.repeats === undefined;
}

/** The ways from one leaf (or the start) to the next, innermost first. */
export function routesBetween(from: Particle | undefined, to: Particle): Route[] {
  if (!from) return to.firstDepth === 0 ? [{ leaves: [], repeats: undefined, enters: entered(to, 0) }] : [];
  const routes: Route[] = [];
  const add = (route: Route): void => {
    if (!isUncounted(route) || !routes.some(isUncounted)) routes.push(route);
  };
  climb(from, (particle, inside, through) => {
    const { parent, depth } = particle;
    const branch = to.path[depth];
    if (!branch || branch.parent !== parent || !to.starts(branch)) return;
    const repeatsBranch = parent?.kind === "all" || (branch === particle && particle.max > 1);
    if (repeatsBranch) {
      const enters = [...(branch.kind === "all" ? [branch] : []), ...entered(to, depth + 1)];
      add({ leaves: inside, repeats: branch.counter < 0 ? undefined : branch, enters });
    } else if (
      parent?.kind === "sequence" &&
      branch.index > particle.index &&
      branch.requiredBefore === particle.requiredThrough
    ) {
      add({ leaves: through, repeats: undefined, enters: entered(to, depth) });
    }
  });
  return routes;
}

/** The way from a leaf out of the whole model, unless something must still follow. */
export function routeOut(from: Particle): Route | undefined {
  const leaves = climb(from, () => {});
  return leaves && { leaves, repeats: undefined, enters: [] };
}

/**
 * Visits each particle of which a pass can end with the leaf, with what is left by ending that pass
 * and by ending the particle. Returns what is left by ending the model, if it can end.
 */
function climb(
  leaf: Particle,
  visit: (particle: Particle, inside: readonly Particle[], through: readonly Particle[]) => void,
): readonly Particle[] | undefined {
  let inside: readonly Particle[] = [];
  for (let particle: Particle | undefined = leaf; particle; particle = particle.parent) {
    const parent: Particle | undefined = particle.parent;
    if (particle.kind === "all")
      inside = inside.length > 0 ? [...inside, ...particle.required] : particle.required;
    const through = particle.counter >= 0 && parent?.kind !== "all" ? [...inside, particle] : inside;
    visit(particle, inside, through);
    if (parent?.kind === "sequence" && parent.required.length > particle.requiredThrough) return undefined;
    inside = through;
  }
  return inside;
}

function entered(leaf: Particle, fromDepth: number): Particle[] {
  return leaf.path.slice(fromDepth).filter((each) => each.counter >= 0 || each.kind === "all");
}

export function isOpen(route: Route, counters: readonly number[]): boolean {
  for (const particle of route.leaves) if ((counters[particle.counter] ?? 0) < particle.min) return false;
  return route.repeats === undefined || (counters[route.repeats.counter] ?? 0) < route.repeats.max;
}

export function follow(route: Route, counters: number[]): void {
  const { repeats } = route;
  if (repeats) {
    const count = counters[repeats.counter] ?? 0;
    // Beyond its minimum, an unbounded count tells nothing more.
    if (repeats.max < Infinity || count < repeats.min) counters[repeats.counter] = count + 1;
  }
  for (const particle of route.enters) {
    if (particle.counter >= 0 && particle !== repeats) counters[particle.counter] = 1;
    if (particle.kind === "all") for (const member of particle.particles) counters[member.counter] = 0;
  }
}
