// The types that generated JSON forms are built from. No key of theirs holds `undefined`, which JSON lacks.

/** An `xs:float` or `xs:double`. */
export type FloatJson = number | "NaN" | "INF" | "-INF" | "-0";

/** A `QName`. */
export type QNameJson = { namespace: string; local: string; prefix?: string };

/** The text of a codec's value with QNames inside; the prefix `n0` stands for the first namespace. */
export type QualifiedTextJson = { $text: string; namespaces: string[] };

/** An attribute that the schema leaves open. */
export type AnyAttributeJson = { name: string; namespace?: string; prefix?: string; value: string };

/** An `AnyElement`. */
export type AnyElementJson = {
  name: string;
  namespace?: string;
  prefix?: string;
  attributes?: AnyAttributeJson[];
  children?: NodeJson[];
  $xml?: RoundTripJson;
};

type LayoutNodeJson = string | { comment: string } | { target: string; data: string };

type NodeJson = AnyElementJson | LayoutNodeJson;

/** What a document said that fields cannot hold. */
export type RoundTripJson = {
  version?: 1 | 2;
  namespaces?: { [declaration: string]: string };
  scope?: "own" | "none";
  prefix?: string;
  attributes?: AnyAttributeJson[];
  unknownAttributes?: AnyAttributeJson[];
  type?: { namespace: string; local: string };
  text?: string;
  wasEmpty?: true;
  members?: ({ field: string; index?: number } & RoundTripJson)[];
  order?: string[];
  kept?: { node: NodeJson; field?: string; index: number }[];
  keptIn?: string;
  lenient?: true;
  layout?: {
    before?: LayoutNodeJson[];
    after?: LayoutNodeJson[];
    trailing?: LayoutNodeJson[];
    outerIndent?: string;
    isVerbatim?: true;
    attributes?: string[];
  };
  spelling?: { before?: string; startTag?: string; inside?: string; endTag?: string };
  document?: {
    rootName?: string;
    xmlVersion?: "1.1";
    doctype?: string;
    prolog?: LayoutNodeJson[];
    epilog?: LayoutNodeJson[];
    lineEnd?: "\r\n";
    standalone?: boolean;
    spelling?: { declaration: string; byteOrderMark?: string; epilog?: string };
  };
};

type WithoutContent<Fields, Attributes extends keyof Fields> = Pick<Fields, Attributes> & {
  $xml?: RoundTripJson;
};

/** A nil element whose type has attributes. */
export type NilJson<Fields, Attributes extends keyof Fields> = { $nil: true } & WithoutContent<
  Fields,
  Attributes
>;

/** An object of a user's class. If that keeps its own content, an instance stores this in place of the children's fields. */
export type CustomJson<Instance, Fields, Attributes extends keyof Fields> =
  | Fields
  | (Instance extends { writeContent: unknown }
      ? WithoutContent<Fields, Attributes> & { $content: AnyElementJson | NodeJson[] }
      : never);

type Without<Keys extends PropertyKey> = { [Key in Keys]?: never };

/** Just one of the properties of `Branches`. */
export type OneOfJson<Branches> = {
  [Key in keyof Branches]: Pick<Branches, Key> & Without<Exclude<keyof Branches, Key>>;
}[keyof Branches];

/** One of the properties of `Branches`, or none. */
export type AtMostOneOfJson<Branches> = {
  [Key in keyof Branches]: { [Own in Key]?: Branches[Own] } & Without<Exclude<keyof Branches, Key>>;
}[keyof Branches];
