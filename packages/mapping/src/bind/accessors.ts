// Where one element can land in several fields, a static method gives the values of them all. A member of the
// instances would be missing from a literal or a spread, which could then no longer pass for one.
import { type ElementDeclaration, nameKey } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { generatedClassOf } from "../custom/class-symbols.js";
import { overlapsOf } from "../members/overlaps.js";
import { type ElementField, occupantsOf, type Shape } from "../members/shape.js";
import { data, record } from "../model/expressions.js";
import type { Accessor, Property } from "../model/model.js";
import { arrayType, unionType } from "../model/type-expressions.js";
import { upperFirst } from "../names/words.js";
import { documentationOf, inCode } from "./documentation.js";
import { entryType, itemType } from "./value-types.js";

/** A class's own accessors, and its fields with a note on those that an accessor covers. */
export function withAccessors(
  context: Context,
  shape: Shape,
  properties: readonly Property[],
): { accessors: Accessor[]; fields: readonly Property[] } {
  const overlaps = ownOverlapsOf(shape);
  if (overlaps.length === 0) return { accessors: [], fields: properties };
  const owner = generatedClassOf(context, shape.type).name;
  const notes = new Map<string, string>();
  const accessors = [...namedOverlapsOf(shape, overlaps)].flatMap(([name, fields]) => {
    if (!overlaps.includes(fields)) return [];
    const note = `The same element can land in ${listOf(fields)}. {@link ${owner}.${name}} gives them all in document order.`;
    for (const field of fields) notes.set(field.name, note);
    return accessorOf(context, name, fields);
  });
  return {
    accessors,
    fields: properties.map((each) =>
      notes.has(each.name) ? { ...each, doc: documentationOf(each.doc, notes.get(each.name)) } : each,
    ),
  };
}

function ownOverlapsOf(shape: Shape): ElementField[][] {
  return overlapsOf(shape).filter((fields) => fields.some((field) => isOwn(shape, field)));
}

function isOwn({ base }: Shape, { name }: ElementField): boolean {
  return !base?.fieldNames.has(name);
}

/**
 * The overlaps of a class and its bases by the names of their accessors. The `$` keeps these apart from the members
 * of a custom subclass. One that covers more than an inherited one has a wider type, so it needs another name.
 */
function namedOverlapsOf(shape: Shape, own = ownOverlapsOf(shape)): Map<string, ElementField[]> {
  const named = shape.base ? namedOverlapsOf(shape.base) : new Map<string, ElementField[]>();
  const nameAfter = (field: ElementField | undefined): string => `$all${upperFirst(field?.name ?? "")}`;
  for (const fields of own) {
    let name = nameAfter(fields[0]);
    if (named.has(name)) name = nameAfter(fields.find((field) => isOwn(shape, field)));
    while (named.has(name)) name += "_";
    named.set(name, fields);
  }
  return named;
}

function accessorOf(context: Context, name: string, fields: readonly ElementField[]): Accessor {
  const tagged = fields.filter(({ holds }) => holds !== "one");
  const taggedElements = new Map<string, ElementDeclaration>(
    tagged
      .flatMap(({ terms }) => terms.flatMap((term) => (term.kind === "element" ? occupantsOf(term) : [])))
      .map((element) => [nameKey(element), element]),
  );
  // Beside items, a bare value becomes an item of the kind that its element has there.
  const kindOf = ({ holds, terms: [term] }: ElementField): string | undefined => {
    if (holds !== "one" || tagged.length === 0) return undefined;
    return term?.kind === "element"
      ? context.kinds.kindOf(taggedElements.get(nameKey(term)) ?? term)
      : "#any";
  };
  const entryTypes = fields.map((field) => {
    const [kind, type] = [kindOf(field), entryType(context, field, "value")];
    return kind === undefined ? type : itemType(kind, type);
  });
  return {
    name,
    doc: `All that is in ${listOf(fields)}, as a new array in document order.`,
    type: arrayType(unionType(entryTypes)),
    fields: data(
      fields.map((field) =>
        record({ field: field.name, isArray: field.isArray || undefined, kind: kindOf(field) }),
      ),
    ),
  };
}

function listOf(fields: readonly ElementField[]): string {
  const names = fields.map(({ name }) => inCode(name));
  const shown = names.length > 6 ? [...names.slice(0, 5), `${names.length - 5} more fields`] : names;
  return `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
