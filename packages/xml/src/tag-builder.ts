import type { DocumentState } from "./document-state.js";
import { type AttributeList, collapseSpaces } from "./dtd/dtd.js";
import { createStartTag, type StartTag, type TagAttribute } from "./events.js";
import { Name } from "./name.js";
import { qualifiedName, startsName } from "./names.js";
import { type NamespaceDeclaration, XML_NAMESPACE, XMLNS_NAMESPACE } from "./namespaces.js";
import { internalize, LONGEST_REMEMBERED } from "./strings.js";

/** Up to this many attributes, comparing each pair is faster than a set. */
const FEW_ATTRIBUTES = 16;
const MOST_NAMESPACES = 256;

/** Each change of bindings, in any document, gets a new stamp. */
let lastStamp = 0;
/** Documents declare the same few namespaces, and internalizing one takes far longer than finding it. */
const knownNamespaces = /* @__PURE__ */ new Map<string, string>();

/** Fills the one reused start tag, and checks it against Namespaces in XML. */
export class TagBuilder {
  readonly tag = createStartTag();
  readonly attributeOffsets: number[] = [];
  private readonly state: DocumentState;
  private declared: Map<string, string> | undefined = undefined;
  /** What the DOCTYPE says about the tag's attributes, and which of them it has given. */
  private list: AttributeList | undefined = undefined;
  private given: Set<string> | undefined = undefined;
  /** The bits of the attributes' names so far. */
  private bits = 0;
  /** Some attribute has a prefix, or may repeat another. */
  private needsResolving = false;
  private stamp = ++lastStamp;

  constructor(state: DocumentState) {
    this.state = state;
  }

  /** Refuses a name that is not a QName. */
  nameOf(qualified: string, offset: number): Name {
    const colon = qualified.indexOf(":");
    if (
      colon === 0 ||
      (colon > 0 && (!startsName(qualified, colon + 1) || qualified.includes(":", colon + 1)))
    ) {
      throw this.state.error(
        `"${qualified}" is not a valid name; expected "local" or "prefix:local"`,
        offset,
      );
    }
    return new Name(qualified, colon);
  }

  begin(element: Name): void {
    this.tag.attributeCount = this.bits = 0;
    this.declared = this.given = undefined;
    this.needsResolving = false;
    this.list = this.state.dtd?.attributeLists.get(element.qualified);
  }

  addAttribute(name: Name, text: string, offset: number): void {
    const { tag, state } = this;
    const index = tag.attributeCount;
    if (index + (this.declared?.size ?? 0) >= state.limits.attributes)
      throw state.limitError("attributes", offset);
    if (name.length > state.limits.nameLength) throw state.limitError("nameLength", offset);
    const value = this.list === undefined ? text : this.asListed(this.list, name, text);
    if (name.declares !== undefined) return this.declare(name, name.declares, value, offset);
    const { local, prefix, bit } = name;
    if (index < tag.attributes.length) {
      const attribute = tag.attributes[index]!;
      attribute.namespace = "";
      attribute.local = local;
      attribute.prefix = prefix;
      attribute.value = value;
      this.attributeOffsets[index] = offset;
    } else {
      tag.attributes.push({ namespace: "", local, prefix, value });
      this.attributeOffsets.push(offset);
    }
    if (prefix !== "" || (this.bits & bit) !== 0) this.needsResolving = true;
    this.bits |= bit;
    tag.attributeCount = index + 1;
  }

  /** Resolves the names of the tag, and opens its scope if it declares something. */
  finish(name: Name, offset: number): StartTag {
    const { tag, state } = this;
    if (name.length > state.limits.nameLength) throw state.limitError("nameLength", offset);
    if (this.list !== undefined) this.addDefaults(this.list, offset);
    tag.declarations = this.declared && this.openScope(this.declared);
    tag.namespace = this.namespaceOf(name) ?? this.resolve(name.prefix, offset);
    tag.prefix = name.prefix;
    tag.local = name.local;
    if (this.needsResolving) this.resolveAttributes();
    return tag;
  }

  /** The namespace of an element in the current scope; undefined if its prefix is unbound. */
  namespaceOf(name: Name): string | undefined {
    if (name.stamp === this.stamp) return name.namespace;
    const namespace = this.state.namespaces.resolve(name.prefix);
    if (namespace === undefined || namespace.length > LONGEST_REMEMBERED) return namespace;
    name.stamp = this.stamp;
    return (name.namespace = namespace);
  }

  closeScope(): void {
    this.state.namespaces.pop();
    this.stamp = ++lastStamp;
  }

  private openScope(declared: Map<string, string>): NamespaceDeclaration[] {
    const declarations: NamespaceDeclaration[] = [];
    for (const declaration of declared) declarations.push(declaration);
    this.state.namespaces.push(declarations);
    this.stamp = ++lastStamp;
    return declarations;
  }

  private asListed(list: AttributeList, { qualified }: Name, text: string): string {
    (this.given ??= new Set()).add(qualified);
    return list.isTokenized.get(qualified) ? collapseSpaces(text) : text;
  }

  private addDefaults(list: AttributeList, offset: number): void {
    for (const [name, value] of list.defaults) {
      if (this.given?.has(name)) continue;
      this.state.dtd?.chargeDefault(name.length + value.length + ' =""'.length, offset);
      this.addAttribute(this.nameOf(name, offset), value, offset);
    }
  }

  private declare({ qualified: name }: Name, prefix: string, namespace: string, offset: number): void {
    const { state } = this;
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
    this.declared.set(prefix, knownNamespaces.get(namespace) ?? rememberNamespace(namespace));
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
      const { prefix, local } = attribute;
      const offset = this.attributeOffsets[index]!;
      if (prefix !== "") attribute.namespace = this.resolve(prefix, offset);
      if (seen ? !addNew(seen, attribute) : repeatsEarlier(attributes, index))
        throw this.state.error(repeatedAttribute(qualifiedName(prefix, local)), offset);
    }
  }
}

function rememberNamespace(namespace: string): string {
  const shared = internalize(namespace);
  if (knownNamespaces.size === MOST_NAMESPACES) knownNamespaces.clear();
  if (shared.length <= LONGEST_REMEMBERED) knownNamespaces.set(shared, shared);
  return shared;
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
