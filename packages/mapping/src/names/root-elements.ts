import type { ElementDeclaration, SchemaDocument, SchemaSet } from "@xsdbind/frontend";
import type { Surroundings } from "../options.js";
import type { NamingOptions } from "./options.js";
import { unknownName } from "./unknown-name.js";

/**
 * The elements that get root functions. A named schema's options also decide for what it includes or imports.
 * Unless an option chooses, they are all global elements, or those of `defaults`.
 */
export function chooseRoots(
  schemaSet: SchemaSet,
  surroundings: Surroundings,
  defaults: ReadonlySet<ElementDeclaration> | undefined,
): Set<ElementDeclaration> {
  const concrete = schemaSet.elements.filter((element) => !element.abstract);
  const chosen = new Set<ElementDeclaration>();
  const offered = new Set<ElementDeclaration>();
  const wanted = new Set<string>();
  const found = new Set<string>();
  for (const schema of schemaSet.documents.filter(({ isRoot }) => isRoot)) {
    const options = surroundings.optionsFor(schema);
    const reach = reachOf(schema);
    const elements = concrete.filter(({ document }) => document && reach.has(document));
    for (const name of options.rootElement) wanted.add(name);
    for (const element of elements) {
      offered.add(element);
      for (const name of spellingsOf(element)) if (options.rootElement.includes(name)) found.add(name);
    }
    for (const element of choose(elements, schema, options, defaults)) chosen.add(element);
  }
  for (const element of choose(
    concrete.filter((each) => !offered.has(each)),
    undefined,
    surroundings.options,
    defaults,
  ))
    chosen.add(element);
  for (const name of wanted) {
    if (found.has(name)) continue;
    const known = concrete.flatMap(spellingsOf).filter((each) => each !== name);
    surroundings.report(unknownName("--root-element", name, "global element that can be a root", known));
  }
  return new Set(concrete.filter((element) => chosen.has(element)));
}

function choose(
  elements: readonly ElementDeclaration[],
  schema: SchemaDocument | undefined,
  options: NamingOptions,
  defaults: ReadonlySet<ElementDeclaration> | undefined,
): readonly ElementDeclaration[] {
  const { rootElement: names, rootElementFirst: first, rootElementLast: last } = options;
  if (options.rootElementNone) return [];
  if (options.rootElementAll) return elements;
  if (!first && !last && names.length === 0) return elements.filter((each) => defaults?.has(each) ?? true);
  const own = elements.filter(({ document }) => document === schema);
  // A schema that only includes others has its first and last among theirs.
  const ends = own.length > 0 || !schema ? own : elements;
  return elements.filter(
    (element) =>
      (first && element === ends[0]) ||
      (last && element === ends.at(-1)) ||
      spellingsOf(element).some((name) => names.includes(name)),
  );
}

function spellingsOf({ namespace, name }: ElementDeclaration): string[] {
  return [name, `${namespace}#${name}`];
}

/** Stops at other named schemas, which have options of their own. */
function reachOf(schema: SchemaDocument): Set<SchemaDocument> {
  const reach = new Set([schema]);
  for (const { references } of reach)
    for (const { document } of references) if (!document.isRoot) reach.add(document);
  return reach;
}

/** The namespaces of the schemas that the user named, which win clashes. */
export function namedNamespacesOf({ documents }: SchemaSet): Set<string> {
  return new Set(documents.filter(({ isRoot }) => isRoot).map(({ targetNamespace }) => targetNamespace));
}
