import {
  type EventSource,
  readXml,
  type StartTag,
  type TagAttribute,
  XML_NAMESPACE,
  XmlError,
  type XmlHandler,
} from "@xsdbind/xml";
import type { SourceLocation } from "../graph.js";
import type { Reporter } from "../reporter.js";

/** The later stages recurse on the tree. */
const MAX_DEPTH = 256;

export interface XmlElement {
  readonly namespace: string;
  readonly local: string;
  readonly attributes: readonly TagAttribute[];
  children: readonly (XmlElement | string)[];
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
    report.error(error.code, { file, line: 1, column: 1, ...error.position }, error.message);
    return undefined;
  }
}

export function attributeOf(element: XmlElement, local: string): string | undefined {
  return element.attributes.find((attribute) => attribute.local === local && attribute.namespace === "")
    ?.value;
}

const NONE: readonly never[] = [];

const INITIAL_PREFIXES: ReadonlyMap<string, string> = new Map([
  ["", ""],
  ["xml", XML_NAMESPACE],
]);

class TreeBuilder implements XmlHandler {
  readonly expectedTags = [];
  root: XmlElement | undefined;
  private readonly file: string;
  private readonly open: XmlElement[] = [];
  /** The children of all open elements. An array that grew by `push` would keep room for many more. */
  private readonly pending: (XmlElement | string)[] = [];
  /** Where the children of each open element start in `pending`. */
  private readonly starts: number[] = [];
  private source: EventSource | undefined;
  private documentationDepth = 0;

  constructor(file: string) {
    this.file = file;
  }

  get ignoresWhitespace(): boolean {
    return this.documentationDepth === 0;
  }

  startDocument(source: EventSource): void {
    this.source = source;
  }

  startElement(tag: StartTag): void {
    const position = this.source?.elementPosition();
    if (this.open.length === MAX_DEPTH) {
      throw new XmlError("limit", `a schema's elements may be nested at most ${MAX_DEPTH} deep`, position);
    }
    const parent = this.open.at(-1);
    const inherited = parent?.prefixes ?? INITIAL_PREFIXES;
    const element: XmlElement = {
      namespace: tag.namespace,
      local: tag.local,
      attributes:
        tag.attributeCount === 0
          ? NONE
          : tag.attributes.slice(0, tag.attributeCount).map((attribute) => ({ ...attribute })),
      children: NONE,
      prefixes: tag.declarations ? new Map([...inherited, ...tag.declarations]) : inherited,
      location: { file: this.file, line: position?.line ?? 1, column: position?.column ?? 1 },
    };
    this.root ??= element;
    this.starts.push(this.pending.push(element));
    this.open.push(element);
    if (element.local === "documentation") this.documentationDepth++;
  }

  text(text: string): void {
    this.pending.push(text);
  }

  endElement(): void {
    const element = this.open.pop();
    const start = this.starts.pop() ?? 0;
    if (element && start < this.pending.length) element.children = this.pending.splice(start);
    if (element?.local === "documentation") this.documentationDepth--;
  }

  doctype(): void {}
  comment(): void {}
  processingInstruction(): void {}
  endDocument(): void {}
}
