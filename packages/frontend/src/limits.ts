/** Bounds on what a set of schemas may demand. */
export interface SchemaLimits {
  /** How many files it may have. */
  readonly files: number;
  /** How long a chain of definitions may be. Whoever walks the graph may recurse on bases, members and groups. */
  readonly nesting: number;
  /** How many particles a content model may have with its groups written out. */
  readonly particles: number;
}

export function resolveLimits(limits: Partial<SchemaLimits> = {}): SchemaLimits {
  const { files = 10_000, nesting = 400, particles = 100_000 } = limits;
  return { files, nesting, particles };
}

/** Ends the message of a refusal. */
export function howToRaise(name: keyof SchemaLimits): string {
  return `if the schema is trusted, raise limits.${name} (--limits ${name}=NUMBER)`;
}
