// What happens when an element is not where the content model expects it.
import { wrongRootHint } from "@xsdbind/xml";
import type { Place } from "../content/content-model.js";
import { Cursor } from "../content/cursor.js";
import type { Particle } from "../content/particle.js";
import type { Child, Field } from "../plan/child.js";
import type { Engine } from "./engine.js";
import type { Frame } from "./frame.js";
import {
  describeWildcard,
  describeWrongNamespace,
  isSlipFor,
  listOf,
  showElement,
  suggestName,
} from "./wording.js";

export function placeRoot(engine: Engine, frame: Frame): Child | undefined {
  const { anyName, byName } = engine.roots;
  const child = anyName ?? byName.get(frame.namespace, frame.local);
  if (child) return child;
  const names = byName.names();
  const expected = listOf(names.map(({ local }) => showElement(local)));
  const hint = wrongRootHint(frame.local) || suggestName(frame, names, showElement, engine.log.suggestions);
  const found = `the root element <${frame.local}>`;
  engine.report(
    "unexpected-root",
    describeWrongNamespace(frame, names, found) ?? `found ${found}, expected ${expected}${hint}`,
  );
  return undefined;
}

/** Reports a child that the cursor refused, and finds it a place if the type has one for its name. */
export function placeStray(engine: Engine, parent: Frame, frame: Frame): Child | undefined {
  const found = `found <${frame.local}>`;
  if (parent.content === "nil") {
    const message = `${found}, but a nil element must be empty`;
    if (placesOf(parent, frame).length > 0) engine.report("nil-with-content", message);
    else engine.reportUnknown("nil-with-content", () => message);
    return undefined;
  }
  if (parent.content === "simple" || parent.content === "empty") {
    const allowed = parent.content === "simple" ? "holds only text" : "must be empty";
    engine.reportUnknown("unexpected-element", () => `${found}, but <${parent.local}> ${allowed}`);
    return undefined;
  }
  const places = placesOf(parent, frame);
  if (places.length > 0) return placeKnown(engine, parent, frame, places);
  engine.reportUnknown("unexpected-element", () => {
    const names = parent.type.model.placesByName.names();
    const required = requiredPlaces(parent.cursor).flatMap(({ child }) => child.element ?? []);
    // A required element that is misspelt leaves a gap, which is the same fault.
    parent.isExcused ||= engine.unknown === "error" && required.some((name) => isSlipFor(frame, name));
    return (
      describeWrongNamespace(frame, names, showElement(frame.local)) ??
      `${found}, expected ${describeExpected(parent, parent.cursor)}${suggestName(frame, names, showElement, engine.log.suggestions)}`
    );
  });
  return undefined;
}

function placesOf(parent: Frame, { namespace, local }: Frame): readonly Place[] {
  const { placesByName, wildcardPlaces } = parent.type.model;
  return (
    placesByName.get(namespace, local) ??
    wildcardPlaces.filter(
      ({ child }) => child.field.isArray && parent.type.model.allows(child, namespace, local),
    )
  );
}

function placeKnown(
  engine: Engine,
  parent: Frame,
  frame: Frame,
  places: readonly Place[],
): Child | undefined {
  const { cursor } = parent;
  const rank = cursor.state.leaf?.rank ?? 0;
  const isFree = ({ child: { field } }: Place): boolean =>
    field.isArray || !parent.runs?.some((run) => run.field === field);
  const later = places.find(({ leaf }) => leaf.rank > rank);
  const place = later ?? places.find(isFree) ?? places[0];
  if (!place) return undefined;
  const current = cursor.state.leaf;
  if (current && places.every(({ leaf }) => areRivals(leaf, current))) {
    const taken = describePlaces(current.children.map((child) => ({ leaf: current, child })));
    engine.report(
      "misplaced-element",
      `found <${frame.local}> after ${taken}, expected only one of them: they are two branches of a choice`,
    );
    return undefined;
  }
  // No order makes room for a second value in a field that holds one.
  if (!places.some(isFree)) {
    engine.report("misplaced-element", describeMisplaced(parent, frame, place));
    return undefined;
  }
  const [firstLate, lastLate] = parent.lateRanks ?? [1, 0];
  const isExplained = !later && place.leaf.rank >= firstLate && place.leaf.rank <= lastLate;
  if (later) parent.lateRanks = [rank + 1, later.leaf.rank - 1];
  else if (!isExplained)
    parent.lateRanks = [
      place.leaf.rank + (place.child.field.isArray ? 0 : 1),
      Math.max(rank - 1, place.leaf.rank),
    ];
  if (parent.isExcused && later) parent.isExcused = false;
  else if (!isExplained) {
    const missing = later && requiredPlaces(cursor).filter(({ leaf }) => leaf.rank < later.leaf.rank);
    if (missing?.length && engine.unknown === "error") {
      engine.report(
        "missing-element",
        `found <${frame.local}>, expected ${describePlaces(missing)} before it`,
      );
    } else {
      engine.reportUnknown("misplaced-element", () => describeMisplaced(parent, frame, place));
    }
  }
  parent.isDisordered = true;
  if (later) cursor.jumpTo(later);
  // The threads of an undecided cursor know nothing of this child, so its field cannot wait for them.
  if (cursor.isUndecided && engine.unknown !== "error") {
    engine.report(
      "misplaced-element",
      `<${frame.local}> is out of order in content whose model is ambiguous`,
    );
  }
  return place.child;
}

/** Whether two leaves lie in different branches of a choice that cannot be passed twice. */
function areRivals(a: Particle, b: Particle): boolean {
  const shared = a.path.filter((particle) => particle === b.path[particle.depth]);
  return shared.at(-1)?.kind === "choice" && shared.every(({ max }) => max === 1);
}

function describeMisplaced(parent: Frame, frame: Frame, place: Place): string {
  const { leaf } = parent.cursor.state;
  const expected = describeExpected(parent, parent.cursor);
  const isSurplus = place.leaf === leaf || place.leaf.parent?.kind === "all";
  if (isSurplus)
    return `found one <${frame.local}> too many (at most ${place.leaf.max}), expected ${expected}`;
  return `found <${frame.local}> where it cannot stand, expected ${expected}`;
}

/** Notes a child, so that `checkComplete` can judge the children in the schema's order. */
export function remember(parent: Frame, namespace: string, local: string, field: Field): void {
  const last = parent.runs?.at(-1);
  if (last?.local === local && last.namespace === namespace && last.field === field) last.count++;
  else (parent.runs ??= []).push({ namespace, local, field, count: 1 });
}

/** Reports what an ending element lacks. */
export function checkComplete(engine: Engine, frame: Frame): void {
  const cursor = frame.isDisordered && frame.runs ? replayInOrder(engine, frame) : frame.cursor;
  if (!cursor || cursor.canEnd() || frame.isExcused) return;
  const required = requiredPlaces(cursor);
  const expected = describePlaces(required.length > 0 ? required : cursor.expected());
  engine.report("missing-element", `found the end of <${frame.local}>, expected ${expected}`);
}

/** A wrong order is tolerated only if the order in which the children will be written is right. */
function replayInOrder(engine: Engine, frame: Frame): Cursor | undefined {
  const { fields, model } = frame.type;
  const cursor = new Cursor(model.start);
  for (const run of frame.runs?.toSorted((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field)) ?? []) {
    for (let done = 0; done < run.count; done++) {
      if (cursor.step(run.namespace, run.local)) continue;
      const required = requiredPlaces(cursor);
      const expected = required.length > 0 ? describePlaces(required) : describeExpected(frame, cursor);
      const message = `found <${run.local}>, expected ${expected}; no order of the children is valid`;
      engine.report(required.length > 0 ? "missing-element" : "unexpected-element", message);
      return undefined;
    }
  }
  return cursor;
}

/** Of what could come next, that which cannot be left out. */
function requiredPlaces(cursor: Cursor): Place[] {
  if (cursor.canEnd()) return [];
  const current = cursor.state.leaf;
  return cursor
    .expected()
    .filter(
      ({ leaf }) =>
        leaf.rank > (current?.parent?.kind === "all" ? 0 : (current?.rank ?? 0)) &&
        leaf.path.every((particle) => particle.min > 0 || particle === current?.path[particle.depth]),
    );
}

function describeExpected(frame: Frame, cursor: Cursor): string {
  const required = requiredPlaces(cursor);
  const all = cursor.expected();
  const names = namesOf(all.length > 8 ? [...required, ...all] : all);
  const end = `the end of <${frame.local}>`;
  return listOf(cursor.canEnd() ? [...names, end] : names);
}

function describePlaces(places: readonly Place[]): string {
  return listOf(namesOf(places));
}

function namesOf(places: readonly Place[]): string[] {
  return places.flatMap(({ child: { element, wildcard } }) => {
    if (wildcard) return describeWildcard(wildcard, "element");
    return element && !element.abstract ? showElement(element.local) : [];
  });
}
