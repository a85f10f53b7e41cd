// Values that are written once and referred to (SOAP 1.1, 5.4.1; SOAP 1.2 Part 2, 3.1.5).
import { AnyElement, type IssueCode, quote } from "@xsdbind/runtime";
import { isWhitespace } from "@xsdbind/xml";
import { EncodingFault } from "./encoding-fault.js";
import { encodingAttribute } from "./vocabulary.js";

/** Up to this many namespace declarations around an element cost nothing. */
export const USUAL_DECLARATIONS = 64;

/** The shared values in a `Header` or a `Body`, and the account of how much they have added to it. */
export class References {
  /** null if several elements have the id. */
  private readonly targets = new Map<string, AnyElement | null>();
  private readonly referredIds = new Set<string>();
  private readonly visited = new Set<AnyElement>();
  private readonly limit: number;
  private spent = 0;

  constructor(root: AnyElement, limit: number) {
    this.limit = limit;
    const pending = [root];
    for (let element = pending.pop(); element; element = pending.pop()) {
      const id = idOf(element);
      if (id !== undefined) this.targets.set(id, this.targets.has(id) ? null : element);
      const referredId = referredIdOf(element);
      if (referredId !== undefined) this.referredIds.add(referredId);
      for (const child of element.elements()) pending.push(child);
    }
  }

  isShared(element: AnyElement): boolean {
    const id = idOf(element);
    return id !== undefined && this.referredIds.has(id);
  }

  /** Like `valueOf`, but it neither counts nor fails. */
  find(accessor: AnyElement): AnyElement | undefined {
    const id = referredIdOf(accessor);
    return id === undefined ? accessor : (this.targets.get(id) ?? undefined);
  }

  /** The element that holds an accessor's value. All but the first visit to an element count against the limit. */
  valueOf(accessor: AnyElement): AnyElement {
    this.visit(accessor);
    const id = referredIdOf(accessor);
    if (id === undefined) return accessor;
    const target = this.targets.get(id);
    const fault = (code: IssueCode, cause: string): EncodingFault =>
      new EncodingFault(code, `<${accessor.name}> refers to the id ${quote(id)}, which ${cause}`, accessor);
    if (target === undefined) throw fault("unresolved-idref", "no element has");
    if (target === null) throw fault("duplicate-id", "several elements have");
    if (referredIdOf(target) !== undefined) throw fault("unresolved-idref", "is a reference and not a value");
    this.visit(target);
    return target;
  }

  spend(amount: number, element: AnyElement): void {
    if (amount <= 0 || (this.spent += amount) <= this.limit) return;
    const advice = `limits.entityExpansion is ${this.limit}; raise it if the message is trusted`;
    throw new EncodingFault("limit", `shared and omitted values expand to too much text: ${advice}`, element);
  }

  private visit(element: AnyElement): void {
    // Each prefix in a type's name is looked up through these.
    let scopes = 0;
    for (let scope = element.namespaces; scope; scope = scope.parent) scopes++;
    this.spend(scopes - USUAL_DECLARATIONS, element);
    if (this.visited.has(element)) this.spend(sizeOf(element), element);
    else if (this.referredIds.size > 0) this.visited.add(element);
  }
}

export function idOf(element: AnyElement): string | undefined {
  return encodingAttribute(element, "id") ?? element.attribute("id")?.trim();
}

export function isEmpty({ children }: AnyElement): boolean {
  return children.every((child) =>
    typeof child === "string" ? isWhitespace(child) : !(child instanceof AnyElement),
  );
}

/** An element with content is no reference, whatever its `href`: it may be a link in XHTML. */
function referredIdOf(element: AnyElement): string | undefined {
  const href = element.attribute("href")?.trim();
  const reference = href?.startsWith("#") ? href : encodingAttribute(element, "ref");
  // PHP writes "#" in SOAP 1.2 too.
  return reference !== undefined && isEmpty(element) ? reference.replace(/^#/, "") : undefined;
}

/** About the length of its tag and its own text. */
function sizeOf({ name, attributes, children }: AnyElement): number {
  let size = name.length + "</>".length;
  for (const attribute of attributes) size += attribute.name.length + attribute.value.length;
  for (const child of children) size += typeof child === "string" ? child.length : 1;
  return size;
}
