import type { DocumentState } from "./document-state.js";
import type { StartTag, TagAttribute } from "./events.js";
import { internalize, startsName } from "./names.js";
import { type NamespaceDeclaration, XML_NAMESPACE, XMLNS_NAMESPACE } from "./namespaces.js";

/** Up to this many attributes, comparing each pair is faster than a set. */
const FEW_ATTRIBUTES = 12;

export function qualifiedName(prefix: string, local: string): string {
  return prefix === "" ? local : `${prefix}:${local}`;
}

/** Fills the one reused start tag, and checks it against Namespaces in XML. */
export class TagBuilder {
  readonly tag: StartTag = {
    namespace: "",
    local: "",
    prefix: "",
    attributeCount: 0,
    attributes: [],
    declarations: undefined,
  };
  readonly attributeOffsets: number[] = [];
  private readonly state: DocumentState;
  private declared: Map<string, string> | undefined = undefined;
  /** The last element prefix that was looked up: nearly always the next one too. */
  private knownPrefix: string | undefined = undefined;
  private knownNamespace = "";

  constructor(state: DocumentState) {
    this.state = state;
  }

  begin(): void {
    this.tag.attributeCount = 0;
    this.declared = undefined;
  }

  /** The index of the colon in a name, or -1. Refuses a name that is not a QName. */
  colonOf(name: string, offset: number): number {
    const colon = name.indexOf(":");
    if (colon === 0 || (colon > 0 && (!startsName(name, colon + 1) || name.includes(":", colon + 1)))) {
      throw this.state.error(`"${name}" is not a valid name; expected "local" or "prefix:local"`, offset);
    }
    return colon;
  }

  addQualifiedAttribute(name: string, value: string, offset: number): void {
    const colon = this.colonOf(name, offset);
    this.addAttribute(colon < 0 ? "" : name.slice(0, colon), name.slice(colon + 1), value, offset);
  }

  addAttribute(prefix: string, local: string, value: string, offset: number): void {
    const { tag, state } = this;
    const index = tag.attributeCount;
    if (index + (this.declared?.size ?? 0) >= state.limits.attributes)
      throw state.limitError("attributes", offset);
    this.checkLength(prefix, local, offset);
    if (prefix === "" ? local === "xmlns" : prefix === "xmlns") {
      this.declare(prefix === "" ? "" : local, value, offset);
      return;
    }
    const attribute = tag.attributes[index];
    if (attribute) {
      attribute.namespace = "";
      attribute.local = local;
      attribute.prefix = prefix;
      attribute.value = value;
    } else {
      tag.attributes.push({ namespace: "", local, prefix, value });
    }
    this.attributeOffsets[index] = offset;
    tag.attributeCount = index + 1;
  }

  /** Resolves the names of the tag, and opens its scope if it declares something. */
  finish(prefix: string, local: string, offset: number): StartTag {
    const { tag } = this;
    this.checkLength(prefix, local, offset);
    tag.declarations = this.declared && this.openScope(this.declared);
    if (prefix !== this.knownPrefix) {
      this.knownNamespace = this.resolve(prefix, offset);
      this.knownPrefix = prefix;
    }
    tag.namespace = this.knownNamespace;
    tag.prefix = prefix;
    tag.local = local;
    if (tag.attributeCount > 0) this.resolveAttributes();
    return tag;
  }

  /** The namespace of an element's prefix in the current scope; undefined if it is unbound. */
  namespaceOf(prefix: string): string | undefined {
    return prefix === this.knownPrefix ? this.knownNamespace : this.state.namespaces.resolve(prefix);
  }

  closeScope(): void {
    this.state.namespaces.pop();
    this.knownPrefix = undefined;
  }

  private openScope(declared: Map<string, string>): NamespaceDeclaration[] {
    const declarations = [...declared];
    this.state.namespaces.push(declarations);
    this.knownPrefix = undefined;
    return declarations;
  }

  private checkLength(prefix: string, local: string, offset: number): void {
    const length = prefix === "" ? local.length : prefix.length + 1 + local.length;
    if (length > this.state.limits.nameLength) throw this.state.limitError("nameLength", offset);
  }

  private declare(prefix: string, namespace: string, offset: number): void {
    const { state } = this;
    const name = prefix === "" ? "xmlns" : `xmlns:${prefix}`;
    this.declared ??= new Map();
    if (this.declared.has(prefix)) throw state.error(repeatedAttribute(name), offset);
    if (
      prefix === "xmlns" ||
      namespace === XMLNS_NAMESPACE ||
      (prefix === "xml") !== (namespace === XML_NAMESPACE)
    ) {
      const rule = 'the prefixes "xml" and "xmlns" and their namespaces are reserved';
      throw state.error(`${name}="${namespace}" is not allowed: ${rule}`, offset);
    }
    if (prefix !== "" && namespace === "" && state.xmlVersion === "1.0") {
      throw state.error(`${name} is empty, which only XML 1.1 allows; name a namespace or remove it`, offset);
    }
    this.declared.set(internalize(prefix), internalize(namespace));
  }

  private resolve(prefix: string, offset: number): string {
    const namespace = this.state.namespaces.resolve(prefix);
    if (namespace !== undefined) return namespace;
    const fix = `add xmlns:${prefix}="..." to this element or one around it`;
    throw this.state.error(`the prefix "${prefix}" is not declared; ${fix}`, offset);
  }

  private resolveAttributes(): void {
    const { attributes, attributeCount } = this.tag;
    const seen = attributeCount > FEW_ATTRIBUTES ? new Map<string, Set<string>>() : undefined;
    for (let index = 0; index < attributeCount; index++) {
      const attribute = attributes[index]!;
      const offset = this.attributeOffsets[index]!;
      if (attribute.prefix !== "") attribute.namespace = this.resolve(attribute.prefix, offset);
      if (seen ? !addNew(seen, attribute) : repeatsEarlier(attributes, index)) {
        throw this.state.error(repeatedAttribute(qualifiedName(attribute.prefix, attribute.local)), offset);
      }
    }
  }
}

function repeatedAttribute(name: string): string {
  return `the attribute "${name}" is given twice; remove one`;
}

function repeatsEarlier(attributes: readonly TagAttribute[], index: number): boolean {
  const { local, namespace } = attributes[index]!;
  for (let earlier = 0; earlier < index; earlier++) {
    const other = attributes[earlier]!;
    if (other.local === local && other.namespace === namespace) return true;
  }
  return false;
}

function addNew(seen: Map<string, Set<string>>, { namespace, local }: TagAttribute): boolean {
  const locals = seen.get(namespace) ?? new Set();
  if (locals.has(local)) return false;
  seen.set(namespace, locals.add(local));
  return true;
}
