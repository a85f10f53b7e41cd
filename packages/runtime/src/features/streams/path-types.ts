// The types of a record path. They follow only the steps that were given, never all the paths of a schema.

/** A field of the root, or the fields that lead from the root to the records. */
export type RecordPath = string | readonly string[];

type Steps<Path> = Path extends string ? [Path] : Path;

type FieldOf<Holder, Name> = Holder extends unknown
  ? Name extends keyof Holder
    ? NonNullable<Holder[Name]>
    : never
  : never;

type ItemOf<Field> = Field extends readonly (infer Item)[] ? Item : Field;

type Inside<Holder, Name> = Exclude<ItemOf<FieldOf<Holder, Name>>, null | { $nil: true }>;

type NamesOf<Holder, Shape> = Holder extends object
  ? { [Name in keyof Holder & string]: NonNullable<Holder[Name]> extends Shape ? Name : never }[keyof Holder &
      string]
  : never;

type ValidSteps<Holder, Path> = Path extends readonly [infer Name, infer Next, ...infer Rest]
  ? Name extends NamesOf<Holder, object>
    ? readonly [Name, ...ValidSteps<Inside<Holder, Name>, [Next, ...Rest]>]
    : readonly [NamesOf<Holder, object>, ...string[]]
  : readonly [NamesOf<Holder, readonly unknown[]>];

type ValidPath<Root, Path> = Path extends string ? NamesOf<Root, readonly unknown[]> : ValidSteps<Root, Path>;

/** The path if it leads to an array; else what could stand at its first wrong step. */
export type CheckedPath<Root, Path> = Path extends ValidPath<Root, Path> ? Path : ValidPath<Root, Path>;

/** An item of the array that the path leads to. */
export type RecordAt<Root, Path> =
  Steps<Path> extends readonly [infer Name, ...infer Rest]
    ? Rest extends []
      ? ItemOf<FieldOf<Root, Name>>
      : RecordAt<Inside<Root, Name>, Rest>
    : never;

/** A root without its records. Any field may be missing, since it may come later in the document. */
export type HeaderAt<Root, Path> =
  Steps<Path> extends readonly [infer Name extends string, ...infer Rest]
    ? Partial<Omit<NonNullable<Root>, Name>> &
        (Rest extends []
          ? unknown
          : { [Key in Name]?: Like<FieldOf<Root, Name>, HeaderAt<Inside<Root, Name>, Rest>> })
    : never;

/** A root to write, which needs the objects on the path but no records. */
export type HeaderInputAt<Root, Path> = Root extends object
  ? Steps<Path> extends readonly [infer Name extends keyof Root, ...infer Rest]
    ? Omit<Root, Name> &
        (Rest extends []
          ? Partial<Pick<Root, Name>>
          : { [Key in Name]: Like<FieldOf<Root, Name>, HeaderInputAt<Inside<Root, Name>, Rest>> })
    : never
  : never;

type Like<Field, Item> = Field extends readonly unknown[] ? Item[] : Item;
