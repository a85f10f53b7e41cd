import { textOf } from "@xsdbind/datatypes";
import type { Facet, SimpleTypeComponent, TypeDefinition, ValueConstraint } from "@xsdbind/frontend";
import { groupBy } from "../tables.js";
import { ancestryOf } from "../values/representation.js";

const LONGEST_SHOWN = 200;
const SOFT_BREAK = /(?<!\n)\n(?![\n*-]|\d+[.)] )/g;

/** Paragraphs as one comment; the schema's own line breaks inside them are dropped, save before list items. */
export function documentationOf(...paragraphs: (string | undefined | false)[]): string | undefined {
  let doc: string | undefined;
  for (const text of paragraphs) {
    if (!text) continue;
    const paragraph = text.includes("\n") ? text.replace(SOFT_BREAK, " ") : text;
    doc = doc === undefined ? paragraph : `${doc}\n\n${paragraph}`;
  }
  return doc;
}

export function summaryOf(doc: string | undefined): string | undefined {
  return doc?.split("\n\n", 1)[0];
}

export function inCode(text: string): string {
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return shown === "" ? "empty" : shown.includes("`") ? `\`\` ${shown} \`\`` : `\`${shown}\``;
}

/** A few simple types serve thousands of fields. */
const facetDescriptions = new WeakMap<SimpleTypeComponent, string | undefined>();

/** What the TypeScript type does not show: the built-in type, and the facets in effect. */
export function describeFacets(type: TypeDefinition): string | undefined {
  if (type.kind === "complexType") return undefined;
  if (!facetDescriptions.has(type)) facetDescriptions.set(type, describeFacetsOf(type));
  return facetDescriptions.get(type);
}

function describeFacetsOf(type: SimpleTypeComponent): string | undefined {
  const ancestry = ancestryOf(type);
  const steps = ancestry.filter(({ isBuiltin }) => !isBuiltin);
  const facets = groupBy(
    steps
      .flatMap((step) => step.facets)
      .filter(({ name }) => name !== "enumeration" && name !== "whiteSpace"),
    ({ name }) => name,
  );
  if (facets.size === 0) return undefined;
  const described = [...facets].map(
    ([name, all]) => `${name} ${valuesOf(name === "pattern" ? all : all.slice(0, 1))}`,
  );
  return `${builtinOf(type, ancestry)} with ${described.join(", ")}.`;
}

function builtinOf({ variety }: SimpleTypeComponent, ancestry: readonly SimpleTypeComponent[]): string {
  return variety === "atomic"
    ? inCode(`xs:${ancestry.find(({ isBuiltin }) => isBuiltin)?.name}`)
    : `A ${variety}`;
}

function valuesOf(facets: readonly Facet[]): string {
  return facets
    .map(({ name, value }) => (name === "pattern" ? inCode(textOf(value)) : textOf(value)))
    .join(", ");
}

export function describeConstraint(constraint: ValueConstraint | undefined): string | undefined {
  return (
    constraint &&
    `${constraint.kind === "fixed" ? "Always" : "By default"} ${inCode(textOf(constraint.value))}.`
  );
}
