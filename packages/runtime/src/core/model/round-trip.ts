import type { DocumentSpelling, NamespaceDeclaration, Spelling } from "@xsdbind/xml";
import type { AnyAttribute, AnyComment, AnyInstruction, AnyNode } from "./any-element.js";
import type { MemberRoundTrips } from "./member-round-trips.js";

/** Round-trip data: what a document said about one element that the fields cannot hold. Made only when needed. */
export interface RoundTrip {
  namespaces?: readonly NamespaceDeclaration[];
  /** Set only if the writer would choose another. */
  prefix?: string;
  /** `xsi:schemaLocation`, and the attributes of a value that is no object. */
  attributes?: AnyAttribute[];
  /** Attributes that the schema does not allow, which `unknown: "keep"` or `invalid: "keep"` kept. */
  unknownAttributes?: AnyAttribute[];
  /** An `xsi:type` that the value's class does not imply, as namespace and name. */
  type?: readonly [string, string];
  /** How a simple value was spelt, where that matters; used while the value is unchanged. */
  text?: string;
  /** The element was empty and read as its default; it is written so while the value is unchanged. */
  wasEmpty?: true;
  /** The attribute fields that were given, though they may equal their default. */
  given?: string[];
  /** The round-trip data of members that are no objects, by field. */
  members?: Map<string, MemberRoundTrips>;
  /** The field of each child in turn, where the type leaves the order open or `recover` met a wrong one. */
  order?: string[];
  kept?: KeptNode[];
  /** The simple content in which the kept nodes stood; their `index` is an offset into it. */
  keptIn?: string;
  /** On an `AnyElement` that holds something which was tolerated. A kept one then stands for a member with a bad value. */
  lenient?: true;
  /** On an `AnyElement` from `pack` that has no need of its own prefixes, and takes those that it finds. */
  borrowsPrefixes?: true;
  layout?: Layout;
  /** Set on every element that was read with `spelling: "keep"`. */
  spelling?: Spelling;
  /** On a root. */
  document?: DocumentRoundTrip;
}

/** A node that belongs to no field, and stands before the value at `index` of `field`; or last. */
export interface KeptNode {
  readonly node: AnyNode;
  readonly field: string | undefined;
  readonly index: number;
}

export interface DocumentRoundTrip {
  /** "{namespace}local", if the root was read by its type and is not named after that. */
  rootName?: string;
  xmlVersion?: "1.1";
  standalone?: boolean;
  doctype?: string;
  /** What stood before the DOCTYPE, if there is one; the root's own layout has what follows. */
  prolog?: LayoutNode[];
  /** What stood after the root. */
  epilog?: LayoutNode[];
  lineEnd?: "\r\n";
  spelling?: DocumentSpelling;
}

/** White space, a comment or a processing instruction. */
export type LayoutNode = string | AnyComment | AnyInstruction;

/** What `comments: "keep"` and `whitespace: "keep"` found around one element. It moves with the element. */
export interface Layout {
  /** Between the previous sibling, or the parent's start tag, and this element. */
  before?: LayoutNode[];
  /** Between the last child and the end tag. Empty if the element was. */
  after?: LayoutNode[];
  /** After the end tag: the comments that start on its line, with the white space before them. */
  trailing?: LayoutNode[];
  /** The indentation of the parent, by which a writer can tell that the element has moved. */
  outerIndent?: string;
  /** The white space in these is all that there was, so none is added. */
  isVerbatim?: true;
  /** The local names of the attributes, in the order written. */
  attributes?: string[];
}

// Registered, so that two copies of the runtime read each other's.
const ROUND_TRIP: unique symbol = /* @__PURE__ */ Symbol.for("xsdbind.note");

export function roundTripOf(holder: object): RoundTrip | undefined {
  return (holder as { [ROUND_TRIP]?: RoundTrip })[ROUND_TRIP];
}

export function setRoundTrip(holder: object, roundTrip: RoundTrip): RoundTrip {
  Object.defineProperty(holder, ROUND_TRIP, { value: roundTrip, configurable: true });
  return roundTrip;
}

/** The round-trip data of an object, made if it has none. */
export function needRoundTrip(holder: object): RoundTrip {
  return roundTripOf(holder) ?? setRoundTrip(holder, {});
}

/** Whether the writer could take a value for the default, and leave it out unless it is known to be given. */
export function mayBeDefault(value: unknown, defaultValue: unknown): boolean {
  return typeof value === "object" || Object.is(value, defaultValue);
}

/** Whether the element was a root, and all the white space around it was kept. */
export function isVerbatimRoot(layout: Layout | undefined): boolean {
  return layout?.isVerbatim === true && layout.outerIndent === undefined;
}

/** The indentation of the line that these nodes start last, if they start one. */
export function indentAfter(nodes: readonly LayoutNode[] = []): string | undefined {
  const space = nodes.findLast((node): node is string => typeof node === "string" && node.includes("\n"));
  return space?.slice(space.lastIndexOf("\n") + 1);
}
