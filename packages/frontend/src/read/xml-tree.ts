import {
  attributesOf,
  type EventSource,
  isWhitespace,
  readXml,
  type StartTag,
  type TagAttribute,
  XML_NAMESPACE,
  XmlError,
  type XmlHandler,
  XSD_NAMESPACE,
} from "@xsdbind/xml";
import type { Reporter } from "../diagnostics/reporter.js";
import { locationOfFault } from "../diagnostics/xml-fault.js";
import type { SourceLocation } from "../graph/graph.js";
import { type Markup, type Prose, proseOf } from "./documentation.js";

/** The later stages recurse on the tree. */
const MAX_DEPTH = 256;

export interface XmlElement {
  readonly namespace: string;
  readonly local: string;
  readonly attributes: readonly TagAttribute[];
  children: readonly XmlElement[];
  /** It holds text other than white space. */
  hasText: boolean;
  /** What a `documentation` element says, in place of its content. */
  prose: Prose | undefined;
  /** The namespaces in scope, by prefix. The empty prefix is always there. */
  readonly prefixes: ReadonlyMap<string, string>;
  readonly location: SourceLocation;
}

/** Gives the root element, or reports why there is none. */
export function readXmlTree(
  input: string | Uint8Array,
  file: string,
  report: Reporter,
): XmlElement | undefined {
  const builder = new TreeBuilder(file);
  try {
    readXml(input, builder);
    return builder.root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    report.error(error.code, locationOfFault(error, file), error.message);
    return undefined;
  }
}

export function attributeOf(element: XmlElement, local: string, namespace = ""): string | undefined {
  return valueAmong(element.attributes, local, namespace);
}

function valueAmong(attributes: readonly TagAttribute[], local: string, namespace = ""): string | undefined {
  return attributes.find((attribute) => attribute.local === local && attribute.namespace === namespace)
    ?.value;
}

/** The reader uses a tag's objects again for the next one. */
function copyAttributes(tag: StartTag): readonly TagAttribute[] {
  if (tag.attributeCount === 0) return NONE;
  return attributesOf(tag).map(({ namespace, local, prefix, value }) => ({
    namespace,
    local,
    prefix,
    value,
  }));
}

const NONE: readonly never[] = [];

const INITIAL_PREFIXES: ReadonlyMap<string, string> = new Map([
  ["", ""],
  ["xml", XML_NAMESPACE],
]);

class TreeBuilder implements XmlHandler {
  root: XmlElement | undefined;
  private readonly file: string;
  private readonly open: XmlElement[] = [];
  /** The children of all open elements. An array that grew by `push` would keep room for many more. */
  private readonly pending: XmlElement[] = [];
  /** Where the children of each open element start in `pending`. */
  private readonly starts: number[] = [];
  /** The open part of a `documentation`. Most of some schemas is this, so it is dropped as soon as it ends. */
  private readonly markup: Markup[] = [];
  private source: EventSource | undefined;

  constructor(file: string) {
    this.file = file;
  }

  get ignoresWhitespace(): boolean {
    return this.markup.length === 0;
  }

  startDocument(source: EventSource): void {
    this.source = source;
  }

  startElement(tag: StartTag): void {
    const { open, markup } = this;
    // The `documentation` element itself is on both stacks.
    if (open.length + Math.max(markup.length - 1, 0) === MAX_DEPTH) {
      const message = `a schema's elements may be nested at most ${MAX_DEPTH} deep`;
      throw new XmlError("limit", message, this.source?.elementPosition());
    }
    const isInProse = markup.length > 0;
    if (!isInProse) this.openElement(tag);
    if (isInProse || this.isDocumentation(tag)) this.openMarkup(tag);
  }

  /** That of a schema, or that of the WSDL around it. */
  private isDocumentation({ local, namespace }: StartTag): boolean {
    return local === "documentation" && (namespace === XSD_NAMESPACE || namespace === this.root?.namespace);
  }

  private openElement(tag: StartTag): void {
    const position = this.source?.elementPosition();
    const inherited = this.open.at(-1)?.prefixes ?? INITIAL_PREFIXES;
    const element: XmlElement = {
      // Later comparisons with the constant are then of one string with itself.
      namespace: tag.namespace === XSD_NAMESPACE ? XSD_NAMESPACE : tag.namespace,
      local: tag.local,
      attributes: copyAttributes(tag),
      children: NONE,
      hasText: false,
      prose: undefined,
      prefixes: tag.declarations ? new Map([...inherited, ...tag.declarations]) : inherited,
      location: { file: this.file, line: position?.line ?? 1, column: position?.column ?? 1 },
    };
    this.root ??= element;
    this.starts.push(this.pending.push(element));
    this.open.push(element);
  }

  private openMarkup(tag: StartTag): void {
    const { local } = tag;
    const label = local === "documentation" ? (valueAmong(attributesOf(tag), "source") ?? "") : local;
    const element: Markup = { local, label, children: [], hasText: false };
    this.markup.at(-1)?.children.push(element);
    this.markup.push(element);
  }

  text(text: string): void {
    const markup = this.markup.at(-1);
    markup?.children.push(text);
    const holder = markup ?? this.open.at(-1);
    if (holder) holder.hasText ||= !isWhitespace(text);
  }

  endElement(): void {
    const markup = this.markup.pop();
    if (this.markup.length > 0) return;
    const element = this.open.pop();
    const start = this.starts.pop() ?? 0;
    if (element && markup) element.prose = proseOf(markup);
    if (element && start < this.pending.length) element.children = this.pending.splice(start);
  }

  doctype(): void {}
  comment(): void {}
  processingInstruction(): void {}
  endDocument(): void {}
}
