/** An element with `xsi:nil="true"` whose type has attributes: it has those, and no content. */
export type Nil<Type, Attributes extends keyof Type = keyof Type> = { $nil: true; $type?: string } & Pick<
  Type,
  Attributes
>;

/**
 * Whether a nillable element is nil, with attributes or without.
 * @see {@link Nil}
 */
export function isNil<Value>(value: Value): value is Extract<Value, null | { $nil: true }> {
  return value === null || (typeof value === "object" && "$nil" in value && value.$nil === true);
}
