import { type Literal, textOf } from "@xsdbind/datatypes";
import { type NamespaceDeclaration, XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";
import type { ExpandedName } from "../../core/content/name-table.js";
import type { SchemaInfo } from "../../core/descriptors/definitions.js";

/** For the content of wildcards. */
export const FOREIGN_NAMESPACE = "urn:example:other";

/** One prefix for each namespace, throughout a sample: that of the schemas if they have one. */
export class Prefixes {
  private readonly byNamespace = new Map<string, string>();
  private readonly byPrefix = new Map<string, string>();

  constructor(schema: SchemaInfo | undefined) {
    this.bind("", "");
    this.bind("xml", XML_NAMESPACE);
    this.bind("xsi", XSI_NAMESPACE);
    for (const [prefix, namespace] of schema?.prefixes ?? []) this.bind(prefix, namespace);
    this.bind("xs", XSD_NAMESPACE);
    this.bind("other", FOREIGN_NAMESPACE);
  }

  namespaceOf(prefix: string): string | undefined {
    return this.byPrefix.get(prefix);
  }

  /** Those that a document must declare before it uses them. */
  declarations(): NamespaceDeclaration[] {
    return [...this.byPrefix].filter(([prefix]) => prefix !== "" && prefix !== "xml");
  }

  qualify({ namespace, local }: ExpandedName): string {
    for (let number = 1; !this.byNamespace.has(namespace); number++) this.bind(`ns${number}`, namespace);
    return namespace === "" ? local : `${this.byNamespace.get(namespace)}:${local}`;
  }

  /** A literal of the schema, with these prefixes in place of its own. */
  spell(literal: Literal): string {
    if (typeof literal === "string") return literal;
    const own = new Map([["xml", XML_NAMESPACE], ...literal.prefixes]);
    return textOf(literal).replace(/(?:([^\s:]+):)?(\S+)/g, (_, prefix: string | undefined, local: string) =>
      this.qualify({ local, namespace: own.get(prefix ?? "") ?? "" }),
    );
  }

  private bind(prefix: string, namespace: string): void {
    if (this.byPrefix.has(prefix) || this.byNamespace.has(namespace)) return;
    this.byPrefix.set(prefix, namespace);
    this.byNamespace.set(namespace, prefix);
  }
}
