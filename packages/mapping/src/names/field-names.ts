import type { AttributeUse, ComplexTypeComponent, Named } from "@xsdbind/frontend";
import { nameKeyOf } from "../members/content-tree.js";
import { fieldsOf, type Shape } from "../members/shape.js";
import type { Slot } from "../members/slots.js";
import { allocateNames, type NameRequest } from "./allocate.js";
import { avoiding, RESERVED_FIELDS } from "./reserved.js";
import { camelCase, pascalCase } from "./words.js";

/** What needs a new field. A string is one of the fields that the mapping itself names. */
export type FieldSource = Slot | AttributeUse | "value" | "content" | "anyAttributes";

/** Elements keep their names first, then attributes; a made-up name gives way to both. */
const RANKS = { value: 0, element: 10, attribute: 20, madeUp: 30, repeated: 40 };

export function nameFields(
  type: ComplexTypeComponent,
  sources: readonly FieldSource[],
  base: Shape | undefined,
  groups: ReadonlyMap<string, string>,
): Map<FieldSource, string> {
  const inheritedElements = new Set(
    fieldsOf(base, "elements").flatMap(({ terms }) =>
      terms.flatMap((term) => (term.kind === "element" ? nameKeyOf(term) : [])),
    ),
  );
  const forDeclaration = (
    key: FieldSource,
    named: Named,
    role: "element" | "attribute",
  ): NameRequest<FieldSource> => {
    const name = avoiding(RESERVED_FIELDS, camelCase(named.name));
    const isForeign = named.namespace !== "" && named.namespace !== type.namespace;
    const qualified = isForeign
      ? [`${groups.get(named.namespace) ?? "foreign"}${pascalCase(named.name)}`]
      : [];
    const clashesAcrossRoles =
      role === "attribute"
        ? base?.members.get(name)?.field.role === "elements" || name === "value" || elementNames.has(name)
        : base?.members.get(name)?.field.role === "attribute";
    const byRole = clashesAcrossRoles ? [`${name}${pascalCase(role)}`] : [];
    const rank = RANKS[role] + (isForeign ? 2 : 0) + (name === named.name ? 0 : 1);
    return { key, candidates: [name, ...qualified, ...byRole, name], rank, tieBreak: nameKeyOf(named) };
  };
  const elementNames = new Set(
    sources.flatMap((source) =>
      isSlot(source) && source.term?.kind === "element" ? camelCase(source.term.name) : [],
    ),
  );
  const requests = sources.map((key): NameRequest<FieldSource> => {
    const fixed = (rank: number, ...candidates: string[]): NameRequest<FieldSource> => ({
      key,
      candidates,
      rank,
      tieBreak: "",
    });
    if (typeof key === "string") return fixed(key === "value" ? RANKS.value : RANKS.madeUp, key);
    if (!isSlot(key)) return forDeclaration(key, key.declaration, "attribute");
    const { term, nodes, repetition } = key;
    if (term?.kind === "wildcard") return fixed(RANKS.madeUp, "any");
    if (!term) {
      const group = nodes[0]?.kind === "leaf" ? undefined : nodes[0]?.name;
      return fixed(
        RANKS.madeUp,
        group === undefined ? "content" : avoiding(RESERVED_FIELDS, camelCase(group)),
      );
    }
    const request = forDeclaration(key, term, "element");
    const isRepeated = repetition > 0 || inheritedElements.has(nameKeyOf(term));
    return isRepeated
      ? { ...request, candidates: request.candidates.slice(0, 1), rank: RANKS.repeated }
      : request;
  });
  return allocateNames(requests, new Set(base?.fieldNames));
}

function isSlot(source: FieldSource): source is Slot {
  return typeof source !== "string" && "nodes" in source;
}
