import { type AttributeUse, type ComplexTypeComponent, type Named, nameKey } from "@xsdbind/frontend";
import { isRequired, leavesOf } from "../members/content-tree.js";
import { fieldsOf, type Shape } from "../members/shape.js";
import { isArraySlot, type Slot } from "../members/slots.js";
import { entryOf } from "../tables.js";
import { allocateNames, type NameRequest } from "./allocate.js";
import type { MemberRenames } from "./member-renames.js";
import type { Cardinality, NamerFor } from "./namer.js";
import { RESERVED_FIELDS } from "./reserved.js";

/** What needs a new field. A string is one of the fields that the mapping itself names. */
export type FieldSource = Slot | AttributeUse | "value" | "content" | "anyAttributes";

/** Elements keep their names first, then attributes; a made-up name gives way to both. */
const RANKS = { renamed: -1, value: 0, element: 10, attribute: 20, madeUp: 30, repeated: 40 };

/** What the names of fields depend on, beside their type. */
export interface FieldNaming {
  readonly groups: ReadonlyMap<string, string>;
  readonly namerFor: NamerFor;
  readonly renames: MemberRenames;
}

export function nameFields(
  type: ComplexTypeComponent,
  sources: readonly FieldSource[],
  base: Shape | undefined,
  { groups, namerFor, renames }: FieldNaming,
): Map<FieldSource, string> {
  if (sources.length === 0) return new Map();
  const namer = namerFor(type.document);
  const spelt = new Map(
    sources.map((source) => [source, namer.field(subjectOf(source), cardinalityOf(source))]),
  );
  const nameOf = (source: FieldSource): string => namer.avoiding(RESERVED_FIELDS, entryOf(spelt, source));
  const elements = sources.filter((source) => isSlot(source) && source.term?.kind === "element");
  const elementNames = new Set(elements.map((source) => entryOf(spelt, source)));
  const elementSubjects = new Set(elements.map(subjectOf));
  const inheritedElements = new Set(
    fieldsOf(base, "elements").flatMap(({ terms }) =>
      terms.flatMap((term) => (term.kind === "element" ? nameKey(term) : [])),
    ),
  );
  const forDeclaration = (
    key: FieldSource,
    named: Named,
    role: "element" | "attribute",
  ): NameRequest<FieldSource> => {
    const name = nameOf(key);
    const isForeign = named.namespace !== "" && named.namespace !== type.namespace;
    const qualified = isForeign ? [namer.compound(groups.get(named.namespace) ?? "foreign", named.name)] : [];
    const clashesAcrossRoles =
      role === "attribute"
        ? base?.members.get(name)?.field.role === "elements" ||
          name === (spelt.get("value") ?? "value") ||
          elementNames.has(name)
        : base?.members.get(name)?.field.role === "attribute";
    const byRole = clashesAcrossRoles ? [namer.compound(name, role)] : [];
    const rank = RANKS[role] + (isForeign ? 2 : 0) + (name === named.name ? 0 : 1);
    return {
      key,
      candidates: [
        name,
        ...[...qualified, ...byRole].map((each) => namer.avoiding(RESERVED_FIELDS, each)),
        name,
      ],
      rank,
      tieBreak: nameKey(named),
    };
  };
  const requests = sources.map((key): NameRequest<FieldSource> => {
    const fixed = (rank: number, ...candidates: string[]): NameRequest<FieldSource> => ({
      key,
      candidates,
      rank,
      tieBreak: "",
    });
    const subject = subjectOf(key);
    const isAttribute = typeof key !== "string" && !isSlot(key);
    // Without its "@", the name of an attribute means the element of that name, if there is one.
    const spellings = isAttribute
      ? [`@${subject}`, ...(elementSubjects.has(subject) ? [] : [subject])]
      : [subject];
    const renamed = renames.nameOf(type, spellings);
    if (renamed !== undefined) return fixed(RANKS.renamed, namer.avoiding(RESERVED_FIELDS, renamed));
    if (typeof key === "string") return fixed(key === "value" ? RANKS.value : RANKS.madeUp, nameOf(key));
    if (!isSlot(key)) return forDeclaration(key, key.declaration, "attribute");
    const { term, repetition } = key;
    if (term?.kind !== "element") return fixed(RANKS.madeUp, nameOf(key));
    const request = forDeclaration(key, term, "element");
    const isRepeated = repetition > 0 || inheritedElements.has(nameKey(term));
    return isRepeated
      ? { ...request, candidates: request.candidates.slice(0, 1), rank: RANKS.repeated }
      : request;
  });
  return allocateNames(requests, new Set([...(base?.fieldNames ?? []), ...namer.reserved.keys()]));
}

/** The name that the schema has for a source, or else the one that the mapping makes up. */
function subjectOf(source: FieldSource): string {
  if (typeof source === "string") return source;
  if (!isSlot(source)) return source.declaration.name;
  const { term, nodes } = source;
  if (term) return term.kind === "wildcard" ? "any" : term.name;
  return (nodes[0]?.kind === "leaf" ? undefined : nodes[0]?.name) ?? "content";
}

function cardinalityOf(source: FieldSource): Cardinality {
  if (typeof source === "string") return source === "value" ? "one" : "sequence";
  if (!isSlot(source)) return source.required || source.valueConstraint ? "one" : "optional";
  if (isArraySlot(source)) return "sequence";
  return isRequired(source.nodes.flatMap(leavesOf)) ? "one" : "optional";
}

function isSlot(source: FieldSource): source is Slot {
  return typeof source !== "string" && "nodes" in source;
}
