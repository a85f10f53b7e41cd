// The types that generated literal forms are built from.

type Without<Keys extends PropertyKey> = { [Key in Keys]?: undefined };

/** Just one of the properties of `Branches`. */
export type OneOf<Branches> = {
  [Key in keyof Branches]: Pick<Branches, Key> & Without<Exclude<keyof Branches, Key>>;
}[keyof Branches];

/** One of the properties of `Branches`, or none. */
export type AtMostOneOf<Branches> = {
  [Key in keyof Branches]: { [Own in Key]?: Branches[Own] | undefined } & Without<
    Exclude<keyof Branches, Key>
  >;
}[keyof Branches];

/** Inherited properties that a restriction makes required. */
export type Requires<Keys extends PropertyKey> = { [Key in Keys]: NonNullable<unknown> | null };

/** Inherited properties that a restriction takes away. */
export type Forbids<Keys extends PropertyKey> = Without<Keys>;
