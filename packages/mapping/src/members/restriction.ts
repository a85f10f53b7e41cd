// Fits the content of a restriction into the fields of its base.
import {
  allowsNamespace,
  type ElementDeclaration,
  isDerivedFrom,
  nameKey,
  type SimpleTypeComponent,
  type Wildcard,
} from "@xsdbind/frontend";
import { groupBy } from "../tables.js";
import { hasAttributes, isAnyType } from "../type-facts.js";
import { ancestryOf, haveSameRepresentation } from "../values/representation.js";
import { areExclusive, canRepeat, type GroupNode, type LeafNode, leavesOf } from "./content-tree.js";
import { type ElementField, occupantsOf, type Destination, type Shape } from "./shape.js";

/** The destination of each leaf; undefined if some leaf fits no field of the base. */
export function destinationsInBase(
  tree: GroupNode | undefined,
  base: Shape,
): Map<LeafNode, Destination> | undefined {
  const fields = base.order ?? base.firstNamed;
  const offers = fields.map((field, index) => ({
    ...offerOf(field, base.members.get(field.name)?.terms ?? []),
    index,
  }));
  // Trying every field for every leaf would be quadratic in a wide group.
  const openOffers = offers.filter(({ wildcards }) => wildcards.length > 0);
  const offersByName = groupBy(
    offers.flatMap((offer) => [...offer.elements.keys()].map((key) => ({ key, offer }))),
    ({ key }) => key,
  );
  const destinations = new Map<LeafNode, Destination>();
  const filled = new Map<ElementField, LeafNode[]>();
  let position = 0;
  for (const leaf of leavesOf(tree)) {
    const key = leaf.term.kind === "element" ? nameKey(leaf.term) : "";
    const hasRoom = (field: ElementField): boolean =>
      field.isArray ||
      (!canRepeat(leaf) && (filled.get(field) ?? []).every((other) => areExclusive(other, leaf)));
    const fitting: { destination: Destination; index: number }[] = [];
    const candidates = new Set([...(offersByName.get(key) ?? []).map(({ offer }) => offer), ...openOffers]);
    for (const offer of [...candidates].toSorted((a, b) => a.index - b.index)) {
      const destination = fit(leaf.term, key, offer);
      if (destination && hasRoom(offer.field)) fitting.push({ destination, index: offer.index });
    }
    const declared = fitting.filter(({ destination }) => destination.as !== "any");
    const preferred = declared.length > 0 ? declared : fitting;
    const chosen = preferred.find(({ index }) => index >= position) ?? preferred[0];
    if (!chosen) return undefined;
    position = chosen.index;
    destinations.set(leaf, chosen.destination);
    filled.set(chosen.destination.field, [...(filled.get(chosen.destination.field) ?? []), leaf]);
  }
  return destinations;
}

/** What a field of the base can hold. */
interface Offer {
  readonly field: ElementField;
  readonly elements: ReadonlyMap<string, ElementDeclaration>;
  readonly wildcards: readonly Wildcard[];
}

function offerOf(field: ElementField, inheritedTerms: readonly (ElementDeclaration | Wildcard)[]): Offer {
  // Only mixed content gains terms after the type that introduces it.
  const terms = field.hasText ? [...inheritedTerms, ...field.terms] : field.terms;
  const elements = terms.flatMap((term) => (term.kind === "element" ? [term, ...term.substitutes] : []));
  return {
    field,
    elements: new Map(elements.map((element) => [nameKey(element), element])),
    wildcards: terms.filter((term) => term.kind === "wildcard"),
  };
}

/** `key` is that of an element's name, made once for all offers. */
function fit(
  term: ElementDeclaration | Wildcard,
  key: string,
  { field, elements, wildcards }: Offer,
): Destination | undefined {
  if (term.kind === "wildcard") return wildcards.length > 0 ? { field } : undefined;
  const inherited = elements.get(key);
  if (!inherited) {
    const isAllowed = wildcards.some(({ namespaces }) => allowsNamespace(namespaces, term.namespace));
    return isAllowed ? { field, as: "any" } : undefined;
  }
  if (inherited === term) return { field };
  const bringsNew = occupantsOf(term).some((each) => each !== term && elements.get(nameKey(each)) !== each);
  const isNeverHeld = inherited.abstract && inherited.substitutes.length > 0;
  if (bringsNew || isNeverHeld || (term.nillable && !inherited.nillable)) return undefined;
  const [own, held] = [term.type, inherited.type];
  if (own === held) return { field };
  if (isAnyType(held)) return { field, as: held };
  if (own.kind === "simpleType" && held.kind === "simpleType") {
    return fitsRepresentation(own, held) ? { field, as: held } : undefined;
  }
  const keepsNilForm = !term.nillable || hasAttributes(own) === hasAttributes(held);
  return own.kind === held.kind && isDerivedFrom(own, held) && keepsNilForm ? { field } : undefined;
}

/** Whether a field made for `held` can hold every value of `own`. */
export function fitsRepresentation(own: SimpleTypeComponent, held: SimpleTypeComponent): boolean {
  const isEnumerated = ancestryOf(held).some(({ facets }) =>
    facets.some(({ name }) => name === "enumeration"),
  );
  return (
    isDerivedFrom(own, held) ||
    (haveSameRepresentation(own, held) && held.variety === "atomic" && !isEnumerated)
  );
}
