import type { Constraint, ConstraintSet } from "../identity/constraint-set.js";
import { leadsTo, type Path } from "../identity/path.js";
import { ancestorsOf, type DraftElement, type DraftValue, elementsIn, isPresent } from "./draft.js";
import type { ValueMaker } from "./value-maker.js";

/** The values of the fields of one selected element. */
type Row = readonly DraftValue[];

/** What one constraint selects within one element that declares it. */
interface Table {
  readonly scope: DraftElement;
  readonly constraint: Constraint;
  readonly rows: Row[];
}

/** Makes the rows of each key and unique constraint differ, and those of each keyref equal one (Part 1, 3.11.4). */
export function linkKeys(elements: readonly DraftElement[], maker: ValueMaker): void {
  const tables = elements.flatMap((scope) => tablesOf(scope, maker));
  const keys = tables.filter(({ constraint }) => !constraint.isReference);
  for (const { rows } of keys) separate(rows, maker);
  // A field of a keyref may be a field of a key too, to which another keyref has been pointed already.
  for (let pass = 0; pass < 2; pass++) {
    for (const { scope, constraint, rows } of tables) {
      if (!constraint.isReference) continue;
      const targets = keys
        .filter((key) => key.constraint.table === constraint.table)
        .filter((key) => key.scope === scope || ancestorsOf(key.scope).includes(scope))
        .flatMap((key) => key.rows);
      point(rows, targets, maker);
    }
  }
}

function tablesOf(scope: DraftElement, maker: ValueMaker): Table[] {
  const set = scope.declaration?.constraints as ConstraintSet | undefined;
  if (!set) return [];
  const tables = new Map<Constraint, Table>();
  for (const element of elementsIn(scope)) {
    const selectors = [...(set.selectors.get(element.local) ?? []), ...set.selectorsOfAnyName];
    const selecting = selectors.filter(({ path }) => leadsTo(path, scope.depth, element));
    for (const constraint of new Set(selecting.map((selector) => selector.constraint))) {
      const row = constraint.fields.map(
        (paths) =>
          fieldOf(element, paths) ??
          (constraint.definition.kind === "key" ? addField(element, paths, maker) : undefined),
      );
      if (!row.every((value) => value !== undefined)) continue;
      if (!tables.has(constraint)) tables.set(constraint, { scope, constraint, rows: [] });
      tables.get(constraint)!.rows.push(row);
    }
  }
  return [...tables.values()];
}

/** The elements at which these paths can end. */
function reachOf(target: DraftElement, paths: readonly Path[]): DraftElement[] {
  return paths.some(({ anyDepth, upward }) => anyDepth || upward.length > 0) ? elementsIn(target) : [target];
}

function fieldOf(target: DraftElement, paths: readonly Path[]): DraftValue | undefined {
  for (const element of reachOf(target, paths)) {
    for (const path of paths) {
      const value = path.attribute
        ? element.attributes.find((each) => isPresent(each) && leadsTo(path, target.depth, element, each))
        : leadsTo(path, target.depth, element) && element.value;
      if (value) return value;
    }
  }
  return undefined;
}

/** A key requires an attribute that its type leaves optional. */
function addField(target: DraftElement, paths: readonly Path[], maker: ValueMaker): DraftValue | undefined {
  for (const element of reachOf(target, paths)) {
    const plan = element.type?.attributes.find((each) =>
      paths.some((path) => leadsTo(path, target.depth, element, each)),
    );
    if (!plan) continue;
    const { namespace, local, type, isFixed, valueConstraint } = plan;
    const text =
      valueConstraint === undefined ? maker.textOf(type, local) : maker.prefixes.spell(valueConstraint);
    if (text === undefined) continue;
    const value = { namespace, local, type, isFixed, text, extra: element.extra };
    element.attributes.push(value);
    return value;
  }
  return undefined;
}

/** The same for rows of equal values, with the given texts in place of their own. */
function keyOf(row: Row, { context }: ValueMaker, texts = row.map(({ text }) => text)): string {
  return JSON.stringify(row.map(({ type }, index) => type.keyOf(texts[index]!, context)));
}

function separate(rows: readonly Row[], maker: ValueMaker): void {
  const seen = new Set<string>();
  for (const row of rows) {
    const isNewWith = (value: DraftValue, text: string): boolean =>
      !seen.has(
        keyOf(
          row,
          maker,
          row.map((each) => (each === value ? text : each.text)),
        ),
      );
    if (seen.has(keyOf(row, maker)))
      row.some((value) => maker.change(value, (text) => isNewWith(value, text)));
    seen.add(keyOf(row, maker));
  }
}

function point(references: readonly Row[], targets: readonly Row[], maker: ValueMaker): void {
  const known = new Set(targets.map((row) => keyOf(row, maker)));
  const referred = new Set<Row>();
  const copy = (from: Row, to: Row): boolean => {
    const texts = from.map(({ text }) => text);
    const fits = to.every(({ type, isFixed, text }, index) =>
      isFixed ? text === texts[index] : maker.accepts(type, texts[index]!),
    );
    if (!fits || keyOf(to, maker, texts) !== keyOf(from, maker)) return false;
    for (const [index, value] of to.entries()) value.text = texts[index]!;
    return true;
  };
  for (const [turn, row] of references.entries()) {
    if (known.has(keyOf(row, maker))) continue;
    // References take turns among the targets, since they may have to be unique themselves.
    const inTurn = (_: Row, index: number): boolean => copy(targets[(turn + index) % targets.length]!, row);
    const index = targets.findIndex(inTurn);
    const target =
      index >= 0
        ? targets[(turn + index) % targets.length]
        : targets.find((each) => !referred.has(each) && copy(row, each));
    if (!target) continue;
    referred.add(target);
    known.add(keyOf(target, maker));
  }
}
