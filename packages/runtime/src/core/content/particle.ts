import type { Child } from "./field.js";

/** A node of a content model. Occurrence bounds are counted, never expanded. */
export class Particle {
  readonly kind: "leaf" | "sequence" | "choice" | "all";
  /** 0 also where one pass through the particle can be empty, since empty passes make up any minimum. */
  min: number;
  readonly max: number;
  readonly particles: readonly Particle[];
  /** For a leaf: its wildcard, or its element and that one's substitutes. */
  readonly children: readonly Child[];
  parent: Particle | undefined = undefined;
  /** From the root down to this one. */
  path: readonly Particle[] = [];
  /** Its place among its siblings, and in the order of all leaves. */
  index = 0;
  rank = 0;
  /** How many of its earlier siblings must occur. */
  requiredBefore = 0;
  /** Those of its own particles that must occur. */
  readonly required: readonly Particle[];
  /** The depth of the outermost particle that can start with this one. */
  firstDepth = 0;
  /** Its place among the counters, or -1 if its bounds need none. */
  counter = -1;

  constructor(
    kind: Particle["kind"],
    min: number,
    max: number,
    particles: readonly Particle[],
    children: readonly Child[] = [],
  ) {
    let required = 0;
    for (const [index, particle] of particles.entries()) {
      particle.parent = this;
      particle.index = index;
      particle.requiredBefore = required;
      if (particle.min > 0) required++;
    }
    const passCanBeEmpty =
      kind === "choice" ? required < particles.length : kind !== "leaf" && required === 0;
    this.kind = kind;
    this.min = passCanBeEmpty ? 0 : min;
    this.max = max;
    this.particles = particles;
    this.children = children;
    this.required = particles.filter((particle) => particle.min > 0);
  }

  get depth(): number {
    return this.path.length - 1;
  }

  /** How many of the siblings up to and including this one must occur. */
  get requiredThrough(): number {
    return this.requiredBefore + (this.min > 0 ? 1 : 0);
  }

  /** Whether a pass through `outer` can start with this leaf. */
  starts(outer: Particle): boolean {
    return this.path[outer.depth] === outer && this.firstDepth <= outer.depth;
  }
}

/** Numbers the particles of a finished tree. Returns its leaves in order. */
export function numberParticles(root: Particle): Particle[] {
  const leaves: Particle[] = [];
  let counterCount = 0;
  const visit = (particle: Particle): void => {
    const { parent, min, max } = particle;
    particle.path = [...(parent?.path ?? []), particle];
    const isFirst = parent && (parent.kind !== "sequence" || particle.requiredBefore === 0);
    particle.firstDepth = isFirst ? parent.firstDepth : particle.depth;
    if (min > 1 || (max > 1 && max < Infinity) || parent?.kind === "all") particle.counter = counterCount++;
    if (particle.kind === "leaf") particle.rank = leaves.push(particle);
    particle.particles.forEach(visit);
  };
  visit(root);
  return leaves;
}
