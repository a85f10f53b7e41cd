/** Names every part of a shape, the optional ones too, so that a new part cannot be forgotten. */
export type EveryPart<Shape> = { [Key in keyof Required<Shape>]: Shape[Key] | undefined };

type Present<Parts> = { [Key in keyof Parts]?: Exclude<Parts[Key], undefined> };

/** An object without its undefined entries; undefined if none is left. */
export function present<Parts extends object>(parts: Parts): Present<Parts> | undefined {
  const left = Object.entries(parts).filter(([, value]) => value !== undefined);
  return left.length > 0 ? (Object.fromEntries(left) as Present<Parts>) : undefined;
}
