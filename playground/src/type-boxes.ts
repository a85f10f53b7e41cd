import type { Particle, SchemaSet, TypeDefinition } from "@xsdbind/compiler";

const MAX_BOXES = 120;
const MAX_ROWS = 24;

export interface Row {
  readonly label: string;
  readonly type?: TypeDefinition;
}

/** A type with what it adds to its base, or the list of global elements. */
export interface Box {
  readonly type: TypeDefinition | undefined;
  readonly title: string;
  readonly rows: readonly Row[];
  readonly column: number;
}

/** Goes breadth first from the global elements, so that most relations join neighbouring columns. */
export function boxesOf({ elements, types }: SchemaSet): { boxes: Box[]; isCut: boolean } {
  const boxes: Box[] = [];
  const seen = new Set<TypeDefinition>();
  let isCut = false;
  let expanded = 0;

  function add(type: TypeDefinition | undefined, owner: string, column: number): void {
    if (!type || type.isBuiltin || seen.has(type) || (type.kind === "simpleType" && !type.name)) return;
    seen.add(type);
    if (boxes.length === MAX_BOXES) isCut = true;
    else boxes.push({ type, title: type.name ?? `(${owner})`, rows: cut(rowsOf(type)), column });
  }
  function expand(): void {
    for (let box = boxes[expanded]; box; box = boxes[++expanded]) {
      const { type, rows, column } = box;
      for (const row of rows) add(row.type, row.label.replace(/[?[\]]+$/, ""), column + 1);
      add(type?.base, "base", column + 1);
      for (const other of types) if (type && other.base === type) add(other, "", column + 1);
    }
  }

  const roots = elements.map(({ name, type }) => ({ label: name, type }));
  if (roots.length > 0) boxes.push({ type: undefined, title: "<elements>", rows: cut(roots), column: 0 });
  expand();
  for (const type of types) {
    add(type, "", 0);
    expand();
  }
  return { boxes, isCut };
}

function cut(rows: Row[]): Row[] {
  return rows.length > MAX_ROWS
    ? [...rows.slice(0, MAX_ROWS), { label: `… ${rows.length - MAX_ROWS} more` }]
    : rows;
}

function rowsOf(type: TypeDefinition): Row[] {
  if (type.kind === "simpleType") {
    if (type.derivation === "list" && type.itemType) return [{ label: "list of", type: type.itemType }];
    if (type.derivation === "union") return type.memberTypes.map((member) => ({ label: "|", type: member }));
    const rows = type.facets
      .filter(({ name }) => name === "enumeration")
      .map(({ value }) => ({ label: JSON.stringify(typeof value === "string" ? value : value.text) }));
    return rows.length === 0 && type.base?.isBuiltin ? [{ label: "restricts", type: type.base }] : rows;
  }
  const { base, content, attributeUses } = type;
  const inherited = base?.kind === "complexType" ? base.attributeUses : [];
  return [
    ...(content.kind === "elements" && content.ownParticle
      ? particleRows(content.ownParticle, false, false)
      : []),
    ...(base?.kind === "simpleType" ? [{ label: "(text)", type: base }] : []),
    ...attributeUses
      .filter((use) => !inherited.includes(use))
      .map(({ declaration, required }) => ({
        label: `@${declaration.name}${required ? "" : "?"}`,
        type: declaration.type,
      })),
  ];
}

function particleRows({ term, min, max }: Particle, inOptional: boolean, inRepeated: boolean): Row[] {
  const isOptional = inOptional || min === 0;
  const repeats = inRepeated || max > 1;
  const suffix = repeats ? "[]" : isOptional ? "?" : "";
  if (term.kind === "element") return [{ label: term.name + suffix, type: term.type }];
  if (term.kind === "wildcard") return [{ label: `(any)${suffix}` }];
  return term.particles.flatMap((inner) =>
    particleRows(inner, isOptional || term.kind === "choice", repeats),
  );
}
