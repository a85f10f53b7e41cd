import type { Literal } from "@xsdbind/datatypes";
import { allowsNamespace, isDerivedFrom } from "@xsdbind/frontend";
import type {
  ComplexTypeComponent,
  Derivation,
  ElementDeclaration,
  Named,
  Particle,
  SchemaSet,
  SimpleTypeComponent,
  TypeDefinition,
  ValueConstraint,
  Wildcard,
} from "@xsdbind/frontend";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { Dice } from "./dice.js";
import type { MadeElement, MadeNode } from "./made-element.js";
import { simpleText } from "./simple-text.js";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
/** Past either of these, only what is required is made. */
const OPTIONAL_DEPTH = 3;
const OPTIONAL_ELEMENTS = 25;
/** Past either of these, the maker gives up: a type may require itself. */
const MAX_DEPTH = 12;
const MAX_ELEMENTS = 6000;

type Body = Omit<MadeElement, "name">;

/**
 * Makes one document that is valid but for the rules between values: keys, IDs and entities. Its methods give
 * undefined where they find no instance.
 */
export class InstanceMaker {
  readonly #set: SchemaSet;
  readonly #dice: Dice;
  readonly #prefixes = new Map([
    [XSD_NAMESPACE, "xs"],
    ["http://www.w3.org/2001/XMLSchema-instance", "xsi"],
    [XML_NAMESPACE, "xml"],
  ]);
  #elementCount = 0;
  #depth = 0;

  constructor(set: SchemaSet, dice: Dice) {
    this.#set = set;
    this.#dice = dice;
  }

  /** A root of any name, with just this type. */
  ofType(type: ComplexTypeComponent): MadeElement | undefined {
    const body = this.#body(type, undefined, false);
    return body && this.#asRoot({ name: "root", ...body });
  }

  ofElement(declaration: ElementDeclaration): MadeElement | undefined {
    const made = this.#element(declaration);
    return made && this.#asRoot(made);
  }

  #asRoot(root: MadeElement): MadeElement {
    for (const [namespace, prefix] of this.#prefixes) {
      if (namespace !== XML_NAMESPACE) root.attributes[`xmlns:${prefix}`] = namespace;
    }
    return root;
  }

  #element(declaration: ElementDeclaration): MadeElement | undefined {
    if (declaration.abstract || this.#depth > MAX_DEPTH || ++this.#elementCount > MAX_ELEMENTS)
      return undefined;
    const { type: declared, nillable, valueConstraint } = declaration;
    const isNil = nillable && valueConstraint?.kind !== "fixed" && this.#dice.oneIn(3);
    const seeksSubtype =
      isAbstract(declared) || (!valueConstraint && this.#wantsMore() && this.#dice.oneIn(2));
    return this.#dice.first(seeksSubtype ? this.#typesFor(declaration) : [declared], (type) => {
      this.#depth++;
      const body = this.#body(type, valueConstraint, isNil);
      this.#depth--;
      if (!body) return undefined;
      if (isNil) body.attributes["xsi:nil"] = "true";
      if (type !== declared) body.attributes["xsi:type"] = this.#nameOf({ ...type, name: type.name! });
      return { name: this.#nameOf(declaration), ...body };
    });
  }

  /** The declared type, and those that `xsi:type` may name (Part 1, 3.3.4, clause 4.3). */
  #typesFor({ type: declared, block }: ElementDeclaration): TypeDefinition[] {
    const blocked = new Set<Derivation>([
      ...block,
      ...(declared.kind === "complexType" ? declared.block : []),
    ]);
    const isAllowed = (type: TypeDefinition | undefined): boolean =>
      type === declared || (!!type && !blocked.has(type.derivation) && isAllowed(type.base));
    const subtypes = this.#set.types.filter(
      (type) => type !== declared && isAllowed(type) && isDerivedFrom(type, declared),
    );
    return [declared, ...subtypes].filter((type) => !isAbstract(type));
  }

  #body(type: TypeDefinition, constraint: ValueConstraint | undefined, isNil: boolean): Body | undefined {
    const attributes = type.kind === "complexType" ? this.#attributes(type) : {};
    const children = attributes && (isNil ? [] : this.#content(type, constraint));
    return attributes && children && { attributes, children };
  }

  #content(type: TypeDefinition, constraint: ValueConstraint | undefined): MadeNode[] | undefined {
    if (constraint && this.#dice.oneIn(3)) return [];
    const content = type.kind === "simpleType" ? ({ kind: "simple", type } as const) : type.content;
    if (content.kind === "empty") return [];
    if (content.kind === "simple") {
      const text = this.#text(content.type, constraint);
      return text === undefined ? undefined : [text];
    }
    if (constraint?.kind === "fixed") return [this.#spell(constraint.value)];
    const elements = this.#particle(content.particle);
    const gap = (): string => this.#dice.pick(content.mixed ? ["", " ", "some <text>\n"] : ["", "", "\n  "]);
    return (
      elements && [gap(), ...elements.flatMap((element) => [element, gap()])].filter((node) => node !== "")
    );
  }

  #attributes({ attributeUses, attributeWildcard }: ComplexTypeComponent): Body["attributes"] | undefined {
    // An attribute may be named `__proto__`.
    const attributes: Body["attributes"] = Object.create(null);
    for (const { declaration, required, valueConstraint } of attributeUses) {
      if (!required && !this.#wantsMore()) continue;
      const text = this.#text(declaration.type, valueConstraint);
      if (text !== undefined) attributes[this.#nameOf(declaration)] = text;
      else if (required) return undefined;
    }
    const name = attributeWildcard && this.#wantsMore() && this.#undeclaredName(attributeWildcard);
    if (name) attributes[name] = "any <value>";
    return attributes;
  }

  #particle({ min, max, term }: Particle): MadeElement[] | undefined {
    let count = min;
    while (count < max && count < min + 3 && this.#wantsMore()) count++;
    const made: MadeElement[] = [];
    for (let index = 0; index < count; index++) {
      const more = this.#term(term);
      if (!more) return index < min ? undefined : made;
      made.push(...more);
    }
    return made;
  }

  #term(term: Particle["term"]): MadeElement[] | undefined {
    if (term.kind === "element" || term.kind === "wildcard") {
      const made =
        term.kind === "wildcard"
          ? this.#any(term)
          : this.#dice.first([term, ...term.substitutes], (declaration) => this.#element(declaration));
      return made && [made];
    }
    if (term.kind === "choice")
      return this.#dice.first(term.particles, (particle) => this.#particle(particle));
    const made: MadeElement[] = [];
    for (const particle of term.particles) {
      const more = this.#particle(particle);
      if (!more) return undefined;
      made.splice(term.kind === "all" ? this.#dice.below(made.length + 1) : made.length, 0, ...more);
    }
    return made;
  }

  #any(wildcard: Wildcard): MadeElement | undefined {
    const name = this.#undeclaredName(wildcard);
    const undeclared = name ? { name, attributes: { note: "a" }, children: ["any text"] } : undefined;
    if (undeclared && !this.#wantsMore()) return undeclared;
    const allowed = this.#set.elements.filter(({ namespace }) =>
      allowsNamespace(wildcard.namespaces, namespace),
    );
    return this.#dice.first(allowed, (declaration) => this.#element(declaration)) ?? undeclared;
  }

  #undeclaredName({ namespaces, processContents }: Wildcard): string | undefined {
    const allowed = ["urn:example:foreign", "", ...namespaces.list].filter((one) =>
      allowsNamespace(namespaces, one),
    );
    if (processContents === "strict" || allowed.length === 0) return undefined;
    return this.#nameOf({ name: "undeclared", namespace: this.#dice.pick(allowed) });
  }

  #text(type: SimpleTypeComponent, constraint: ValueConstraint | undefined): string | undefined {
    if (constraint && (constraint.kind === "fixed" || this.#dice.oneIn(3)))
      return this.#spell(constraint.value);
    return simpleText(type, this.#dice, (literal) => this.#spell(literal));
  }

  #spell(literal: Literal): string {
    if (typeof literal === "string") return literal;
    const prefixes = new Map(literal.prefixes);
    return literal.text.replace(/(?:([^\s:]+):)?(\S+)/g, (_, prefix: string | undefined, name: string) =>
      this.#nameOf({ name, namespace: prefixes.get(prefix ?? "") ?? "" }),
    );
  }

  #nameOf({ name, namespace }: Named): string {
    if (namespace === "") return name;
    if (!this.#prefixes.has(namespace)) this.#prefixes.set(namespace, `n${this.#prefixes.size}`);
    return `${this.#prefixes.get(namespace)}:${name}`;
  }

  #wantsMore(): boolean {
    return (
      this.#depth <= OPTIONAL_DEPTH &&
      this.#elementCount < OPTIONAL_ELEMENTS &&
      this.#dice.oneIn(Math.max(2, this.#depth + 1))
    );
  }
}

export function isAbstract(type: TypeDefinition): boolean {
  return type.kind === "complexType" && type.abstract;
}
