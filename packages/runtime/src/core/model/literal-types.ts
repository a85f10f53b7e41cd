// The types that generated literal forms are built from.

type Without<Keys extends PropertyKey, Nullable = never> = {
  [Key in Keys]?: Key extends Nullable ? null | undefined : undefined;
};

/** Just one of the properties of `Branches`. For the keys `Nullable`, `null` counts as absent. */
export type OneOf<Branches, Nullable = never> = {
  [Key in keyof Branches]: Pick<Branches, Key> & Without<Exclude<keyof Branches, Key>, Nullable>;
}[keyof Branches];

/** One of the properties of `Branches`, or none. */
export type AtMostOneOf<Branches, Nullable = never> = {
  [Key in keyof Branches]: {
    [Own in Key]?: Branches[Own] | undefined | (Own extends Nullable ? null : never);
  } & Without<Exclude<keyof Branches, Key>, Nullable>;
}[keyof Branches];

/** Inherited properties that a restriction makes required. */
export type Requires<Keys extends PropertyKey> = { [Key in Keys]: NonNullable<unknown> | null };

/** Inherited properties that a restriction takes away. */
export type Forbids<Keys extends PropertyKey> = Without<Keys>;

/** The XML text of a simple value. Unlike `string`, it leaves the enumerators beside it for an editor to offer. */
export type XmlText = string & NonNullable<unknown>;

/** No value has this type. It makes the compiler name `create` when a constructor gets what only `create` converts. */
export type UseCreate<Init> = Init & {
  "a constructor does not convert this literal: call create(<Name>Schema, literal) from xsdbind/runtime": never;
};
